import type { FactValue } from '@answerwright/facts';
import { agreement, dimensionOf, formatValue, isList, readQuantities } from '@answerwright/facts/internal';
import type { PageText } from './page-text.js';

const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/gu;

/** The words of a text with a space at each end, so that one holds another only as whole words. */
function wordsOf(text: string): string {
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replace(UNSPACED, ' $& ');
  return ` ${plain.match(/\d+(?:\.\d+)*|\p{L}+|\p{Sc}/gu)?.join(' ') ?? plain} `;
}

const holds = (text: string, part: string): boolean => wordsOf(text).includes(wordsOf(part));

/** Whether what a model said for a fact is the record's value. */
export function isRight(said: string, path: string, value: FactValue, { text, language, stated }: PageText): boolean {
  if (stated.get(path)?.some((place) => place.true && wordsOf(place.text) === wordsOf(said))) return true;
  if (typeof value === 'boolean')
    return [String(value), formatValue(value), formatValue(value, language)].some((word) =>
      wordsOf(said).startsWith(wordsOf(word)),
    );
  // A page need not give the whole of a list.
  if (isList(value))
    return value.some((item) => holds(said, item)) && value.every((item) => holds(said, item) || !holds(text, item));
  const dimension = dimensionOf(value);
  // “Lisbon” is right for “Lisbon, Portugal”.
  if (typeof value === 'string' && dimension === 'text')
    return holds(said, value) || wordsOf(said) === wordsOf(value.replace(/, .*/, ''));
  // The first figure of the right kind is the answer: “$24, or $29 with support” does not get 29 right.
  const mentions = readQuantities(said, language);
  const first = mentions.find((mention) => mention.dimension === dimension) ?? mentions[0];
  return first !== undefined && agreement(first, value) !== undefined;
}
