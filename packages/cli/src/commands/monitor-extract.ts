import { dirname } from 'node:path';
import { type Document, UsageError } from '@answerwright/core';
import { asSourceError, counted } from '@answerwright/core/internal';
import { relativePath } from '@answerwright/core/internal/node';
import { type ExtractedFact, type Extraction, type ExtractionReport, testExtraction } from '@answerwright/monitor';
import { printable } from '@answerwright/report/internal';
import type { Configs } from '../configs.js';
import { writeAtomically } from '../files.js';
import { findFiles } from '../find-files.js';
import { parserFor } from '../parsers.js';
import { readSaved } from '../plan.js';
import { openRecord } from './facts-record.js';
import { assertNotDatabase, openMonitorConfig } from './monitor-config.js';
import type { MonitorRunFlags } from './monitor-run.js';

/** `monitor run --extract`. */
export async function extractCommand(inputs: readonly string[], flags: MonitorRunFlags): Promise<number> {
  const { monitor, database } = await openMonitorConfig(flags);
  assertNotDatabase(flags.output, database);
  const { record, configs } = await openRecord({ config: flags.config, format: 'json' });
  const documents = await readDrafts(inputs, configs);
  const { dryRun = false, maxCalls = monitor.maxCalls } = flags;
  const report = await testExtraction(documents, record, { ...monitor, dryRun, maxCalls });
  if (report.skipped.length === documents.length)
    throw new UsageError('Nothing to test: no page that was named states a public fact of the record.');
  const text =
    flags.format === 'json'
      ? JSON.stringify(report, undefined, 2)
      : describe(report, dryRun)
          .map((line) => printable(line))
          .join('\n');
  if (flags.output) writeAtomically(flags.output, `${text}\n`);
  else process.stdout.write(`${text}\n`);
  return report.passed ? 0 : 1;
}

/** Drafts are read too, since the test comes before publishing. A file that the config ignores is never sent. */
async function readDrafts(inputs: readonly string[], configs: Configs): Promise<Document[]> {
  const documents: Document[] = [];
  for (const path of findFiles(inputs, process.cwd())) {
    const config = await configs.nearest(dirname(path));
    const own = relativePath(config.root, path);
    if (config.ignores(own)) continue;
    const [file, settings] = [relativePath(process.cwd(), path), config.settingsFor(own)];
    try {
      const source = readSaved(path, file, settings);
      documents.push((await parserFor(source, settings.limits, 'fast'))(source, settings).document);
    } catch (thrown) {
      throw new UsageError(`${file}: ${asSourceError(thrown).message}`);
    }
  }
  if (documents.length === 0) throw new UsageError('Nothing to test: the config ignores every file that was named.');
  return documents;
}

function describeFact(file: string, { fact, outcome, line, expected, answer, pageSays }: ExtractedFact): string {
  const said = answer === undefined ? 'the model found no value' : `the model read “${answer}”`;
  const page = pageSays === undefined ? '' : ` The page itself says “${pageSays}”.`;
  return `  ${file}:${line}  ${outcome}  ${fact}: ${said}; the record has ${expected}.${page}`;
}

function describeResult({ file, assistant, facts, error }: Extraction): string[] {
  if (error) return [`${file}, ${assistant}: ${error}`];
  const right = facts.filter(({ outcome }) => outcome === 'right');
  return [
    `${file}, ${assistant}: ${right.length} of ${counted(facts.length, 'fact')} right`,
    ...facts.filter((fact) => !right.includes(fact)).map((fact) => describeFact(file, fact)),
  ];
}

function describe({ results, skipped, calls }: ExtractionReport, dryRun: boolean): string[] {
  return [
    ...results.flatMap(describeResult),
    ...skipped.map((file) => `${file} states no fact of the record, and is not sent.`),
    `${dryRun ? 'The test would make' : 'Made'} ${counted(calls, 'call')}.`,
  ];
}
