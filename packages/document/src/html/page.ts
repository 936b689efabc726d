import type { Head, Page, Source } from '@answerwright/core';
import type { Element, Root } from 'hast';
import { select, selectAll } from 'hast-util-select';
import type { ElementIndex } from './element-index.js';
import type { HeadExtent } from './head-extent.js';
import { selectorAt } from './selector.js';
import { attribute, rangeOf, textOf } from './tree.js';

const indexes = new WeakMap<Page, ElementIndex>();

/** The index behind a page, for the built-in rules. */
export function indexOf(page: Page): ElementIndex {
  const index = indexes.get(page);
  if (!index) throw new TypeError('This page was not made by Answerwright’s parser.');
  return index;
}

export function readHead(index: ElementIndex, { end, broken }: HeadExtent): Head {
  const placed = (element: Element): { element: Element; start: number; end: number; inHead: boolean } => {
    const range = rangeOf(element);
    return { element, start: range.start, end: range.end, inHead: range.start < end };
  };
  const meta = index.all('meta').flatMap((element) => {
    const written = ['name', 'property', 'httpEquiv'].map((key) => attribute(element, key)?.trim().toLowerCase());
    // One tag may serve two vocabularies, as in name="twitter:title" property="og:title".
    const names = new Set(written.flatMap((name) => (name ? name.split(/\s+/) : [])));
    return [...names].map((name) => ({ name, content: attribute(element, 'content') ?? '', ...placed(element) }));
  });
  const links = index.all('link').map((element) => ({
    rel: (attribute(element, 'rel') ?? '').toLowerCase().split(' '),
    href: attribute(element, 'href'),
    ...placed(element),
  }));
  return { meta, links, broken };
}

export function createPage(
  tree: Root,
  source: Source,
  index: ElementIndex,
  parts: Pick<Page, 'head' | 'kind' | 'structuredData'>,
): Page {
  const [title] = index.all('title');
  const page: Page = {
    ...source.delivery,
    ...parts,
    tree,
    links: index.all('a'),
    images: index.all('img'),
    scripts: index.all('script'),
    title: title && { text: textOf(title).replace(/\s+/g, ' ').trim(), ...rangeOf(title) },
    select: (selector) => select(selector, tree),
    selectAll: (selector) => selectAll(selector, tree),
    selectorAt: (range) => selectorAt(tree, range),
  };
  indexes.set(page, index);
  return page;
}
