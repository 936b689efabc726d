import type { Prose } from '@answerwright/core';
import type { Phrases } from './phrases/phrases.js';

const REFERENCE =
  /https?:\/\/|\bdoi\b|\bet al\b|\[\d{1,3}\]|[(（][^()（）]{0,60}\p{L}[,，]? ?(?:19|20)\d\d[)）]|\p{L} \((?:19|20)\d\d\)|[¹²³⁴-⁹†]/u;

/** Whether a paragraph says where its claims come from: by a link, a footnote, a reference or a name. */
export function hasSource(prose: Prose, phrases: Phrases): boolean {
  const { text } = prose;
  if (prose.cited || prose.links.length > 0 || REFERENCE.test(text)) return true;
  return phrases
    .findAll('attribution', text)
    .some(
      ({ to }) =>
        !phrases.table.spaced || /^[^.!?]{0,30}?[\s'’](?:\p{Lu}|\d{4}\b)|^\p{Lu}/u.test(text.slice(to, to + 40)),
    );
}

/** Whether a stretch of text stands inside quotation marks, and so is mentioned rather than said. */
export function isQuoted(text: string, index: number): boolean {
  const before = text.slice(Math.max(0, index - 300), index);
  // eslint-disable-next-line regexp/no-super-linear-move -- at most 300 characters
  return /[“„«「‘][^”“»」’]*$|(?:^|[\s(])(?:"(?!\s)[^"]*|')$/.test(before);
}
