import type { Location, Source } from '@answerwright/core';
import { displayLength } from '@answerwright/document/internal';

const WIDTH = 110;

/** Shows control characters as spaces, so that a file cannot steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, ' ');
}

/** The first line of a place, cut to a window around it, and the carets to print under it. */
export function codeFrame(source: Source, { start, end }: Location): { line: string; carets: string } | undefined {
  const offset = source.offsetAt(start);
  const column = start.column - 1;
  const lead = column > WIDTH - 30 ? 30 : column;
  const before = (lead < column ? '…' : '') + source.text.slice(offset - lead, offset);
  const [rest = ''] = source.text.slice(offset, offset + WIDTH - lead + 1).split(/[\r\n]/, 1);
  const shown = rest.slice(0, WIDTH - lead);
  if (!(before + shown).trim()) return undefined;
  const marked = end.line === start.line ? shown.slice(0, end.column - start.column) : shown;
  return {
    line: printable(before + shown + (rest.length > shown.length ? '…' : '')).replace(/\p{Cs}/gu, ' '),
    carets: ' '.repeat(displayLength(before)) + '^'.repeat(Math.max(1, displayLength(marked))),
  };
}
