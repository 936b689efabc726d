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
export { assertWestern, decodeExactly } from './legible.js';
export { reasonOf, SourceError } from './errors.js';
export { excerpt } from './excerpt.js';
export { compareFindings, compareText } from './finding.js';
export { readFrontMatterSettings } from './front-matter-settings.js';
export { assertFewElements, assertSize, DEFAULT_LIMITS, limitExceeded, tooDeep, tooMany } from './limits.js';
export type { DataPath, ProseRole, Span } from './model.js';
export { didYouMean, nearest } from './nearest.js';
export type {
  DocumentRule,
  Example,
  PageRule,
  Place,
  Replacement,
  Report,
  RuleDocs,
  SiteContext,
  SiteRule,
} from './rule.js';
export { findRule, ownSeverity, parseChoice, parseOptions, presetSeverity } from './rule-settings.js';
export {
  checkInput,
  checkInputs,
  type FileGroup,
  finishRun,
  type Input,
  run,
  type RunOptions,
  type RunResult,
} from './run.js';
export { type Flags, resolveConfig, type ResolvedConfig, type Settings } from './settings.js';
export { createSource, formatOf, lastAtOrBefore } from './source.js';
export { formatPath, isRecord, parseWith, runSchema, type SchemaIssue } from './validation.js';
export { optionsJsonSchema } from './options-schema.js';
export { fillMessage, sourceFinding, startOfFile } from './reporting.js';
export { describeScriptRule } from './rule.js';
export { CONFIG_KEYS, HOSTS, parseConfig } from './config.js';
export { type Crawler, CRAWLERS } from './crawlers.js';
export { checkSite } from './check-site.js';
export { type Generated, GENERATED, robotsPolicySchema } from './generate-config.js';
export {
  createHandler,
  type Handler,
  type HandlerOptions,
  HttpProblem,
  jsonOf,
  problemOf,
  type Representation,
} from './http.js';
export { monitorSchema } from './monitor-config.js';
export { importPeers } from './optional-peers.js';
export { counted } from './counted.js';
export { escapeHtml, escapeRegExp } from './escape.js';
export { groupBy } from './group-by.js';
export { isHreflang, isLanguageTag } from './language-codes.js';
