import type { Block, Document, Prose, Range, Section, Source } from '@answerwright/core';
import { lastAtOrBefore } from '@answerwright/core/internal';

/** Text that is never split: a paragraph, a sentence of a long one, a table row or a line of code. */
export interface Piece extends Range {
  text: string;
  /** What joins it to the piece before. */
  joint: string;
  /** For a table row: the header row, which is repeated when the row opens a passage. */
  header?: string;
}

export interface Reader {
  source: Source;
  maxWords: number;
  read(prose: Prose, from?: number, to?: number): string;
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' };

/** The code of a document that is not inline. */
export function codeBlocksOf({ code, prose }: Document): Range[] {
  const sorted = prose.toSorted((a, b) => a.start - b.start);
  const starts = sorted.map(({ start }) => start);
  // The range of prose may leave out the markup of the code that it opens with, so any overlap counts.
  return code.filter(({ start, end }) => {
    const last = sorted[lastAtOrBefore(starts, end - 1)];
    return !last || last.start >= end || last.end <= start;
  });
}

/** The pieces of a section's own blocks and of the code blocks among them, in order. */
export function piecesOf(section: Section, code: readonly Range[], reader: Reader): Piece[] {
  return [
    ...section.blocks.flatMap((block) => blockPieces(block, reader)),
    ...code.flatMap((range) => codeLines(range, reader.source)),
  ]
    .filter(({ text }) => text)
    .sort((a, b) => a.start - b.start);
}

function blockPieces({ prose, rows = [] }: Block, reader: Reader): Piece[] {
  const cells = new Set(rows.flat());
  const lines = rows.map((row) => row.map((cell) => (cell ? reader.read(cell) : '')).join(' | '));
  const rowPieces = rows.flatMap((row, index) => {
    const [first, last] = [row.find(Boolean), row.findLast(Boolean)];
    if (!first || !last) return [];
    const header = index > 0 ? lines[0] : undefined;
    return { text: lines[index] ?? '', start: first.start, end: last.end, joint: '\n', header };
  });
  return [...rowPieces, ...prose.flatMap((run) => (cells.has(run) ? [] : prosePieces(run, reader)))];
}

function prosePieces(prose: Prose, reader: Reader): Piece[] {
  if (prose.words <= reader.maxWords) {
    return [{ text: reader.read(prose), start: prose.start, end: prose.end, joint: '\n' }];
  }
  return prose.sentences.map(({ from, to, start, end }, index) => ({
    text: reader.read(prose, from, to),
    start,
    end,
    joint: index === 0 ? '\n' : prose.text[from - 1] === ' ' ? ' ' : '',
  }));
}

/** The model keeps only the range of code, so its text is read from the source. */
function codeLines({ start, end }: Range, source: Source): Piece[] {
  const written = source.text.slice(start, end);
  const isHtml = source.format === 'html' || /^<(?:pre|code)\b/i.test(written);
  const pieces: Piece[] = [];
  let offset = start;
  // Highlighters end a line with a <br> or wrap it in a <div>.
  for (const line of written.split(isHtml ? /(?<=[\r\n]|<br ?\/?>|<\/div>)/ : /(?<=[\r\n])/)) {
    const text = (isHtml ? withoutTags(line) : /^[\s>]*(?:```|~~~|\{[{%])/.test(line) ? '' : line).trim();
    pieces.push({ text, start: offset, end: offset + line.trimEnd().length, joint: '\n' });
    offset += line.length;
  }
  return pieces;
}

function withoutTags(html: string): string {
  return html
    .replace(/<[^<>]*>/g, '')
    .replace(/&(?:#(\d{1,6}|x[\da-f]{1,5})|(amp|lt|gt|quot|apos|nbsp));/gi, (entity, code?: string, name?: string) =>
      code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name ?? ''] ?? entity),
    );
}
