import type { Document } from '@answerwright/core';
import type { GoldenRecord } from '../record/record.js';
import { indexOfRecord } from './fact-index.js';
import { has } from './reading.js';
import { isComparison, Surroundings } from './surroundings.js';

/** Words by which a question names the brand in order to ask for something else. */
const ELSEWHERE =
  /\b(?:alternati\w+|competit\w+|concurren\w+|competid\w+|konkurren\w+|rivals?|similar|instead|besides|replac\w+|switch\w*|than|(?<!(?:you|I|looks?|is it) )like)\b|替代|类似|竞品|代替|競合/i;

/** Whether a question names the brand and no other company, and asks for no comparison. */
export function asksAboutBrand(question: Document, record: GoldenRecord): boolean {
  const surroundings = new Surroundings(question, indexOfRecord(record));
  const readings = question.prose.flatMap((prose) => surroundings.readingsOf(prose));
  const words = readings.flatMap((reading) => reading.words);
  return (
    words.some(({ name }) => name?.kind === 'brand') &&
    !words.some((word) => word.name?.kind === 'rival' || (has(word, 'others') && !has(word, 'anaphor'))) &&
    !readings.some(isComparison) &&
    !ELSEWHERE.test(question.source.text)
  );
}
