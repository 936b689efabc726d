import type { Limits } from '@answerwright/core';
import { tooDeep } from '@answerwright/core/internal';
import type { Element, Parents, Root } from 'hast';
import { attribute, rangeOf } from './tree.js';

/** What one walk over a page finds, so that no rule has to walk it again. */
export interface ElementIndex {
  /** The elements of some names, in order. Those inside SVG, `<template>` and `<noscript>` are left out. */
  all(name: IndexedName): readonly Element[];
  /** Elements whose role is `main`. */
  mains: Element[];
  /** Content that React streamed in after the shell, and moves into place with a script. */
  streamed: Element[];
  /** Headers and asides that belong to the site rather than to an article or section. */
  furniture: Set<Element>;
}

const INDEXED = ['html', 'head', 'body', 'title', 'meta', 'link', 'script', 'article', 'h1', 'time'] as const;
type IndexedName = (typeof INDEXED)[number];

const FOREIGN = new Set(['svg', 'math', 'template', 'noscript']);
const LANDMARKS = new Set(['div', 'main', 'article', 'section', 'header', 'aside']);
const SECTIONING = new Set(['main', 'article', 'section']);

export function indexElements(tree: Root, limits: Limits): ElementIndex {
  const byName = new Map<string, Element[]>(INDEXED.map((name) => [name, []]));
  const index: ElementIndex = { all: (name) => byName.get(name) ?? [], mains: [], streamed: [], furniture: new Set() };

  function walk(parent: Parents, depth: number, sectioned: boolean): void {
    for (const node of parent.children) {
      if (node.type !== 'element') continue;
      if (depth > limits.nesting) throw tooDeep(limits, rangeOf(node).start);
      const { tagName, properties } = node;
      byName.get(tagName)?.push(node);
      if (!LANDMARKS.has(tagName)) {
        if (node.children.length > 0 && !FOREIGN.has(tagName)) walk(node, depth + 1, sectioned);
        continue;
      }
      const main = tagName === 'main' || (properties.role !== undefined && attribute(node, 'role') === 'main');
      if (main && !properties.hidden) index.mains.push(node);
      else if (properties.hidden && /^S:[\da-f]+$/.test(attribute(node, 'id') ?? '')) index.streamed.push(node);
      else if (!sectioned && (tagName === 'header' || tagName === 'aside')) index.furniture.add(node);
      walk(node, depth + 1, sectioned || main || SECTIONING.has(tagName));
    }
  }
  walk(tree, 1, false);
  return index;
}
