import type { Range } from '@answerwright/core';
import { isRecord } from '@answerwright/core/internal';

/** What is read of a node of mdast or hast, with those of MDX. */
export interface TreeNode {
  type: string;
  position?: { start: { offset?: number }; end: { offset?: number } };
  children?: TreeNode[];
  value?: unknown;
  tagName?: string;
  name?: string | null;
  properties?: Record<string, unknown>;
  attributes?: unknown;
  ordered?: boolean | null;
  start?: number | null;
  url?: string;
  identifier?: string;
}

export interface Media extends Range {
  /** `img`, `video`, `source` or `iframe`. */
  tag: string;
  attributes: Record<string, unknown>;
}

export interface NumberedList extends Range {
  first: number;
  items: Range[];
}

/** What the document model leaves out and a graph needs. */
export interface Elements {
  media: Media[];
  /** Those that are in no other list. */
  numberedLists: NumberedList[];
  code: (Range & { text: string })[];
  /** The text of each JSON-LD script. */
  scripts: string[];
}

export const RAW_SCRIPT = /<script\b[^<>]{0,200}application\/ld\+json[^<>]{0,200}>([^]*?)<\/script\s*>/gi;
const RAW_MEDIA = /<(img|video|source|iframe)\s([^<>]*)>/gi;
const RAW_ATTRIBUTE = /(?<![\w:-])([\w:-]+)=(?:"([^"]*)"|'([^']*)'|([^\s"']+))/g;

export const encloses = (outer: Range, { start }: Range): boolean => outer.start <= start && start < outer.end;

export function textIn(node: TreeNode): string {
  if (node.tagName === 'br') return '\n';
  return node.type === 'text' ? String(node.value) : (node.children?.map(textIn).join('') ?? '');
}

export const isJsonLdScript = ({ tagName, properties }: TreeNode): boolean =>
  tagName === 'script' && /^\s*application\/ld\+json/i.test(String(properties?.type));

const rangeOf = ({ position }: TreeNode): Range => ({
  start: position?.start.offset ?? -1,
  end: position?.end.offset ?? -1,
});

function attributesOf({ properties, attributes }: TreeNode): Record<string, unknown> {
  const written = (Array.isArray(attributes) ? attributes : []).filter(isRecord);
  return properties ?? Object.fromEntries(written.map(({ name, value }) => [String(name), value]));
}

export function findElements(tree: TreeNode): Elements {
  const found: Elements = { media: [], numberedLists: [], code: [], scripts: [] };
  const definitions = new Map(tree.children?.filter(({ url }) => url).map(({ identifier, url }) => [identifier, url]));

  function readRaw(html: string, range: Range): void {
    const live = html.replace(/<!--[^]*?(?:-->|$)/g, '');
    for (const [, text = ''] of live.matchAll(RAW_SCRIPT)) found.scripts.push(text);
    for (const [, tag = '', written = ''] of live.matchAll(RAW_MEDIA)) {
      const pairs = [...written.matchAll(RAW_ATTRIBUTE)].map(([, name = '', ...values]): [string, string] => [
        name.toLowerCase(),
        values.join('').replaceAll('&amp;', '&'),
      ]);
      found.media.push({ ...range, tag: tag.toLowerCase(), attributes: Object.fromEntries(pairs) });
    }
  }

  function visit(node: TreeNode, inList: boolean): void {
    const { type, children = [] } = node;
    const tag = node.tagName ?? node.name ?? '';
    const range = rangeOf(node);
    if (isJsonLdScript(node)) found.scripts.push(textIn(node));
    else if (type === 'html' || type === 'raw') readRaw(String(node.value), range);
    else if (type === 'code') found.code.push({ ...range, text: String(node.value) });
    else if (tag === 'pre') found.code.push({ ...range, text: textIn(node) });
    else if (type === 'image' || type === 'imageReference')
      found.media.push({ ...range, tag: 'img', attributes: { src: node.url ?? definitions.get(node.identifier) } });
    else if (/^(?:img|video|source|iframe)$/.test(tag))
      found.media.push({ ...range, tag, attributes: attributesOf(node) });
    else if ((node.ordered ?? tag === 'ol') && !inList) {
      const items = children.filter((item) => item.type === 'listItem' || (item.tagName ?? item.name) === 'li');
      const first = Number(node.start ?? attributesOf(node).start ?? 1);
      found.numberedLists.push({ ...range, first, items: items.map(rangeOf) });
    }
    if (tag === 'noscript') return;
    for (const child of children) visit(child, inList || type === 'list' || tag === 'ol' || tag === 'ul');
  }
  visit(tree, false);
  return found;
}
