import type { Element, Nodes } from 'hast';
import { attribute, textOf } from '../html/tree.js';
import { isPermalink, meaningOf, type Tag } from './elements.js';
import { type MdxNode, readMdxNode } from './jsx.js';
import { readPipeTable } from './pipe-table.js';
import { RawHtml } from './raw-html.js';
import type { Reader } from './reader.js';

/** Reads HTML, or the hast that a host made from Markdown. `skipped` are elements that are not main content. */
export function readHast(roots: readonly Nodes[], reader: Reader, skipped?: ReadonlySet<Element>): void {
  const raw = new RawHtml(reader);
  const fromMarkdown = reader.source.format !== 'html';

  function children(parent: Nodes, depth: number, limit: number): void {
    if ('children' in parent) for (const child of parent.children) visit(child, depth + 1, limit);
  }

  function visit(node: Nodes, depth: number, limit: number): void {
    const { position } = node;
    const start = position?.start.offset ?? Math.max(reader.cursor, reader.skipUntil);
    const end = position?.end.offset ?? limit;
    if (node.type === 'text')
      return position ? reader.text(node.value, start, end) : reader.strayText(node.value, limit);
    if (end <= reader.skipUntil) return;
    reader.assertDepth(depth, start);
    if (node.type === 'element') return skipped?.has(node) ? undefined : element(node, depth, start, end);
    const { type, value }: MdxNode = node;
    if (type === 'raw' && position) raw.read(String(value), start, end);
    else if (!readMdxNode(reader, node, start, end, () => children(node, depth, end))) children(node, depth, end);
  }

  function element(node: Element, depth: number, start: number, end: number): void {
    const tag = tagOf(node, start, end);
    const meaning = meaningOf(tag);
    if (meaning === 'inline' && !tag.id) return children(node, depth, end);
    if (meaning === 'heading' && !node.position) return;
    if (meaning === 'embed' && tag.name === 'script' && attribute(node, 'type')?.includes('json')) return;
    if (meaning === 'link' && (reader.flow.title || !reader.flow.run.text) && tag.href?.includes('#')) {
      if (isPermalink(tag, textOf(node), reader.flow.run.text !== '')) {
        if (reader.flow.title && tag.id) reader.flow.pendingId = tag.id;
        return;
      }
    }
    if (fromMarkdown) {
      if (node.position) reader.cursor = start;
      // Ids that plugins add are not the author's; those that the author wrote are read from the source.
      if (meaning === 'heading' && reader.source.text.charAt(start) !== '<') tag.id = undefined;
      if (tag.name === 'p') {
        // No frame, so that a `:::` container can open in one paragraph and close in another.
        reader.boundary(start);
        if (!readPipeTable(reader, tag)) children(node, depth, end);
        return reader.boundary(end);
      }
    }
    const opened = reader.open(tag, meaning);
    if (!opened) return;
    if (meaning !== 'cite' || tag.name === 'cite') children(node, depth, end);
    reader.close(opened, end);
  }

  for (const root of roots) {
    visit(root, 0, reader.source.text.length);
    reader.boundary(reader.source.text.length);
  }
}

/** One pass over the few properties that an element has is much faster than a lookup of each that it might have. */
function tagOf(node: Element, start: number, end: number): Tag {
  const name = node.tagName;
  const tag: Tag = {
    name,
    start,
    end,
    id: undefined,
    classes: undefined,
    href: undefined,
    role: undefined,
    open: false,
    ariaHidden: false,
  };
  for (const key in node.properties) {
    if (key === 'className') tag.classes = attribute(node, key);
    else if (key === 'id' || key === 'href' || key === 'role') tag[key] = attribute(node, key);
    else if (key === 'name' && name === 'a') tag.id ??= attribute(node, key);
    else if (key === 'open') tag.open = attribute(node, key) !== undefined;
    else if (key === 'ariaHidden') tag.ariaHidden = attribute(node, key) === 'true';
    else if (key === 'dataFootnotes') tag.role = 'doc-endnotes';
    else if (key === 'dataFootnoteBackref') tag.ariaHidden = true;
  }
  return tag;
}
