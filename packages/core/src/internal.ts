// For sibling packages only. Nothing here is promised to users.
export {
  asSourceError,
  checkFile,
  type FileResult,
  type Parsed,
  type Parser,
  runRule,
  tryParse,
} from './check-file.js';
export { findComments, readDirectives } from './disables.js';
export { applyFixes } from './edits.js';
export { decode, type Decoded, encode } from './encoding.js';
export { reasonOf, SourceError } from './errors.js';
export { excerpt } from './excerpt.js';
export { compareText } from './finding.js';
export { readFrontMatterSettings } from './front-matter-settings.js';
export { assertSize, DEFAULT_LIMITS, limitExceeded, tooDeep } from './limits.js';
export type { DataPath, ProseRole, Span } from './model.js';
export { didYouMean, nearest } from './nearest.js';
export type { Example, Replacement, RuleDocs } from './rule.js';
export {
  type ActiveRule,
  ENGINE_RULES,
  findRule,
  ownSeverity,
  parseChoice,
  parseOptions,
  presetSeverity,
} from './rule-settings.js';
export { type Input, run, type RunOptions, type RunResult } from './run.js';
export { type Flags, resolveConfig, type ResolvedConfig, type Settings } from './settings.js';
export { createSource, formatOf, lastAtOrBefore } from './source.js';
export { formatPath, isRecord, parseWith, runSchema, type SchemaIssue } from './validation.js';
export { optionsJsonSchema } from './options-schema.js';
export { fillMessage } from './reporting.js';
export { describeScriptRule } from './rule.js';
