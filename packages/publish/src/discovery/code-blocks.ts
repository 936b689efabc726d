import type { Document, Page, Range } from '@answerwright/core';
import { lastAtOrBefore } from '@answerwright/core/internal';
import { attribute, rangeOf } from '@answerwright/document/internal';
import { parseDocument } from '@answerwright/document';

type Node = Page['tree']['children'][number];

/** A block of code, with its indentation. */
export interface CodeBlock extends Range {
  code: string;
  language?: string;
}

/** Highlighters end a line with a `<br>` or wrap it in a `<div>`. */
function linesOf(node: Node): string {
  if (node.type === 'text') return node.value;
  if (node.type !== 'element' || ['button', 'script', 'style'].includes(node.tagName)) return '';
  if (node.tagName === 'br') return '\n';
  const text = node.children.map(linesOf).join('');
  return node.tagName === 'div' && !text.endsWith('\n') ? `${text}\n` : text;
}

function fromElement(element: Node & { type: 'element' }): Omit<CodeBlock, keyof Range> {
  const classes = [element, ...element.children].map((node) =>
    node.type === 'element' ? attribute(node, 'className') : '',
  );
  return { code: linesOf(element), language: /\blanguage-([\w+#-]+)/.exec(classes.join(' '))?.[1] };
}

function elementsByStart(
  nodes: readonly Node[],
  wanted: ReadonlySet<number>,
  found = new Map<number, Node>(),
): Map<number, Node> {
  for (const node of nodes) {
    if (node.type !== 'element') continue;
    const { start } = rangeOf(node);
    if (node.position && wanted.has(start)) found.set(start, node);
    else elementsByStart(node.children, wanted, found);
  }
  return found;
}

function fromMarkdown(written: string, column: number): Omit<CodeBlock, keyof Range> {
  const pre = /^<(?:pre|code)\b/i.test(written) && parseDocument(written, { format: 'html' }).page?.select('pre, code');
  if (pre) return fromElement(pre);
  const [first = '', ...rest] = written.split(/\r\n?|\n/);
  // Later lines carry the markers of the lists and quotes around the block.
  const margin = new RegExp(`^[ \\t>]{0,${column}}`);
  const lines = rest.map((line) => line.replace(margin, ''));
  const [, fence, language] = /^(`{3,}|~{3,}|\$\$|\{[{%])\s*([\w+#-]+)?/.exec(first) ?? [];
  if (!fence) return { code: [first, ...lines].map((line) => line.replace(/^(?: {1,4}|\t)/, '')).join('\n') };
  if (lines.at(-1)?.trim().startsWith(fence)) lines.pop();
  return { code: lines.join('\n'), language: fence.startsWith('{') ? undefined : language };
}

/** The code of a document that is not inline, in order. The model keeps only its range. */
export function codeBlocksOf({ code, prose, source }: Document, page: Page | undefined): CodeBlock[] {
  const runs = prose.toSorted((a, b) => a.start - b.start);
  const starts = runs.map(({ start }) => start);
  const ranges = code.filter(({ start, end }) => (runs[lastAtOrBefore(starts, end - 1)]?.end ?? 0) <= start);
  const elements = elementsByStart(page?.tree.children ?? [], new Set(ranges.map(({ start }) => start)));
  return ranges
    .flatMap(({ start, end }) => {
      const element = elements.get(start);
      if (page && element?.type !== 'element') return [];
      const read =
        element?.type === 'element'
          ? fromElement(element)
          : fromMarkdown(source.text.slice(start, end), source.positionAt(start).column - 1);
      const text = read.code
        .replace(/[^\P{Cc}\n\t]/gu, '')
        .replace(/^\n+/, '')
        .trimEnd();
      return text ? { ...read, code: text, start, end } : [];
    })
    .sort((a, b) => a.start - b.start);
}
