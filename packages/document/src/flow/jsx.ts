import { isRecord } from '@answerwright/core/internal';
import { standsForContent } from './elements.js';
import { tagOf } from './raw-html.js';
import type { Reader } from './reader.js';

/** The parts of MDX's nodes that are read. They are the same in mdast and hast. */
export interface MdxNode {
  type: string;
  name?: string | null;
  value?: unknown;
  attributes?: unknown;
}

/** Reads a node if it is one of MDX's, and says whether it was. */
export function readMdxNode(
  reader: Reader,
  node: MdxNode,
  start: number,
  end: number,
  readChildren: () => void,
): boolean {
  if (!node.type.startsWith('mdx')) return false;
  const flow = node.type.includes('Flow');
  if (flow) reader.boundary(start);
  if (node.type.endsWith('Element')) {
    const opened = reader.open(tagOf(node.name ?? 'Fragment', start, end, attributesOf(node)));
    if (opened) {
      readChildren();
      reader.close(opened, end);
    }
  } else if (node.type.endsWith('Expression')) {
    const code = String(node.value).trim();
    if (/^(["'`])\s*\1$/.test(code)) reader.text(' ', start, end);
    else if (code && (!/^\/\*[^]*\*\/$/.test(code) || (flow && standsForContent(code)))) reader.opaque({ start, end });
  }
  if (flow) reader.boundary(end);
  return true;
}

function attributesOf({ attributes }: MdxNode): Map<string, string> {
  const found = new Map<string, string>();
  for (const attribute of Array.isArray(attributes) ? attributes : []) {
    if (!isRecord(attribute) || typeof attribute.name !== 'string') continue;
    const name = attribute.name.toLowerCase();
    if (typeof attribute.value === 'string') found.set(name, attribute.value);
    else if (name === 'href' || name === 'open') found.set(name, '');
  }
  return found;
}
