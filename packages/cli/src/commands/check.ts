import { buffer } from 'node:stream/consumers';
import { UsageError } from '@answerwright/core';
import { decode, formatOf, reasonOf } from '@answerwright/core/internal';
import { type CheckOptions, checkWith, configsFor, type Outcome } from '../check.js';
import type { Unsaved } from '../plan.js';
import { isUrl } from '@answerwright/audit/internal';
import type { Configs } from '../configs.js';
import { type Destination, destinationsOf, type OutputFlag } from '../destinations.js';
import { baseOf, findFiles } from '../find-files.js';
import { emit, type FormatName, print, WRITERS } from '../output.js';
import { complain, createProgress, notify } from '../terminal.js';
import { restoreEngine, tuneEngine } from '../tune-engine.js';
import { missedThresholds } from '../thresholds.js';

export interface CheckFlags extends Omit<CheckOptions, 'config' | 'rules' | 'headers'> {
  config?: string;
  rule?: CheckOptions['rules'];
  header?: CheckOptions['headers'];
  outputs?: OutputFlag[];
  maxWarnings?: number;
  minScore?: number;
  maxScoreDrop?: number;
  watch?: boolean;
  stdinFilename?: string;
}

export async function checkCommand(inputs: string[], flags: CheckFlags): Promise<number> {
  const destinations = destinationsFor(flags);
  const fromStdin = inputs.includes('-') || flags.stdinFilename !== undefined;
  if (fromStdin && (flags.fix || flags.watch))
    throw new UsageError(`--${flags.fix ? 'fix' : 'watch'} needs files, not standard input.`);
  const unsaved = fromStdin ? await readStdin(flags.stdinFilename) : undefined;
  const paths = inputs.length > 0 || fromStdin ? inputs.filter((input) => input !== '-') : ['.'];
  const progress = createProgress();
  const options: CheckOptions = {
    ...flags,
    rules: flags.rule,
    headers: flags.header,
    onProgress(done, total) {
      tuneEngine(done);
      progress?.(done, total);
    },
    onNotice: notify,
  };

  async function once(configs: Configs): Promise<number> {
    const outcome = await checkWith(configs, paths, options, unsaved).finally(restoreEngine);
    if (flags.shard === undefined) return conclude(outcome, flags, destinations, unsaved);
    // A shard is judged when it is merged.
    for (const { file } of destinations) emit(`${JSON.stringify(outcome.report)}\n`, file);
    return 0;
  }
  if (!flags.watch) return once(configsFor(options));

  if (paths.some(isUrl)) throw new UsageError('--watch needs files, not URLs.');
  // A wrong path ends the command now. Later failures, such as a half-saved config, only end one round.
  findFiles(paths, process.cwd());
  const { watchPaths } = await import('../watch.js');
  await watchPaths(
    paths.filter((path) => !path.startsWith('!')).map((path) => baseOf(path, process.cwd())),
    async () => {
      if (process.stdout.isTTY) console.clear();
      const configs = configsFor(options);
      await once(configs).catch(complain);
      notify('Watching for changes. Press Ctrl+C to stop.');
      return configs.files;
    },
  );
  return 0;
}

export async function mergeCommand(inputs: string[], flags: CheckFlags): Promise<number> {
  const destinations = destinationsFor(flags);
  const { mergeShards } = await import('../ci/merge.js');
  const { baseline, updateBaseline, pruneBaseline, changed } = flags;
  const options = { baseline, updateBaseline, pruneBaseline, changed, cwd: process.cwd(), onNotice: notify };
  return conclude(await mergeShards(inputs, options), flags, destinations);
}

function destinationsFor({ outputs = [], shard }: CheckFlags): Destination<FormatName>[] {
  const names = Object.keys(WRITERS) as FormatName[];
  const destinations = destinationsOf(outputs, names, shard === undefined ? 'pretty' : 'json');
  const other = shard === undefined ? undefined : destinations.find(({ format }) => format !== 'json');
  if (other) throw new UsageError(`Give --format ${other.format} to \`merge\`, not to a shard.`);
  return destinations;
}

/** Prints a run's report, and gives its exit code. */
async function conclude(
  outcome: Outcome,
  flags: CheckFlags,
  destinations: readonly Destination<FormatName>[],
  unsaved?: Unsaved,
): Promise<number> {
  const missed = missedThresholds(outcome, flags);
  await print(outcome, destinations, { missed, unsaved });
  missed.forEach(notify);
  return outcome.report.summary.errors > 0 || missed.length > 0 ? 1 : 0;
}

async function readStdin(file = '<stdin>'): Promise<Unsaved> {
  const bytes = await buffer(process.stdin);
  try {
    const { text } = decode(bytes, { html: true });
    const looksLikeHtml = /^\s*<(?:!doctype|html|head|body|main|article)\b/i.test(text);
    return { file, text, format: formatOf(file) ?? (looksLikeHtml ? 'html' : 'markdown') };
  } catch (thrown) {
    throw new UsageError(`${file}: ${reasonOf(thrown)}`);
  }
}
