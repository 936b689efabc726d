import { isUrl } from '@answerwright/audit/internal';
import type { Finding } from '@answerwright/core';
import { compareText } from '@answerwright/core/internal';
import { relativePath } from '@answerwright/core/internal/node';
import { type GoldenRecord, parseRecord } from '@answerwright/facts';
import { dayOf, formatValue, statementsOf, valueOn } from '@answerwright/facts/internal';
import { formatHtml, placesOf, type StatedFact } from '@answerwright/report/internal';
import type { Outcome } from './check.js';
import type { LoadedConfig } from './configs.js';
import type { Printing } from './output.js';
import { parserFor } from './parsers.js';
import { readSaved } from './plan.js';

type Statement = StatedFact['statements'][number] & { fact: string };

const STANDINGS = new Map<string, Statement['standing']>([
  ['fact-stale', 'stale'],
  ['fact-mismatch', 'mismatch'],
]);

/** Nothing for a file that cannot be read again: a URL, standard input, or a page that another machine checked. */
async function readStatements(
  file: string,
  config: LoadedConfig,
  record: GoldenRecord,
  now: Date,
): Promise<Statement[] | undefined> {
  if (isUrl(file)) return undefined;
  const settings = config.settingsFor(relativePath(config.root, file));
  try {
    const source = readSaved(file, file, settings);
    const { document, page } = (await parserFor(source, settings.limits, 'fast'))(source, settings);
    return statementsOf(document, page, record, now).map(({ start, end, ...statement }) => ({
      ...statement,
      file,
      start: source.positionAt(start),
      end: source.positionAt(end),
    }));
  } catch {
    return undefined;
  }
}

function reportedStatements(finding: Finding): Statement[] {
  const standing = STANDINGS.get(finding.rule);
  const fact = finding.data?.fact;
  return standing && typeof fact === 'string' ? placesOf(finding).map((place) => ({ ...place, fact, standing })) : [];
}

function factsOf(record: GoldenRecord, now: Date): Map<string, StatedFact> {
  return new Map(
    [...record.facts].map(([path, fact]) => {
      const { label, owner, reviewed, source } = fact;
      const current = valueOn(fact, dayOf(now));
      const value = current && formatValue(current.value);
      return [
        path,
        { path, label, value, public: fact.public, owner, since: current?.since, reviewed, source, statements: [] },
      ];
    }),
  );
}

async function statedFacts(
  { report, sites, now }: Outcome,
  unsaved?: string,
): Promise<{ facts: StatedFact[]; unsearched: number }> {
  const reported = report.findings.flatMap(reportedStatements);
  // The apps of a monorepo may share one record.
  const byRecord = new Map<unknown, Map<string, StatedFact>>();
  let unsearched = 0;
  for (const [config, files] of [...sites].sort(([a], [b]) => compareText(a.root, b.root))) {
    const data = config.settingsFor('').facts?.();
    if (!data) continue;
    const record = parseRecord(data);
    const key = config.recordPath ?? data;
    const facts = byRecord.get(key) ?? factsOf(record, now);
    byRecord.set(key, facts);
    const add = (statement: Statement): unknown => facts.get(statement.fact)?.statements.push(statement);
    const unread = new Set<string>();
    for (const file of [...files].sort(compareText)) {
      const statements = file === unsaved ? undefined : await readStatements(file, config, record, now);
      if (statements) statements.forEach(add);
      else unread.add(file);
    }
    reported.filter(({ file }) => unread.has(file)).forEach(add);
    unsearched += unread.size;
  }
  return { facts: [...byRecord.values()].flatMap((facts) => [...facts.values()]), unsearched };
}

/** The HTML report. A run keeps no valid claims, so its files are read again when there is a record. */
export async function htmlReport(printing: Printing): Promise<string> {
  const { outcome, configs, missed, unsaved } = printing;
  const notices = [...missed, ...(outcome.report.notices ?? [])];
  return formatHtml(
    { ...outcome.report, notices },
    {
      sourceOf: (file) => printing.sourceOf(file),
      describe: (rule) => configs.find(({ known }) => known.has(rule))?.known.get(rule)?.description,
      ...(await statedFacts(outcome, unsaved && relativePath(process.cwd(), unsaved.file))),
    },
  );
}
