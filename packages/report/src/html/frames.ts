import type { Location, Source } from '@answerwright/core';
import { printable } from '../code-frame.js';
import type { Frame } from './browser/model.js';

const CONTEXT = 60;
const MARKED = 160;

// A cut may fall inside a surrogate pair.
const tidy = (text: string): string =>
  printable(text)
    .replace(/\p{Cs}/gu, '')
    .replace(/ {2,}/g, ' ');

/** A place with some of its line on each side. The work does not grow with the line, which may be a whole page. */
export function frameOf(source: Source, place: Location): Frame | undefined {
  const { text } = source;
  const start = source.offsetAt(place.start);
  const end = Math.max(start, source.offsetAt(place.end));
  const lead =
    text
      .slice(Math.max(0, start - CONTEXT - 1), start)
      .split(/[\r\n]/)
      .at(-1) ?? '';
  const [rest = ''] = text.slice(end, end + CONTEXT + 1).split(/[\r\n]/, 1);
  const cut = end - start > MARKED;
  const frame: Frame = [
    tidy(lead.length > CONTEXT ? `…${lead.replace(/^\S{0,15} /, '')}` : lead).trimStart(),
    tidy(text.slice(start, Math.min(end, start + MARKED))),
    cut ? '…' : tidy(rest.length > CONTEXT ? `${rest.replace(/ \S{0,15}$/, '')}…` : rest).trimEnd(),
  ];
  return frame.join('').trim() ? frame : undefined;
}
