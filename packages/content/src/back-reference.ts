import type { Prose } from '@answerwright/core';
import type { PhraseMatch, Phrases } from './phrases/phrases.js';
import { isQuoted } from './sourcing.js';

/** A phrase in the first sentence that points at earlier text, unless a link there leads to that text. */
export function backReferenceIn(prose: Prose, phrases: Phrases): PhraseMatch | undefined {
  const found = phrases.find('backReference', prose.masked.slice(0, prose.sentences[0]?.to));
  if (!found || isQuoted(prose.text, found.from)) return undefined;
  return prose.links.some(({ from, to }) => from < found.to + 12 && to > found.from) ? undefined : found;
}
