import { dirname } from 'node:path';
import { type Document, type Location, type Range } from '@answerwright/core';
import { formatOf, reasonOf } from '@answerwright/core/internal';
import { relativePath } from '@answerwright/core/internal/node';
import type { GoldenRecord, Verdict } from '@answerwright/facts';
import { claimsIn, scanReferences } from '@answerwright/facts/internal';
import type { Configs } from '../configs.js';
import { parserFor } from '../parsers.js';
import { readSaved } from '../plan.js';
import { notify } from '../terminal.js';

/** A place that states a fact. A `reference` follows the record by itself; a `claim` is typed out. */
export interface Statement extends Location {
  by: 'reference' | 'claim';
  text: string;
  /** What the new record makes of a claim. There is none when only the old record knows what the claim is about. */
  verdict?: Verdict;
}

interface Search {
  paths: ReadonlySet<string>;
  old: GoldenRecord | undefined;
  record: GoldenRecord;
  at: string;
}

type Found = Range & Pick<Statement, 'by' | 'verdict'> & { fact: string };

function statementsIn(document: Document, { paths, old, record, at }: Search): Found[] {
  const found = new Map<number, Found>();
  for (const { path, backslashes, start, end } of scanReferences(document.source.text)) {
    const live =
      paths.has(path) &&
      backslashes % 2 === 0 &&
      !document.code.some((code) => code.start <= start && start < code.end);
    if (live) found.set(start, { fact: path, by: 'reference', start, end });
  }
  for (const judge of old ? [old, record] : [record]) {
    for (const { fact, verdict, start, end } of claimsIn(document, judge, { at })) {
      if (fact && paths.has(fact))
        found.set(start, { fact, by: 'claim', verdict: judge === record ? verdict : undefined, start, end });
    }
  }
  return [...found.values()].sort((a, b) => a.start - b.start);
}

/** The pages among these files that no config ignores. A file that cannot be read gets a notice. */
export async function* readPages(files: readonly string[], configs: Configs): AsyncGenerator<Document> {
  for (const path of files) {
    const config = await configs.nearest(dirname(path));
    const own = relativePath(config.root, path);
    if (config.ignores(own) || !formatOf(path)) continue;
    const file = relativePath(process.cwd(), path);
    const settings = config.settingsFor(own);
    try {
      const source = readSaved(path, file, settings);
      yield (await parserFor(source, settings.limits, 'fast'))(source, settings).document;
    } catch (thrown) {
      notify(`${file} was not searched: ${reasonOf(thrown)}`);
    }
  }
}

/** The places in these files that state each fact. */
export async function findStatements(
  files: readonly string[],
  configs: Configs,
  search: Search,
): Promise<Map<string, Statement[]>> {
  const statements = new Map([...search.paths].map((path): [string, Statement[]] => [path, []]));
  for await (const document of readPages(search.paths.size > 0 ? files : [], configs)) {
    const { source } = document;
    for (const { fact, start, end, ...how } of statementsIn(document, search)) {
      const text = source.text.slice(start, end);
      statements
        .get(fact)
        ?.push({ file: source.file, start: source.positionAt(start), end: source.positionAt(end), text, ...how });
    }
  }
  return statements;
}
