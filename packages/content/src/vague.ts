import type { Heading } from '@answerwright/core';
import { questionText } from './opening.js';
import type { Phrases } from './phrases/phrases.js';

/** Whether a heading is no more than a label such as "Overview". Code is masked, so an API's name never is. */
export function isVague({ prose }: Heading, phrases: Phrases): boolean {
  const label = questionText(prose.masked).replace(/[\s.:：!]$/, '');
  return !prose.masked.includes('\uFFFC') && phrases.isWhole('vagueHeading', label);
}
