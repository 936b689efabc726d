import { dirname, resolve } from 'node:path';
import { type Config, type Format, type Preset, type RuleSetting, UsageError } from '@answerwright/core';
import { createSource, formatOf, type Input, run } from '@answerwright/core/internal';
import { relativePath } from '@answerwright/core/internal/node';
import { parseDate } from '@answerwright/document/internal';
import type { Report } from '@answerwright/report';
import { createReport } from '@answerwright/report/internal';
import { Configs, type LoadedConfig } from './configs.js';
import { readText } from './files.js';
import { findFiles } from './find-files.js';
import { createFixer } from './fixer.js';
import { parserFor } from './parsers.js';

/** The options of `check`. Most are the flags of the command. */
export interface CheckOptions {
  /** Where paths start from. The default is the process's working directory. */
  cwd?: string;
  /** A config, or the path of one, for every file. By default the one nearest to each file applies. */
  config?: string | Config;
  preset?: Preset;
  rules?: Record<string, RuleSetting>;
  /** Runs just these rules, even ones that the preset leaves off. */
  only?: readonly string[];
  /** The moment that ages are measured from. */
  now?: Date | string;
  /** Saves the fixes, and reports what is left. */
  fix?: boolean;
  parser?: 'fast' | 'reference';
  onProgress?(done: number, total: number): void;
  /** Hears of what is no finding, such as a fix that could not be saved. */
  onNotice?(notice: string): void;
}

/** Text to check that is not on disk. `file` is the path that it is reported and configured under. */
export interface Unsaved {
  file: string;
  text: string;
  format: Format;
}

/** A report, and the files that each config covered. */
export interface Outcome {
  report: Report;
  sites: Map<LoadedConfig, Set<string>>;
}

/**
 * Checks files, folders and globs. It rejects with a `UsageError` when it cannot run; a broken file is a finding.
 */
export async function check(inputs: string | readonly string[] = ['.'], options: CheckOptions = {}): Promise<Report> {
  return (await checkWith(configsFor(options), [inputs].flat(), options)).report;
}

export function configsFor({ cwd = '.', preset, rules, only, config }: CheckOptions): Configs {
  if (preset && !['recommended', 'strict', 'none'].includes(preset))
    throw new UsageError(`There is no preset “${preset}”.`);
  return new Configs(resolve(cwd), { preset, rules, only }, config);
}

export async function checkWith(
  configs: Configs,
  paths: readonly string[],
  options: CheckOptions,
  unsaved?: Unsaved,
): Promise<Outcome> {
  const cwd = resolve(options.cwd ?? '.');
  const now = parseDate(options.now ?? new Date());
  if (!now) throw new UsageError(`--now: “${String(options.now)}” is not a date; write it as 2026-03-01.`);

  const sites: Outcome['sites'] = new Map();
  const inputs: Input[] = [];
  const unsavedPath = unsaved && resolve(cwd, unsaved.file);
  for (const path of new Set([...findFiles(paths, cwd), ...(unsavedPath ? [unsavedPath] : [])])) {
    const config = await configs.nearest(dirname(path));
    const own = relativePath(config.root, path);
    if (config.ignores(own)) continue;
    const file = relativePath(cwd, path);
    const settings = config.settingsFor(own);
    const given = path === unsavedPath ? unsaved : undefined;
    const read: Input['read'] = () =>
      createSource(
        file,
        (given ?? readText(path, settings.limits)).text,
        given?.format ?? formatOf(path) ?? 'markdown',
      );
    inputs.push({ file, settings, site: config.settingsFor(''), read });
    sites.set(config, (sites.get(config) ?? new Set<string>()).add(file));
  }
  if (inputs.length === 0) throw new UsageError('Nothing to check: every file that was named is ignored.');

  let done = 0;
  const result = await run(inputs, {
    now,
    parserFor: (source, { limits }) => parserFor(source, limits, options.parser ?? 'fast'),
    revise: options.fix ? createFixer(cwd, (notice) => options.onNotice?.(notice)) : undefined,
    onFile: () => options.onProgress?.(++done, inputs.length),
  });
  return { report: createReport(result), sites };
}
