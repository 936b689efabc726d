import { resolve } from 'node:path';
import { type CrawlOptions, digestOf, Engine, isUrl, momentOf } from '@answerwright/audit/internal';
import { type Config, type Host, type Preset, type RuleSetting, UsageError } from '@answerwright/core';
import { checkInputs, finishRun, parseConfig } from '@answerwright/core/internal';
import type { Report } from '@answerwright/report';
import { type GateOptions, openGate } from './ci/gate.js';
import { Configs, type LoadedConfig } from './configs.js';
import { createFixer } from './fixer.js';
import { parserFor } from './parsers.js';
import { type Planned, Planner, type Unsaved } from './plan.js';
import { startWorkers } from './workers.js';

/** The options of `check`. Most are the flags of the command. */
export interface CheckOptions extends CrawlOptions, GateOptions {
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
  /** The public URL of the site's root. It replaces that of the config. */
  site?: string;
  host?: Host;
  /** The golden record, or its path. It replaces that of the config. */
  facts?: Config['facts'];
  /** Also checks links to other sites. */
  external?: boolean;
  /** The number of worker threads; 0 for none. By default they are used where they pay. */
  workers?: number;
  /** Saves the fixes, and reports what is left. */
  fix?: boolean;
  /** Keeps each file's result in `.answerwright/cache`, and checks only files that differ. */
  cache?: boolean;
  /** Checks one part of the files, such as `2/4`. The report is then an input for `answerwright merge`. */
  shard?: string;
  parser?: 'fast' | 'reference';
  /** `total` is unknown during a crawl. */
  onProgress?(done: number, total: number | undefined): void;
  /** Hears of what is no finding, such as a fix that could not be saved. */
  onNotice?(notice: string): void;
}

/** A report, and the files that each config covered. */
export interface Outcome {
  report: Report;
  sites: Map<LoadedConfig, Set<string>>;
  /** The moment that the run was judged at. */
  now: Date;
}

/**
 * Checks files, folders, globs and URLs. It rejects with a `UsageError` when it cannot run; a broken file is a finding.
 */
export async function check(inputs: string | readonly string[] = ['.'], options: CheckOptions = {}): Promise<Report> {
  return (await checkWith(configsFor(options), [inputs].flat(), options)).report;
}

export function configsFor({ cwd = '.', preset, rules, only, config, site, host, facts }: CheckOptions): Configs {
  if (preset && !['recommended', 'strict', 'none'].includes(preset))
    throw new UsageError(`There is no preset “${preset}”.`);
  parseConfig({ site, host });
  return new Configs(resolve(cwd), { preset, rules, only, facts }, config);
}

export async function checkWith(
  configs: Configs,
  paths: readonly string[],
  given: CheckOptions,
  unsaved?: Unsaved,
): Promise<Outcome> {
  const notices: string[] = [];
  const onNotice = (notice: string): void => {
    notices.push(notice);
    given.onNotice?.(notice);
  };
  const options = { ...given, cwd: resolve(given.cwd ?? '.'), now: momentOf(given.now), onNotice };
  const live = paths.some(isUrl);
  const { shard, now } = options;
  assertCompatible(options, live);

  const gate = await openGate(options);
  const engine = new Engine({ ...options, anchorsBefore: gate.anchorsBefore });
  const sites: Outcome['sites'] = new Map();
  let workers: Awaited<ReturnType<typeof startWorkers>>;
  try {
    const planner = new Planner(configs, engine, options);
    const all = await planner.files(paths, unsaved);
    const sharding = shard === undefined ? undefined : await import('./ci/shard.js');
    const files = sharding?.filesOfShard(all, shard ?? '') ?? all;
    // Rules count ages in days, so the time of day only matters when it was asked for.
    const moment = now.toISOString().slice(0, given.now ? undefined : 10);
    const cache =
      options.cache && !options.fix ? new (await import('./ci/cache.js')).Cache(paths, moment, options) : undefined;
    workers = live || (cache?.isWarm && options.workers === undefined) ? undefined : await startWorkers(files, options);
    async function* inputs(): AsyncGenerator<Planned> {
      for (const list of [files, planner.pages(paths)]) {
        for await (const input of list) {
          sites.set(input.config, (sites.get(input.config) ?? new Set<string>()).add(input.file));
          yield input;
        }
      }
    }
    let done = 0;
    const groups = await checkInputs(inputs(), {
      now,
      digest: digestOf,
      parserFor: (source, { limits }) => parserFor(source, limits, options.parser ?? 'fast'),
      revise: options.fix ? createFixer(options.cwd, onNotice) : undefined,
      delegate(input, checkHere) {
        const check = (): ReturnType<typeof checkHere> => workers?.delegate(input, checkHere) ?? checkHere();
        return cache?.resultOf(input as Planned, check) ?? check();
      },
      concurrency: workers?.concurrency,
      onFile() {
        done++;
        options.onProgress?.(done, live ? undefined : files.length);
      },
    });
    cache?.save();
    if (all.length + done === 0) throw new UsageError('Nothing to check: every file that was named is ignored.');

    let report: Report;
    if (sharding && shard) {
      const checked = { paths, files: all, groups, homes: planner.homes };
      report = await sharding.reportOfShard(engine, checked, { ...options, shard });
    } else {
      const result = await finishRun(groups, now);
      const builds = [...planner.homes.values()].flatMap(({ folder, root }) => (root ? { folder, root } : []));
      report = gate.narrow(engine.report(result), { ...options, paths, files: result.files, sites, builds });
    }
    return { report: { ...report, ...(notices.length > 0 ? { notices } : {}) }, sites, now };
  } finally {
    await Promise.all([engine.close(), workers?.close()]);
  }
}

function assertCompatible(options: CheckOptions, live: boolean): void {
  const given = (name: keyof CheckOptions): boolean => options[name] !== undefined && options[name] !== false;
  const flagOf = (name: string): string => `--${name.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)}`;
  const local = (['fix', 'shard', 'changed'] as const).find(given);
  if (live && local) throw new UsageError(`${flagOf(local)} needs files, not URLs.`);
  const late = (['baseline', 'updateBaseline', 'pruneBaseline', 'changed'] as const).find(given);
  if (given('shard') && late) throw new UsageError(`Give ${flagOf(late)} to \`merge\`, not to a shard.`);
}
