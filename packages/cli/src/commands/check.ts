import { resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { type Source, UsageError } from '@answerwright/core';
import { createSource, decode, DEFAULT_LIMITS, formatOf, reasonOf } from '@answerwright/core/internal';
import { formatPretty, type Report } from '@answerwright/report';
import { type CheckOptions, checkWith, configsFor, type Outcome } from '../check.js';
import type { Unsaved } from '../plan.js';
import { isUrl } from '@answerwright/audit/internal';
import type { Configs } from '../configs.js';
import { readText, writeAtomically } from '../files.js';
import { baseOf, findFiles } from '../find-files.js';
import { complain, createProgress, notify, useColor } from '../terminal.js';
import { missedThresholds } from '../thresholds.js';

export interface CheckFlags extends Omit<CheckOptions, 'config' | 'rules' | 'headers'> {
  config?: string;
  rule?: CheckOptions['rules'];
  header?: CheckOptions['headers'];
  format: 'pretty' | 'json';
  output?: string;
  maxWarnings?: number;
  minScore?: number;
  maxScoreDrop?: number;
  watch?: boolean;
  stdinFilename?: string;
}

export async function checkCommand(inputs: string[], flags: CheckFlags): Promise<number> {
  const fromStdin = inputs.includes('-') || flags.stdinFilename !== undefined;
  if (fromStdin && (flags.fix || flags.watch))
    throw new UsageError(`--${flags.fix ? 'fix' : 'watch'} needs files, not standard input.`);
  const unsaved = fromStdin ? await readStdin(flags.stdinFilename) : undefined;
  const paths = inputs.length > 0 || fromStdin ? inputs.filter((input) => input !== '-') : ['.'];
  const options: CheckOptions = {
    ...flags,
    rules: flags.rule,
    headers: flags.header,
    onProgress: createProgress(),
    onNotice: notify,
  };

  async function once(configs: Configs): Promise<number> {
    const outcome = await checkWith(configs, paths, options, unsaved);
    if (flags.shard === undefined) return conclude(outcome, flags, unsaved);
    // A shard is judged when it is merged.
    const text = `${JSON.stringify(outcome.report)}\n`;
    if (flags.output) writeAtomically(flags.output, text);
    else process.stdout.write(text);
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
  const { mergeShards } = await import('../ci/merge.js');
  const { baseline, updateBaseline, pruneBaseline, changed } = flags;
  const options = { baseline, updateBaseline, pruneBaseline, changed, cwd: process.cwd(), onNotice: notify };
  return conclude(await mergeShards(inputs, options), flags);
}

/** Prints a run's report, and gives its exit code. */
function conclude(outcome: Outcome, flags: CheckFlags, unsaved?: Unsaved): number {
  print(outcome.report, flags, unsaved);
  const missed = missedThresholds(outcome, flags);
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

function print(report: Report, { format, output }: CheckFlags, unsaved: Unsaved | undefined): void {
  const sourceOf = (file: string): Source | undefined => {
    try {
      const { text } = unsaved && resolve(unsaved.file) === resolve(file) ? unsaved : readText(file, DEFAULT_LIMITS);
      return createSource(file, text, 'markdown');
    } catch {
      // Its finding already says why it cannot be read.
      return undefined;
    }
  };
  const text =
    format === 'json'
      ? `${JSON.stringify(report, undefined, 2)}\n`
      : formatPretty(report, { color: !output && useColor(), sourceOf });
  if (output) writeAtomically(output, text);
  else process.stdout.write(text);
}
