import { readFileSync } from 'node:fs';
import { UsageError } from '@answerwright/core';
import { counted, isRecord, reasonOf } from '@answerwright/core/internal';
import { openStore, readAnswers, runMonitor, type RunSummary } from '@answerwright/monitor';
import type { Address } from '@answerwright/monitor/internal';
import { printable } from '@answerwright/report/internal';
import { writeAtomically } from '../files.js';
import { notify } from '../terminal.js';
import { assertNotDatabase, openMonitorConfig } from './monitor-config.js';

/** The flags of `monitor run`. */
export interface MonitorRunFlags {
  config?: string;
  format: 'pretty' | 'json';
  output?: string;
  dryRun?: boolean;
  import?: string;
  maxCalls?: number;
}

const ERRORS_SHOWN = 3;

const percent = (rate: number): string => `${Number((rate * 100).toFixed(2))}%`;

export async function runCommand(flags: MonitorRunFlags): Promise<number> {
  const { monitor, database } = await openMonitorConfig(flags);
  assertNotDatabase(flags.output, database);
  if (flags.import !== undefined) return importFile(flags.import, database, flags);
  const summary = await runMonitor(
    { ...monitor, database: database.target, maxCalls: flags.maxCalls ?? monitor.maxCalls },
    { dryRun: flags.dryRun, onNotice: notify },
  );
  print(flags, summary, summary.dryRun ? describePlan(summary) : describeRun(summary, database));
  if (summary.remaining > 0 && !summary.dryRun)
    notify(`The cap on calls left ${counted(summary.remaining, 'probe')} unasked. Run again to go on.`);
  if (summary.passed) return 0;
  const least = monitor.policy?.minSuccessRate;
  notify(
    least === undefined
      ? 'No probe was answered.'
      : `The success rate is ${percent(summary.successRate ?? 0)}, below the ${percent(least)} of monitor.policy.minSuccessRate.`,
  );
  return 1;
}

async function importFile(path: string, database: Address, flags: MonitorRunFlags): Promise<number> {
  let content: Uint8Array;
  try {
    content = readFileSync(path);
  } catch (thrown) {
    throw new UsageError(
      `${path}: ${isRecord(thrown) && thrown.code === 'ENOENT' ? 'no such file.' : reasonOf(thrown)}`,
    );
  }
  const answers = readAnswers(content, path);
  const read = answers.length;
  if (flags.dryRun) {
    print(flags, { version: 1, dryRun: true, read }, [`${path} holds ${counted(read, 'answer')}. None was stored.`]);
    return 0;
  }
  const store = await openStore(database.target);
  const added = await store.add(answers).finally(() => store.close());
  const known = added < read ? ` It had the other ${read - added} already.` : '';
  print(flags, { version: 1, dryRun: false, read, added }, [
    `Added ${added} of ${counted(read, 'answer')} to ${database.name}.${known}`,
  ]);
  return 0;
}

function describePlan({ assistants, calls, maxCalls, remaining, resumed }: RunSummary): string[] {
  return [
    ...assistants.map((assistant) => `${assistant.name}: ${counted(assistant.calls, 'call')}`),
    `A run would make ${counted(calls, 'call')}, or at most ${maxCalls} with retries.`,
    ...(resumed > 0 ? [`It would resume one that has ${counted(resumed, 'probe')} stored.`] : []),
    ...(remaining > calls ? [`The cap would leave ${counted(remaining - calls, 'probe')} for the next.`] : []),
  ];
}

function describeRun({ assistants, answered, failed, calls }: RunSummary, database: Address): string[] {
  return [
    ...assistants.flatMap(({ name, errors, ...own }) => [
      `${name}: ${own.answered} of ${own.probes} answered${own.failed > 0 ? `, ${own.failed} failed` : ''}`,
      ...errors.slice(0, ERRORS_SHOWN).map((error) => `  ${error}`),
      ...(errors.length > ERRORS_SHOWN ? [`  and ${counted(errors.length - ERRORS_SHOWN, 'other error')}`] : []),
    ]),
    `Made ${counted(calls, 'call')}. The run has ${counted(answered, 'answer')} and ${counted(failed, 'failure')} in ${database.name}.`,
  ];
}

function print({ format, output }: MonitorRunFlags, result: object, lines: readonly string[]): void {
  const text = `${format === 'json' ? JSON.stringify(result, undefined, 2) : lines.map((line) => printable(line)).join('\n')}\n`;
  if (output) writeAtomically(output, text);
  else process.stdout.write(text);
}
