import { compareText } from '@answerwright/core/internal';
import type { Passage } from './passages.js';
import { tokensOf } from './tokens.js';

/** A page like another. `score` is the cosine of their TF-IDF weights, from 0 to 1. */
export interface RelatedPage {
  file: string;
  score: number;
}

interface Term {
  term: string;
  /** Its shortest spelling on the page. */
  word: string;
  count: number;
  weight: number;
}

/** A word in a heading counts as this many in the text. */
const HEADING_COUNT = 3;
/** Pages are compared by their weightiest terms only, which keeps common words from linking every page to all. */
const TERMS_COMPARED = 60;

/** The TF-IDF weights of each page's words. */
export class PageTerms {
  readonly #pages = new Map<string, Term[]>();
  readonly #postings = new Map<string, { file: string; weight: number }[]>();

  constructor(passages: readonly Passage[]) {
    const pages = countTerms(passages);
    const spread = new Map<string, number>();
    for (const terms of pages.values()) for (const term of terms.keys()) spread.set(term, (spread.get(term) ?? 0) + 1);
    for (const [file, counted] of pages) {
      const terms = [...counted.values()];
      for (const entry of terms) {
        entry.weight = Math.sqrt(entry.count) * Math.log((pages.size + 1) / (spread.get(entry.term) ?? 1));
      }
      terms.sort((a, b) => b.weight - a.weight || compareText(a.term, b.term));
      const compared = terms.slice(0, TERMS_COMPARED);
      const length = Math.hypot(...compared.map(({ weight }) => weight));
      for (const entry of compared) {
        entry.weight /= length;
        const postings = this.#postings.get(entry.term) ?? [];
        postings.push({ file, weight: entry.weight });
        this.#postings.set(entry.term, postings);
      }
      this.#pages.set(file, terms);
    }
  }

  words(file: string): string[] {
    return (this.#pages.get(file) ?? []).map(({ word }) => word);
  }

  related(file: string): RelatedPage[] {
    const scores = new Map<string, number>();
    for (const { term, weight } of this.#pages.get(file)?.slice(0, TERMS_COMPARED) ?? []) {
      for (const other of this.#postings.get(term) ?? []) {
        if (other.file !== file) scores.set(other.file, (scores.get(other.file) ?? 0) + weight * other.weight);
      }
    }
    return [...scores]
      .map(([other, score]) => ({ file: other, score: Math.min(score, 1) }))
      .sort((a, b) => b.score - a.score || compareText(a.file, b.file));
  }
}

function countTerms(passages: readonly Passage[]): Map<string, Map<string, Term>> {
  const pages = new Map<string, Map<string, Term>>();
  const seen = new Set<string>();
  for (const { file, headings, text, language } of passages) {
    const terms = pages.get(file) ?? new Map<string, Term>();
    pages.set(file, terms);
    const add = (from: string, count: number): void => {
      for (const { term, word } of tokensOf(from, language)) {
        if (!word || word.length < 2) continue;
        const entry = terms.get(term) ?? { term, word, count: 0, weight: 0 };
        entry.count += count;
        if (word.length < entry.word.length) entry.word = word;
        terms.set(term, entry);
      }
    };
    add(text, 1);
    for (const heading of headings) {
      const key = `${file}\n${heading}`;
      if (!seen.has(key)) add(heading, HEADING_COUNT);
      seen.add(key);
    }
  }
  return pages;
}
