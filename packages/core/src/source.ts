import type { Delivery } from './delivery.js';

/** A stretch of a source's text, as offsets in UTF-16 units. `end` is exclusive. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** A place in a file as saved: 1-based, in UTF-16 units. */
export interface Position {
  line: number;
  column: number;
}

/** How a source is parsed. */
export type Format = 'markdown' | 'mdx' | 'html';

/** One file's decoded text. Line endings are kept; a byte-order mark is not part of the text. */
export interface Source {
  /** Relative to the working directory, with slashes; or a URL. */
  readonly file: string;
  readonly format: Format;
  readonly text: string;
  /** For a page of a site: how it is served. */
  readonly delivery?: Delivery;
  /** The line and column of an offset. */
  positionAt(offset: number): Position;
  /** The offset of a line and column. */
  offsetAt(position: Position): number;
}

const FORMATS = new Map<string, Format>([
  ['md', 'markdown'],
  ['markdown', 'markdown'],
  ['mdx', 'mdx'],
  ['html', 'html'],
  ['htm', 'html'],
]);

/** The format that a file's extension stands for, in any letter case. */
export function formatOf(file: string): Format | undefined {
  const dot = file.lastIndexOf('.');
  return dot < 0 ? undefined : FORMATS.get(file.slice(dot + 1).toLowerCase());
}

/** Wraps text as a source. */
export function createSource(file: string, content: string, format: Format, delivery?: Delivery): Source {
  const text = content.startsWith('\uFEFF') ? content.slice(1) : content;
  let starts: number[] | undefined;
  return {
    file,
    format,
    text,
    delivery,
    positionAt(wanted) {
      starts ??= lineStarts(text);
      const offset = Math.max(0, Math.min(wanted, text.length));
      const index = lastAtOrBefore(starts, offset);
      return { line: index + 1, column: offset - (starts[index] ?? 0) + 1 };
    },
    offsetAt({ line, column }) {
      starts ??= lineStarts(text);
      return Math.min((starts[line - 1] ?? text.length) + column - 1, text.length);
    },
  };
}

function lineStarts(text: string): number[] {
  const starts = [0];
  const ending = /\r\n?|\n/g;
  while (ending.test(text)) starts.push(ending.lastIndex);
  return starts;
}

/** The index of the last number in a sorted list that is at most `value`, or 0. */
export function lastAtOrBefore(sorted: readonly number[], value: number): number {
  let low = 0;
  let high = sorted.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((sorted[middle] ?? 0) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
