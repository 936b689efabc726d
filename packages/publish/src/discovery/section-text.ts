import type { Block, Prose, Source } from '@answerwright/core';
import { MARKER } from '@answerwright/document/internal';
import type { CodeBlock } from './code-blocks.js';
import { codeFence, codeSpan, escapeBlock, escapeInline, markdownLink, oneLine } from './markdown-text.js';

/** The same content without markup, and as Markdown. */
export interface Written {
  text: string;
  markdown: string;
}

/** A stretch of prose and what stands in its place. */
export interface Change {
  from: number;
  to: number;
  text: string;
}

export interface Writer {
  source: Source;
  /** In order. Where two overlap, the first wins. */
  changesIn(prose: Prose): Change[];
  /** A link's absolute URL, or nothing to keep only its text. */
  target(href: string): string | undefined;
}

const MARKERS = new RegExp(` ?${MARKER}+`, 'g');
const CODE = new RegExp(`${MARKER}+`, 'g');

/** A run of prose, with its inline code and links. */
export function writeProse(prose: Prose, writer: Writer): Written {
  const changes = writer.changesIn(prose);
  const slice = (from: number, to: number): Written => {
    const written = { text: '', markdown: '' };
    const add = (text: string, write: (text: string) => string): void => {
      const shown = text.replace(MARKERS, '');
      written.text += shown;
      written.markdown += shown.trim() && write(shown);
      if (!shown.trim()) written.markdown += shown;
    };
    const addOwn = (first: number, last: number): void => {
      let cursor = first;
      for (const { index, 0: run } of prose.masked.slice(first, last).matchAll(CODE)) {
        add(prose.text.slice(cursor, first + index), escapeInline);
        cursor = first + index + run.length;
        add(prose.text.slice(first + index, cursor), codeSpan);
      }
      add(prose.text.slice(cursor, last), escapeInline);
    };
    let cursor = from;
    for (const change of changes) {
      if (change.to <= cursor || change.from >= to) continue;
      addOwn(cursor, Math.max(cursor, change.from));
      if (change.from >= cursor) add(change.text, escapeInline);
      cursor = Math.min(change.to, to);
    }
    addOwn(cursor, to);
    return written;
  };

  let markdown = '';
  let cursor = 0;
  for (const { from, to, url } of prose.links) {
    const target = from < cursor ? undefined : writer.target(url);
    const label = slice(from, to).markdown;
    if (!target || !label.trim()) continue;
    // An exclamation mark would make the link an image.
    markdown += slice(cursor, from).markdown.replace(/!$/, '\\!') + markdownLink(label, target);
    cursor = to;
  }
  markdown += slice(cursor, prose.text.length).markdown;
  return { text: oneLine(slice(0, prose.text.length).text), markdown: escapeBlock(oneLine(markdown)) };
}

function writeTable(rows: NonNullable<Block['rows']>, writer: Writer): Written {
  const cells = rows
    .map((row) => row.map((cell) => (cell ? writeProse(cell, writer) : { text: '', markdown: '' })))
    .filter((row, index) => index === 0 || row.some(({ text }) => text));
  const width = cells.reduce((most, row) => Math.max(most, row.length), 0);
  const line = (cell: (column: number) => string): string =>
    `| ${Array.from({ length: width }, (_, column) => cell(column)).join(' | ')} |`;
  const lines = cells.map((row) => line((column) => row[column]?.markdown.replaceAll('|', '\\|') ?? ''));
  return {
    text: cells.map((row) => row.map(({ text }) => text).join(' | ')).join('\n'),
    markdown: lines
      .toSpliced(
        1,
        0,
        line(() => '---'),
      )
      .join('\n'),
  };
}

/** The model does not say whether a list is numbered, but the source before an item does. */
function bulletOf(prose: Prose, block: Block, { format, text }: Source): string {
  const numbered =
    format === 'html'
      ? !prose.parent && /^<ol\b/i.test(text.slice(block.start, block.start + 4))
      : /\d[.)]\s+[*_`[]*$/.test(text.slice(Math.max(0, prose.start - 12), prose.start));
  return numbered ? '1. ' : '- ';
}

/** The blocks of a section and the code among them, in order. */
export function writeSection(blocks: readonly Block[], code: readonly CodeBlock[], writer: Writer): Written {
  const parts: (Written & { start: number; item?: boolean })[] = code.map((block) => ({
    start: block.start,
    text: block.code,
    markdown: codeFence(block.code, block.language),
  }));
  for (const block of blocks) {
    const cells = new Set(block.rows?.flat());
    const indents = new Map<Prose | undefined, number>();
    const first = block.prose.find((prose) => cells.has(prose));
    if (block.rows && first) parts.push({ ...writeTable(block.rows, writer), start: first.start });
    for (const prose of block.prose.filter((run) => !cells.has(run))) {
      const { text, markdown } = writeProse(prose, writer);
      const item = prose.role === 'item';
      const quote = prose.role === 'quote' || prose.role === 'aside' ? '> ' : '';
      const lead = item ? ' '.repeat(indents.get(prose.parent) ?? 0) + bulletOf(prose, block, writer.source) : quote;
      if (item && text) indents.set(prose, lead.length);
      parts.push({ start: prose.start, text, markdown: lead + markdown, item });
    }
  }
  const shown = parts.filter(({ text }) => /[^\s|]/.test(text)).sort((a, b) => a.start - b.start);
  const joint = (index: number): string =>
    index === 0 ? '' : shown[index]?.item && shown[index - 1]?.item ? '\n' : '\n\n';
  return {
    text: shown.map(({ text }) => text).join('\n'),
    markdown: shown.map(({ markdown }, index) => joint(index) + markdown).join(''),
  };
}
