import { existsSync } from 'node:fs';
import { UsageError } from '@answerwright/core';
import { counted } from '@answerwright/core/internal';
import { type Fact, type GoldenRecord, loadRecord } from '@answerwright/facts';
import { dayOf, diffRecords, type FactChange, formatValue } from '@answerwright/facts/internal';
import { printable } from '@answerwright/report/internal';
import { findFiles } from '../find-files.js';
import { recordAtRef } from './facts-at-ref.js';
import { findStatements, type Statement } from './facts-pages.js';
import { type FactsFlags, openRecord } from './facts-record.js';

function oldRecord(given: string, recordPath: string | undefined): GoldenRecord | undefined {
  if (existsSync(given)) return loadRecord(given);
  if (!recordPath)
    throw new UsageError(
      `${given}: no such file or folder. A git ref needs a record that is a file, not part of the config.`,
    );
  return recordAtRef(given, recordPath);
}

/** A record with no pages beside it can still be compared. Paths that were named must exist. */
function filesToSearch(paths: string[]): string[] {
  try {
    return findFiles(paths.length > 0 ? paths : ['.'], process.cwd());
  } catch (thrown) {
    if (paths.length > 0 || !(thrown instanceof UsageError) || !thrown.message.endsWith('in this folder.'))
      throw thrown;
    return [];
  }
}

function describe(
  { path, change, before, after, lost }: FactChange,
  pages: readonly Statement[],
  day: string,
): string[] {
  const dated = ({ value, since }: Fact): string => formatValue(value) + (since && since > day ? ` from ${since}` : '');
  const owner = after?.owner ?? before?.owner;
  const values = [before, after].flatMap((fact) => (fact ? dated(fact) : [])).join(' → ');
  return [
    `${change} ${path}: ${values} (${owner ? `owner: ${owner}` : 'no owner'})`,
    ...(lost === undefined
      ? []
      : [
          `  error: the history lacks ${formatValue(lost)}. Add it to \`history\`, with the day that it ended as \`until\`.`,
        ]),
    ...pages.map(
      ({ file, start, by, verdict, text }) =>
        `  ${file}:${start.line}:${start.column}  ${verdict ?? by}  ${text.replace(/\s+/g, ' ')}`,
    ),
    '',
  ];
}

export async function diffCommand(given: string, paths: string[], flags: FactsFlags): Promise<number> {
  const day = dayOf(flags.now);
  const { record, config, configs } = await openRecord(flags);
  const old = oldRecord(given, config.recordPath);
  const changes = diffRecords(old, record, day);
  const search = { paths: new Set(changes.map(({ path }) => path)), old, record, at: day };
  const statements = await findStatements(filesToSearch(paths), configs, search);

  const count = (kind: FactChange['change']): number => changes.filter(({ change }) => change === kind).length;
  const summary = {
    changed: count('changed'),
    added: count('added'),
    removed: count('removed'),
    historyLost: changes.filter(({ lost }) => lost !== undefined).length,
    pages: new Set([...statements.values()].flat().map(({ file }) => file)).size,
  };
  if (flags.format === 'json') {
    const listed = changes.map(({ path, change, before, after, lost }) => ({
      path,
      change,
      before: before?.value,
      after: after?.value,
      since: after?.since,
      owner: after?.owner ?? before?.owner,
      historyKept: change === 'changed' ? lost === undefined : undefined,
      pages: statements.get(path),
    }));
    console.log(JSON.stringify({ version: 1, summary, changes: listed }, undefined, 2));
  } else {
    const total = `${counted(summary.changed, 'fact')} changed, ${summary.added} added, ${summary.removed} removed; ${counted(summary.pages, 'page')} affected.`;
    const lines = changes.flatMap((change) => describe(change, statements.get(change.path) ?? [], day));
    console.log([...lines, changes.length > 0 ? total : 'No fact has changed.'].map(printable).join('\n'));
  }
  return summary.historyLost > 0 ? 1 : 0;
}
