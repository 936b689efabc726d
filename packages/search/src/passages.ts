import type { Document, Position, Prose, Range, Section } from '@answerwright/core';
import { lastAtOrBefore } from '@answerwright/core/internal';
import { countWords } from '@answerwright/document/internal';
import { codeBlocksOf, type Piece, piecesOf, type Reader } from './pieces.js';

/** A section, or a part of a long one: what a retriever ranks and quotes. It is plain data. */
export interface Passage {
  file: string;
  /** The fragment that leads to its section, or to the nearest one above that has any. */
  anchor?: string;
  /** The page's title and the headings above it, outermost first. */
  headings: string[];
  /** Without markup; a line for each paragraph, item, table row or line of code. */
  text: string;
  language: string;
  /** A section's first passage starts at its heading. */
  start: Position;
  end: Position;
}

/** How `passagesOf` cuts a document. */
export interface PassageOptions {
  /** A longer section is split between blocks, rows or sentences. The default is 200. */
  maxWords?: number;
  /** Gives the text to use for a run of prose or a sentence of it, as to fill in placeholders. */
  rewrite?: (prose: Pick<Prose, 'text' | 'masked' | 'range'>) => string;
}

/** The passages of a document, in order. A heading with no text of its own gives none. */
export function passagesOf(document: Document, { maxWords = 200, rewrite }: PassageOptions = {}): Passage[] {
  const { source, sections, metadata, language } = document;
  const read = (prose: Pick<Prose, 'text' | 'masked' | 'range'>, from = 0, to?: number): string => {
    const text = prose.text.slice(from, to);
    const range = (first: number, last: number): Range => prose.range(from + first, from + last);
    return (rewrite?.({ text, masked: prose.masked.slice(from, to), range }) ?? text).replace(/ ?\uFFFC+/g, '').trim();
  };
  const field = metadata.title;
  const title = field ? read({ text: field.value, masked: field.value, range: () => field }) : '';
  const code = codeBySection(document);

  return sections.flatMap((section, index) => {
    const trail = trailOf(section);
    const names = trail.flatMap(({ heading }) => (heading ? read(heading.prose) : [])).filter(Boolean);
    // An HTML title mostly repeats the H1, with the name of the site added.
    const titled =
      title && !(names[0] && trail.some(({ heading }) => heading?.level === 1) && title.includes(names[0]));
    const headings = titled && title !== names[0] ? [title, ...names] : names;
    const anchor = trail.findLast((above) => above.anchor !== undefined)?.anchor;
    const reader: Reader = { read, source, maxWords };
    return pack(piecesOf(section, code[index] ?? [], reader), maxWords).map((part, number) => ({
      file: source.file,
      ...(anchor === undefined ? {} : { anchor }),
      headings,
      text: part.text,
      language,
      start: source.positionAt(number === 0 ? (section.heading?.start ?? part.start) : part.start),
      end: source.positionAt(part.end),
    }));
  });
}

/** A section and those around it, outermost first. */
export function trailOf(section: Section): Section[] {
  return section.parent ? [...trailOf(section.parent), section] : [section];
}

function codeBySection(document: Document): Range[][] {
  const blocks = document.sections
    .flatMap((section, index) => section.blocks.map(({ start, end }) => ({ start, end, index })))
    .sort((a, b) => a.start - b.start);
  const starts = blocks.map(({ start }) => start);
  const code = document.sections.map((): Range[] => []);
  for (const range of codeBlocksOf(document)) {
    const block = blocks[lastAtOrBefore(starts, range.start)];
    if (block && block.start <= range.start && range.start < block.end) code[block.index]?.push(range);
  }
  return code;
}

/** Joins pieces into parts of about equal length, so that no part is a scrap that outranks by being short. */
function pack(pieces: readonly Piece[], maxWords: number): { text: string; start: number; end: number }[] {
  const sizes = pieces.map(({ text }) => countWords(text));
  let left = sizes.reduce((sum, size) => sum + size, 0);
  const parts: ReturnType<typeof pack> = [];
  let words = 0;
  let target = 0;
  for (const [index, { text, start, end, joint, header }] of pieces.entries()) {
    const size = sizes[index] ?? 0;
    const part = parts.at(-1);
    if (part && (size === 0 || (words + size <= maxWords && words + size / 2 <= target))) {
      part.text += joint + text;
      part.end = Math.max(part.end, end);
      words += size;
    } else if (size > 0) {
      parts.push({ text: header ? `${header}\n${text}` : text, start, end });
      words = size;
      target = left / Math.ceil(left / maxWords);
    }
    left -= size;
  }
  return parts;
}
