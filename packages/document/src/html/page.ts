import type { Page } from '@answerwright/core';
import type { Root } from 'hast';
import { select, selectAll } from 'hast-util-select';
import type { ElementIndex } from './element-index.js';
import { selectorAt } from './selector.js';
import { rangeOf, textOf } from './tree.js';

export function createPage(tree: Root, index: ElementIndex): Page {
  const [title] = index.all('title');
  return {
    tree,
    scripts: index.all('script'),
    title: title && { text: textOf(title).replace(/\s+/g, ' ').trim(), ...rangeOf(title) },
    select: (selector) => select(selector, tree),
    selectAll: (selector) => selectAll(selector, tree),
    selectorAt: (range) => selectorAt(tree, range),
  };
}
