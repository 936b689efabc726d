import { contentRules } from '@answerwright/content';
import type { Rule } from '@answerwright/core';
import { type Flags, resolveConfig, type ResolvedConfig } from '@answerwright/core/internal';
import { factRules, followRecord, type RecordSource } from '@answerwright/facts/internal';
import { structuredDataRules } from '@answerwright/validate/internal';
import * as auditRules from './rules/index.js';

/** Every rule of every package. Each host knows them all, so that one config serves every host. */
export const builtInRules: readonly Rule[] = [
  ...contentRules,
  ...structuredDataRules,
  ...factRules,
  ...Object.values(auditRules),
];

/**
 * Checks a config against the built-in rules, and opens its record. `root` is where the config's paths start;
 * `facts` replaces the config's record and, like the names in findings, is relative to `cwd`.
 */
export function openConfig(
  value: unknown,
  { root = '.', cwd = root, facts, ...flags }: OpenOptions = {},
): ResolvedConfig {
  const openFacts: Flags['openFacts'] = (named) =>
    facts ? followRecord(facts, cwd) : named ? followRecord(named, root, cwd) : undefined;
  return resolveConfig(value, builtInRules, { ...flags, openFacts });
}

export interface OpenOptions extends Omit<Flags, 'openFacts'> {
  root?: string;
  cwd?: string;
  facts?: RecordSource;
}
