import type { Nodes, Parents, Root } from 'mdast';
import { ASIDE_NAME, type Meaning } from './elements.js';
import { type MdxNode, readMdxNode } from './jsx.js';
import { readPipeTable } from './pipe-table.js';
import { RawHtml } from './raw-html.js';
import type { Reader } from './reader.js';

const MEANINGS: Partial<Record<string, Meaning>> = {
  blockquote: 'quote',
  list: 'list',
  listItem: 'item',
  table: 'table',
  tableRow: 'row',
  tableCell: 'cell',
  footnoteDefinition: 'footnote',
  footnoteReference: 'cite',
  break: 'line-break',
  code: 'code',
  math: 'code',
  image: 'media',
  imageReference: 'media',
  leafDirective: 'embed',
  yaml: 'hidden',
  toml: 'hidden',
  definition: 'hidden',
};

/** Reads a Markdown or MDX tree, whichever plugins shaped it. */
export function readMdast(tree: Root, reader: Reader): void {
  const { text } = reader.source;
  const raw = new RawHtml(reader);
  let definitions: Map<string, string> | undefined;

  function children(parent: Nodes, depth: number, limit: number): void {
    if ('children' in parent) for (const child of parent.children) visit(child, depth + 1, limit);
  }

  function within(node: Nodes, depth: number, tag: Parameters<Reader['open']>[0], meaning: Meaning): void {
    const opened = reader.open(tag, meaning);
    if (!opened) return;
    children(node, depth, tag.end);
    reader.close(opened, tag.end);
  }

  function visit(node: Nodes, depth: number, limit: number): void {
    const { position } = node;
    const start = position?.start.offset ?? Math.max(reader.cursor, reader.skipUntil);
    const end = position?.end.offset ?? limit;
    if (node.type === 'text')
      return position ? reader.text(node.value, start, end) : reader.strayText(node.value, limit);
    if (end <= reader.skipUntil) return;
    reader.assertDepth(depth, start);
    const tag = { name: '', start, end };
    switch (node.type) {
      case 'paragraph':
        reader.cursor = start;
        reader.boundary(start);
        if (!readPipeTable(reader, tag)) children(node, depth, end);
        return reader.boundary(end);
      case 'heading':
        if (!position) return;
        reader.cursor = start;
        return within(node, depth, { ...tag, name: `h${node.depth}` }, 'heading');
      case 'link':
        return within(node, depth, { ...tag, href: node.url }, 'link');
      case 'linkReference':
        definitions ??= findDefinitions(tree, new Map());
        return within(node, depth, { ...tag, href: definitions.get(node.identifier) ?? '' }, 'link');
      case 'emphasis':
      case 'strong':
        return children(node, depth, end);
      case 'html':
        return position ? raw.read(node.value, start, end) : undefined;
      default:
        return visitOther(node, depth, tag);
    }
  }

  function visitOther(node: Nodes, depth: number, tag: { name: string; start: number; end: number }): void {
    const { start, end } = tag;
    const { type, name, value }: MdxNode = node;
    const meaning = MEANINGS[type];
    if (meaning) return within(node, depth, tag, meaning);
    if (type === 'inlineCode' || type === 'inlineMath') {
      const opened = reader.open(tag, 'inline-code');
      reader.text(String(value), start, end);
      if (opened) reader.close(opened, end);
    } else if (type === 'textDirective') {
      // remark-directive also takes the colon of "10:30" or "a:b" for a directive, so the text is put back.
      reader.text(text.slice(start, end), start, end);
    } else if (type === 'containerDirective') {
      reader.boundary(start);
      const opened = reader.open(tag, ASIDE_NAME.test(name ?? '') ? 'aside' : 'block');
      reader.skipUntil = Math.max(reader.skipUntil, start + text.slice(start, end).search(/[\r\n]|$/));
      children(node, depth, end);
      if (opened) reader.close(opened, end);
    } else if (!readMdxNode(reader, node, start, end, () => children(node, depth, end))) {
      children(node, depth, end);
    }
  }

  for (const child of tree.children) {
    reader.boundary(child.position?.start.offset ?? 0);
    visit(child, 1, text.length);
  }
}

function findDefinitions(parent: Parents, found: Map<string, string>): Map<string, string> {
  for (const node of parent.children) {
    if (node.type === 'definition' && !found.has(node.identifier)) found.set(node.identifier, node.url);
    else if ('children' in node && node.type !== 'paragraph') findDefinitions(node, found);
  }
  return found;
}
