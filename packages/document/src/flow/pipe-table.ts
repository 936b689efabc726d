import type { Range } from '@answerwright/core';
import type { Reader } from './reader.js';

const HEADER = /[^\r\n|]*\|[^\r\n]*(?:\r\n?|\n)[ \t>]*(?=\||[:-][^\r\n|]*\|)[|:-][ \t|:-]{2,}(?=[\r\n]|$)/y;

/** A host without remark-gfm hands over a table as a paragraph. This reads it as the table that it is, if it is one. */
export function readPipeTable(reader: Reader, { start, end }: Range): boolean {
  const { text, format } = reader.source;
  HEADER.lastIndex = start;
  if (format === 'html' || start < reader.skipUntil || !HEADER.test(text) || HEADER.lastIndex > end) return false;

  const within = (name: string, from: number, to: number, read: () => void): void => {
    const opened = reader.open({ name, start: from, end: to });
    read();
    if (opened) reader.close(opened, to);
  };
  const each = (pattern: RegExp, from: number, to: number, read: (from: number, to: number) => void): void => {
    for (const { 0: part, index } of text.slice(from, to).matchAll(pattern))
      read(from + index, from + index + part.length);
  };
  const readText = (from: number, to: number): void => reader.text(text.slice(from, to), from, to);
  const readInline = (from: number, to: number): void => {
    if (text.charAt(from) === '`') within('code', from, to, () => readText(from + 1, to - 1));
    else readText(from, to);
  };
  const readCell = (from: number, to: number): void =>
    within('td', from, to, () => each(/`[^`]+`|[^`*]+/g, from, to, readInline));

  within('table', start, end, () =>
    each(/[^\s>][^\r\n]*/g, start, end, (from, to) => {
      const row = text.slice(from, to).trimEnd();
      if (/[^\s|:-]/.test(row))
        within('tr', from, to, () => each(/(?:\\.|[^|\\])+/g, from, from + row.length, readCell));
    }),
  );
  return true;
}
