import type { Limits, Range } from '@answerwright/core';
import { tooDeep } from '@answerwright/core/internal';
import type { Element, Parents, Root } from 'hast';
import { attribute, rangeOf } from './tree.js';

/** What one walk over a page finds, so that no rule has to walk it again. */
export interface ElementIndex {
  /**
   * The elements of some names, in order. Those inside SVG, `<template>` and `<noscript>` are left out. `a` includes
   * `<area>`, and `embed` stands for every other element that loads something, from `<video>` to `<iframe>`.
   */
  all(name: IndexedName): readonly Element[];
  /** What a fragment can name: ids, those in SVG too, and the names of anchors. */
  ids: string[];
  /** Elements whose role is `main`. */
  mains: Element[];
  /** Elements with `data-nosnippet`. */
  unquotable: Element[];
  /** Content that React streamed in after the shell, and moves into place with a script. */
  streamed: Element[];
  /** Headers and asides that belong to the site rather than to an article or section. */
  furniture: Set<Element>;
}

const INDEXED = [
  'html',
  'head',
  'body',
  'base',
  'title',
  'meta',
  'link',
  'script',
  'noscript',
  'article',
  'h1',
  'time',
  'a',
  'img',
  'embed',
] as const;
type IndexedName = (typeof INDEXED)[number];
const ALIASES: [string, IndexedName][] = [
  ['area', 'a'],
  ...['video', 'audio', 'source', 'track', 'iframe', 'object'].map((name): [string, IndexedName] => [name, 'embed']),
];

const FOREIGN = new Set(['svg', 'math', 'template', 'noscript']);
const LANDMARKS = new Set(['div', 'main', 'article', 'section', 'header', 'aside']);
const SECTIONING = new Set(['main', 'article', 'section']);

/** `inert` are ranges whose elements do not count. */
export function indexElements(tree: Root, limits: Limits, inert: readonly Range[] = []): ElementIndex {
  const byName = new Map<string, Element[]>(INDEXED.map((name) => [name, []]));
  for (const [name, list] of ALIASES) byName.set(name, byName.get(list) ?? []);
  const index: ElementIndex = {
    all: (name) => byName.get(name) ?? [],
    ids: [],
    mains: [],
    unquotable: [],
    streamed: [],
    furniture: new Set(),
  };
  const inertEnd = inert.at(-1)?.end ?? 0;
  const isInert = ({ position }: Element): boolean => {
    const at = position?.start.offset ?? inertEnd;
    return at < inertEnd && inert.some(({ start, end }) => start < at && at < end);
  };

  function walk(parent: Parents, depth: number, sectioned: boolean, foreign: boolean): void {
    for (const node of parent.children) {
      if (node.type !== 'element') continue;
      if (depth > limits.nesting) throw tooDeep(limits, rangeOf(node).start);
      const { tagName, properties } = node;
      if (typeof properties.id === 'string') index.ids.push(properties.id);
      if (tagName === 'a' && typeof properties.name === 'string') index.ids.push(properties.name);
      if (foreign || (inertEnd > 0 && tagName !== 'body' && isInert(node))) {
        walk(node, depth + 1, sectioned, foreign);
        continue;
      }
      byName.get(tagName)?.push(node);
      if (properties.dataNosnippet !== undefined) index.unquotable.push(node);
      if (!LANDMARKS.has(tagName)) {
        if (node.children.length > 0) walk(node, depth + 1, sectioned, FOREIGN.has(tagName));
        continue;
      }
      const main = tagName === 'main' || (properties.role !== undefined && attribute(node, 'role') === 'main');
      if (main && !properties.hidden) index.mains.push(node);
      else if (properties.hidden && /^S:[\da-f]+$/.test(attribute(node, 'id') ?? '')) index.streamed.push(node);
      else if (!sectioned && (tagName === 'header' || tagName === 'aside')) index.furniture.add(node);
      walk(node, depth + 1, sectioned || main || SECTIONING.has(tagName), false);
    }
  }
  walk(tree, 1, false, false);
  return index;
}
