import type { Document, Page, Range } from '@answerwright/core';
import { type DataPath, isRecord } from '@answerwright/core/internal';
import { attribute, parseJson, rangeOf, readStartTag, textOf } from '@answerwright/document/internal';
import type { Element, Parents } from 'hast';

export type DataNode = Record<string, unknown>;

/** A block of structured data. `locate` gives the range of a value, without its quotes. */
export interface DataBlock {
  readonly value: unknown;
  readonly locate: (path: DataPath) => Range | undefined;
}

const SCRIPT = /(<script\b[^<>]{0,200}application\/ld\+json[^<>]{0,200}>)([^]*?)(?:<\/script|$)/gi;

function jsonBlock(text: string, offset: number): DataBlock[] {
  const parsed = parseJson(text);
  const locate: DataBlock['locate'] = (path) => {
    const range = parsed.find(path)?.value;
    const quote = range && text[range.start] === '"' ? 1 : 0;
    return range && { start: offset + range.start + quote, end: offset + range.end - quote };
  };
  return parsed.error ? [] : [{ value: parsed.value, locate }];
}

const known = new WeakMap<Document, DataBlock[]>();

/** The JSON-LD of a page, or of the raw HTML in Markdown. It is read from the source, where line ends are as saved. */
export function jsonLdOf(document: Document, page: Page | undefined): readonly DataBlock[] {
  let blocks = known.get(document);
  if (blocks) return blocks;
  const { text } = document.source;
  if (page) {
    blocks = page.scripts.flatMap((script) => {
      const [body] = script.children;
      if (!body || !/^\s*application\/ld\+json/i.test(attribute(script, 'type') ?? '')) return [];
      const { start, end } = rangeOf(body);
      return jsonBlock(text.slice(start, end), start);
    });
  } else {
    const scripts = text.includes('ld+json') ? [...text.matchAll(SCRIPT)] : [];
    blocks = scripts
      .filter(({ index }) => !document.code.some(({ start, end }) => start <= index && index < end))
      .filter(({ index }) => text.lastIndexOf('<!--', index) <= text.lastIndexOf('-->', index))
      .flatMap(({ 1: tag = '', 2: body = '', index }) => jsonBlock(body, index + tag.length));
  }
  known.set(document, blocks);
  return blocks;
}

/** A page's Microdata, in the shape of JSON-LD in which every property is a list. */
export function microdataOf({ source }: Document, page: Page | undefined): DataBlock[] {
  if (!page || !/itemscope/i.test(source.text)) return [];
  const items: DataNode[] = [];
  const holders = new Map<string, Element>();

  function walk(parent: Parents, item: DataNode | undefined, path: DataPath): void {
    for (const node of parent.children) {
      if (node.type !== 'element') continue;
      const name = attribute(node, 'itemProp')?.split(' ', 1)[0];
      const scope = attribute(node, 'itemScope') === undefined ? undefined : { '@type': attribute(node, 'itemType') };
      let at = path;
      if (item && name) {
        const values = Object.hasOwn(item, name) ? item[name] : [];
        if (!Array.isArray(values)) continue;
        at = [...path, name, values.length];
        values.push(scope ?? attribute(node, 'content') ?? attribute(node, 'dateTime') ?? textOf(node).trim());
        if (name !== '__proto__') item[name] = values;
        holders.set(at.join(), node);
      } else if (scope) at = [items.push(scope) - 1];
      walk(node, scope ?? item, scope ? at : path);
    }
  }
  walk(page.tree, undefined, []);

  const locate: DataBlock['locate'] = (path) => {
    const element = holders.get([...path, 0].join());
    if (!element) return undefined;
    const [only, another] = element.children;
    const content = readStartTag(source.text, element).attributes.get('content')?.value;
    return content ?? rangeOf(only && !another ? only : element);
  };
  return [{ value: items, locate }];
}

/** A property's first value as text. Of a node, that is its name or its value. */
export function textAt(node: DataNode | undefined, key: string): string | undefined {
  const [value] = [node?.[key]].flat();
  const inner = isRecord(value) ? [value.name ?? value['@value']].flat()[0] : value;
  return typeof inner === 'string' || typeof inner === 'number' ? String(inner).trim() || undefined : undefined;
}

export function hasType(node: DataNode, pattern: RegExp): boolean {
  return [node['@type']].flat().some((type) => typeof type === 'string' && pattern.test(type));
}

/** The nodes that a block is about, as opposed to those nested in them. */
export function topNodes({ value }: DataBlock): DataNode[] {
  return [value]
    .flat()
    .filter(isRecord)
    .flatMap((root) => [root, root['@graph']].flat())
    .filter(isRecord);
}
