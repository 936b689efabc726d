import { UsageError } from '@answerwright/core';
import { compareText } from '@answerwright/core/internal';
import type MiniSearch from 'minisearch';
import { PageTerms, type RelatedPage } from './page-terms.js';
import type { Passage } from './passages.js';
import { questionTerms, tokensOf } from './tokens.js';

/** A passage that matches a question. Scores compare only within one search. */
export interface Hit<P extends Passage = Passage> {
  passage: P;
  score: number;
  /** The share of the question's terms that the passage or its headings have, from 0 to 1. */
  coverage: number;
}

/** How many results to give at most. `Infinity` gives all. */
export interface Top {
  top?: number;
}

/** The passages of a site, ready for questions. Equal scores are ordered by file and position. */
export interface PassageIndex<P extends Passage = Passage> {
  /** Sorted by file and position. */
  readonly passages: readonly P[];
  /** The best passages for a question by BM25, five by default. */
  search(question: string, options?: Top): Hit<P>[];
  /** The pages whose words are most like those of a file, five by default. */
  related(file: string, options?: Top): RelatedPage[];
  /** The words that most set a file apart from the others, ten by default. */
  topTerms(file: string, options?: Top): string[];
}

const WEIGHTS = { heading: 1.5, trail: 0.6, text: 1 };

/** The usual values of Okapi BM25. MiniSearch's `d` is a bonus for each field that matches, which `WEIGHTS` covers. */
const BM25 = { k: 1.2, b: 0.75, d: 0 };

export function assertTop(top: number): number {
  if (top === Infinity || (Number.isInteger(top) && top > 0)) return top;
  throw new UsageError(`top: give a whole number from 1 up, not ${String(top)}.`);
}

/** The caller hands over MiniSearch, and so decides when it is loaded. */
export function buildIndex<P extends Passage>(Engine: typeof MiniSearch, given: Iterable<P>): PassageIndex<P> {
  const passages = [...given].sort(
    (a, b) => compareText(a.file, b.file) || a.start.line - b.start.line || a.start.column - b.start.column,
  );
  const language = commonestLanguage(passages);
  let engine: MiniSearch | undefined;
  let pages: PageTerms | undefined;
  return {
    passages,
    search(question, { top = 5 } = {}) {
      const terms = questionTerms(question, language);
      return (engine ??= fill(Engine, passages))
        .search(terms.join(' '), { boost: WEIGHTS, bm25: BM25 })
        .map(({ id, score, queryTerms }) => ({ id: id as number, score, matched: queryTerms.length }))
        .sort((a, b) => b.score - a.score || a.id - b.id)
        .slice(0, assertTop(top))
        .map(({ id, score, matched }) => ({
          passage: passages[id] as P,
          // MiniSearch multiplies by the number of terms matched; as a share, long questions do not inflate scores.
          score: score / terms.length,
          coverage: matched / terms.length,
        }));
    },
    related: (file, { top = 5 } = {}) => (pages ??= new PageTerms(passages)).related(file).slice(0, assertTop(top)),
    topTerms: (file, { top = 10 } = {}) => (pages ??= new PageTerms(passages)).words(file).slice(0, assertTop(top)),
  };
}

function fill(Engine: typeof MiniSearch, passages: readonly Passage[]): MiniSearch {
  // MiniSearch's tokenizer is not told a passage's language, so it gets terms that are ready.
  const engine = new Engine({
    fields: Object.keys(WEIGHTS),
    tokenize: (terms) => terms.split(' '),
    processTerm: (term) => term,
  });
  for (const [id, { headings, text, language }] of passages.entries()) {
    const termsOf = (field = ''): string =>
      tokensOf(field, language)
        .map(({ term }) => term)
        .join(' ');
    const trail = headings.slice(0, -1).join('\n');
    engine.add({ id, heading: termsOf(headings.at(-1)), trail: termsOf(trail), text: termsOf(text) });
  }
  return engine;
}

function commonestLanguage(passages: readonly Passage[]): string {
  const counts = new Map<string, number>();
  for (const { language } of passages) counts.set(language, (counts.get(language) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 'en';
}
