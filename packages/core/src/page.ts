import type { Element, Root } from 'hast';
import type { Range } from './source.js';

/** Text or an attribute's value, with the range of the element that holds it. */
export interface PageText extends Range {
  readonly text: string;
}

/** An HTML page or fragment. */
export interface Page {
  readonly tree: Root;
  readonly title: PageText | undefined;
  /** Every `<script>`, apart from those in `<template>`, `<noscript>` and SVG. */
  readonly scripts: readonly Element[];
  /** The first element that matches a CSS selector. */
  select(selector: string): Element | undefined;
  /** Every element that matches a CSS selector. */
  selectAll(selector: string): Element[];
  /** A selector for the innermost element around a range. */
  selectorAt(range: Range): string | undefined;
}
