import type { Span } from '@answerwright/core/internal';
import * as lexicon from './lexicon.js';
import type { Reading } from './lexicon.js';
import { isLetter, matchAt, pastSpace } from './phrases.js';

const WORD = /[a-zß-öø-ɏ][a-zß-öø-ɏ\d]{0,40}(?:-[a-zß-öø-ɏ]{1,40}){0,3}/y;
const UNSPACED = /(?:[a-z]{1,20} ?)?[\u30a1-\u30fa\u30fc\u4e00-\u9fff]{1,12}|[a-z]{2,20}/y;
const MOST_WORDS = 4;

/** The word after a place, unless it is a function word or a period. */
export function contentWord(lower: string, at: number): Span | undefined {
  const start = pastSpace(lower, at);
  const word = matchAt(WORD, lower, start)?.[0];
  if (!word) return undefined;
  const end = start + word.length;
  const stop = lexicon.stops.after(lower, start) ?? lexicon.periodic.after(lower, start);
  return stop && stop.end >= end ? undefined : { start, end };
}

/** The words after a figure that name what is counted. */
export function spacedNoun({ lower, cased }: Reading, at: number): Span | undefined {
  let noun: Span | undefined;
  for (let count = 0; count < MOST_WORDS; count++) {
    const word = contentWord(lower, noun?.end ?? at);
    // A capital may open a new line of a card that has no punctuation; "API" and German nouns open none.
    if (!word || (noun && lower[noun.end - 1] === 's' && cased[word.start] !== lower[word.start])) break;
    noun = { start: noun?.start ?? word.start, end: word.end };
  }
  return noun;
}

/** A Chinese or Japanese noun: it runs to the first function word or hiragana. */
export function unspacedNoun(lower: string, at: number): Span | undefined {
  const start = pastSpace(lower, at);
  const limit = start + (matchAt(UNSPACED, lower, start)?.[0].length ?? 0);
  let end = start;
  // One-character function words are also parts of nouns (会員, 时间), so the first two characters are taken on trust.
  const trusted = /[的和与或是在了每]/.test(lower.charAt(start)) ? 0 : 2;
  while (end < limit) {
    const stop = isLetter(lower, end) ? undefined : lexicon.stops.after(lower, end);
    if (stop && (stop.end - stop.start > 1 || end - start >= trusted)) break;
    end++;
  }
  if (lower[end - 1] === ' ') end--;
  return end > start ? { start, end } : undefined;
}
