import { resolve } from 'node:path';
import { type Config, UsageError } from '@answerwright/core';
import { CONFIG_KEYS, type ResolvedConfig } from '@answerwright/core/internal';
import { parseDate } from '@answerwright/document/internal';
import { openConfig } from './built-in-rules.js';
import type { ParserChoice } from './html-parser.js';

/** What both audits take. The keys of a config may stand here directly, and then replace those of `config`. */
export interface AuditOptions extends Config {
  config?: Config;
  /** Runs just these rules, even ones that the preset leaves off. */
  only?: readonly string[];
  /** The moment that ages are measured from. */
  now?: Date | string;
  parser?: ParserChoice;
  /** Where paths and the config's globs start from. The default is the process's working directory. */
  cwd?: string;
}

export function momentOf(now: Date | string = new Date()): Date {
  const date = parseDate(now);
  if (!date) throw new UsageError(`--now: “${String(now)}” is not a date; write it as 2026-03-01.`);
  return date;
}

export function readOptions(options: AuditOptions): { config: ResolvedConfig; now: Date; cwd: string } {
  const own = Object.entries(options).filter(([key, value]) => CONFIG_KEYS.includes(key) && value !== undefined);
  return {
    config: openConfig({ ...options.config, ...Object.fromEntries(own) }, { root: options.cwd, only: options.only }),
    now: momentOf(options.now),
    cwd: resolve(options.cwd ?? '.'),
  };
}
