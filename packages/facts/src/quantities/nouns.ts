import type { Span } from '@answerwright/core/internal';
import * as lexicon from './lexicon.js';
import type { Reading } from './lexicon.js';
import { isLetter, matchAt, pastSpace } from './phrases.js';

const WORD = /[a-zß-öø-ɏ][a-zß-öø-ɏ\d]{0,40}(?:-[a-zß-öø-ɏ]{1,40}){0,3}/y;
const UNSPACED = /(?:[a-z]{1,20} ?)?[\u30a1-\u30fa\u30fc\u4e00-\u9fff]{1,12}|[a-z]{2,20}/y;
const RANGE_JOINT = new RegExp(`[到至] ?[\\d${lexicon.HAN_DIGITS}两兩十]`, 'y');
const MOST_WORDS = 4;

/** The word after a place, unless it is a function word or a period. */
export function contentWord(lower: string, at: number): Span | undefined {
  const from = pastSpace(lower, at);
  const word = matchAt(WORD, lower, from)?.[0];
  if (!word) return undefined;
  const to = from + word.length;
  const stop = lexicon.stops.after(lower, from) ?? lexicon.periodic.after(lower, from);
  return stop && stop.to >= to ? undefined : { from, to };
}

/** The words after a figure that name what is counted. */
export function spacedNoun({ lower, cased }: Reading, at: number): Span | undefined {
  let noun: Span | undefined;
  for (let count = 0; count < MOST_WORDS; count++) {
    const word = contentWord(lower, noun?.to ?? at);
    // A capital may open a new line of a card that has no punctuation; "API" and German nouns open none.
    if (!word || (noun && lower[noun.to - 1] === 's' && cased[word.from] !== lower[word.from])) break;
    noun = { from: noun?.from ?? word.from, to: word.to };
  }
  return noun;
}

/** A Chinese or Japanese noun: it runs to the first function word or hiragana. */
export function unspacedNoun(lower: string, at: number): Span | undefined {
  const from = pastSpace(lower, at);
  if (matchAt(RANGE_JOINT, lower, from)) return undefined;
  const limit = from + (matchAt(UNSPACED, lower, from)?.[0].length ?? 0);
  let to = from;
  // One-character function words are also parts of nouns (会員, 时间), so the first two characters are taken on trust.
  const trusted = /[的和与或是在了每中之]/.test(lower.charAt(from)) ? 0 : 2;
  while (to < limit) {
    const stop = isLetter(lower, to) ? undefined : lexicon.stops.after(lower, to);
    if (stop && (stop.to - stop.from > 1 || to - from >= trusted)) break;
    to++;
  }
  if (lower[to - 1] === ' ') to--;
  return to > from ? { from, to } : undefined;
}
