import { momentOf } from '@answerwright/audit/internal';
import { type Document, UsageError } from '@answerwright/core';
import { assertSize, createSource, DEFAULT_LIMITS } from '@answerwright/core/internal';
import { parseDate } from '@answerwright/document/internal';
import { formatDashboard, monitorReport, openStore } from '@answerwright/monitor';
import { describePolicy, formatTerminal } from '@answerwright/monitor/internal';
import { writeAtomically } from '../files.js';
import { parserFor } from '../parsers.js';
import { notify } from '../terminal.js';
import { openRecord } from './facts-record.js';
import { assertNotDatabase, openMonitorConfig } from './monitor-config.js';
import { ownPages } from './monitor-pages.js';

/** The flags of `monitor report`. */
export interface MonitorReportFlags {
  config?: string;
  facts?: string;
  format: 'pretty' | 'json' | 'html';
  output?: string;
  since?: string;
  until?: string;
  now?: string;
}

export async function reportCommand(paths: string[], flags: MonitorReportFlags): Promise<number> {
  const now = momentOf(flags.now);
  const [since, until] = [dateOf('--since', flags.since), dateOf('--until', flags.until)];
  if (since && until && since >= until) throw new UsageError('--since must be earlier than --until.');
  const { config, monitor, database } = await openMonitorConfig(flags);
  assertNotDatabase(flags.output, database);
  const { record } = await openRecord({ ...flags, format: 'json' });
  const site = config.config.site ?? record.brand.url;
  // Read first, so that a mistyped path is not found out after a long report.
  const pages = await ownPages(paths, site, { config: flags.config, facts: flags.facts, now, onNotice: notify });

  const store = await openStore(database.target, { create: false });
  const options = { record, site, pages, now, policy: monitor.policy, parse, onNotice: notify };
  const report = await monitorReport(store.answers({ since, until }), options).finally(() => store.close());

  const formats = {
    pretty: () => formatTerminal(report),
    json: () => `${JSON.stringify(report, undefined, 2)}\n`,
    html: () => formatDashboard(report),
  };
  const text = formats[flags.format]();
  if (flags.output) writeAtomically(flags.output, text);
  else process.stdout.write(text);
  if (flags.output || flags.format !== 'pretty')
    for (const result of report.policy) if (!result.passed) notify(describePolicy(result));
  return report.passed ? 0 : 1;
}

function dateOf(flag: string, written: string | undefined): Date | undefined {
  const date = written === undefined ? undefined : parseDate(written);
  if (written !== undefined && !date)
    throw new UsageError(`${flag}: “${written}” is not a date; write it as 2026-03-01.`);
  return date;
}

async function parse(markdown: string): Promise<Document> {
  const limits = DEFAULT_LIMITS;
  assertSize(markdown.length, limits);
  const source = createSource('answer', markdown, 'markdown');
  return (await parserFor(source, limits, 'fast'))(source, { language: undefined, limits }).document;
}
