import type { Document, Position, Prose, Range, Source } from '@answerwright/core';
import { lastAtOrBefore, type Parsed, type Span } from '@answerwright/core/internal';
import type { GoldenRecord, Verdict } from '@answerwright/facts';
import { claimsIn, scanReferences } from '@answerwright/facts/internal';
import type { Passage } from '@answerwright/search';
import { passagesOf } from '@answerwright/search/internal';
import { forbidsIndexing, robotsDirectivesOf } from '../page/robots-directives.js';

/** A fact of the record, as a passage states it. */
export interface StatedFact {
  fact: string;
  verdict: Exclude<Verdict, 'unknown'>;
  /** The value as a reader sees it. */
  text: string;
  /** The record's value, when the passage has another and the fact is public. */
  expected?: string;
  start: Position;
  end: Position;
}

/** A passage with the facts that it states. */
export interface StatedPassage extends Passage {
  facts: StatedFact[];
}

type Statement = Omit<StatedFact, 'start' | 'end'> & Range;
type Run = Pick<Prose, 'text' | 'masked' | 'range'>;

/** Whether a page stays out of every index: a draft, a redirect, an error page or one marked `noindex`. */
export function isUnlisted({ document, page }: Parsed, now: Date): boolean {
  if (document.metadata.unlisted?.value) return true;
  if (!page) return false;
  return (
    ['redirect', 'error', 'other'].includes(page.kind) ||
    robotsDirectivesOf(page).some((rule) => ['*', 'googlebot'].includes(rule.agent) && forbidsIndexing(rule, now))
  );
}

/** The passages of a document as they will be published, each with the facts that it states. */
export function statedPassages(document: Document, record: GoldenRecord | undefined, now: Date): StatedPassage[] {
  if (!record) return passagesOf(document).map((passage) => ({ ...passage, facts: [] }));
  const { source, language } = document;
  const valueOf = (path: string): string | undefined => publicValue(record, path, language, now);
  const rewrite = (run: Run): string => {
    let cursor = 0;
    const parts = referencesIn(run, source, valueOf).map(({ from, to, statement }) => {
      const before = run.text.slice(cursor, from);
      cursor = to;
      return before + statement.text;
    });
    return parts.join('') + run.text.slice(cursor);
  };
  const passages = passagesOf(document, { rewrite }).map((passage): StatedPassage => ({ ...passage, facts: [] }));

  const claims = claimsIn(document, record, { at: now, knownOnly: true }).flatMap(
    ({ fact, verdict, text, start, end }): Statement[] => {
      if (fact === undefined || verdict === 'unknown') return [];
      const expected = verdict === 'valid' ? undefined : valueOf(fact);
      return [{ fact, verdict, text, ...(expected === undefined ? {} : { expected }), start, end }];
    },
  );
  const spans = passages
    .map((passage) => ({ passage, start: source.offsetAt(passage.start), end: source.offsetAt(passage.end) }))
    .sort((a, b) => a.start - b.start);
  const starts = spans.map(({ start }) => start);
  const references = document.prose.flatMap((run) =>
    referencesIn(run, source, valueOf).map(({ statement }) => statement),
  );
  for (const claim of [...claims, ...references].sort((a, b) => a.start - b.start)) {
    const span = spans[lastAtOrBefore(starts, claim.start)];
    if (!span || claim.start < span.start || claim.start >= span.end) continue;
    span.passage.facts.push({ ...claim, start: source.positionAt(claim.start), end: source.positionAt(claim.end) });
  }
  return passages;
}

function publicValue(record: GoldenRecord, path: string, language: string, at: Date): string | undefined {
  const fact = record.facts.get(path);
  if (!fact?.public || record.get(path, { at }) === undefined) return undefined;
  return record.format(path, { at, locale: /^[a-z]{2}$/.test(language) ? language : 'en' });
}

function referencesIn(
  run: Run,
  source: Source,
  valueOf: (path: string) => string | undefined,
): (Span & { statement: Statement })[] {
  return scanReferences(run.masked).flatMap(({ path: fact, start: from, end: to }) => {
    const text = valueOf(fact);
    const { start, end } = run.range(from, to);
    // Markdown has taken an escaping backslash out of the prose, so only the source shows it.
    const escaped = source.text.slice(Math.max(0, start - 1), start + 1).includes('\\');
    return text === undefined || escaped ? [] : { from, to, statement: { fact, verdict: 'valid', text, start, end } };
  });
}
