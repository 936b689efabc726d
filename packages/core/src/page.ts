import type { Element, Root } from 'hast';
import type { Delivery } from './delivery.js';
import type { Range } from './source.js';

/** Text or an attribute's value, with the range of the element that holds it. */
export interface PageText extends Range {
  readonly text: string;
}

/** An element, with its range. */
export interface PageElement extends Range {
  readonly element: Element;
}

/** A `<meta>`. Its name is its `name`, `property` or `http-equiv`, in lower case. */
export interface MetaTag extends PageElement {
  readonly name: string;
  readonly content: string;
  readonly inHead: boolean;
}

/** A `<link>`, with its relations in lower case. */
export interface LinkTag extends PageElement {
  readonly rel: readonly string[];
  readonly href: string | undefined;
  readonly inHead: boolean;
}

/** A page's metadata, wherever it stands. What is in the head is decided as a browser with scripts on decides it. */
export interface Head {
  readonly meta: readonly MetaTag[];
  readonly links: readonly LinkTag[];
  /** The tag or text that ends the head before its `</head>` or the `<body>`, and the offset of that intended end. */
  readonly broken: (Range & { readonly intendedEnd: number }) | undefined;
}

/**
 * What an HTML file is. A `fragment` has no doctype, `<html>` or `<head>`; a `template` has front matter or template
 * tags where its metadata goes; `other` is a feed or a site-verification file with an HTML name.
 */
export type PageKind = 'page' | 'fragment' | 'template' | 'redirect' | 'error' | 'other';

/** An HTML page or fragment. Its lists leave out what is in `<template>`, `<noscript>` and SVG. */
export interface Page extends Readonly<Delivery> {
  readonly tree: Root;
  readonly kind: PageKind;
  readonly title: PageText | undefined;
  readonly head: Head;
  /** Every `<a>` and `<area>`. */
  readonly links: readonly Element[];
  /** Every `<img>`. */
  readonly images: readonly Element[];
  readonly scripts: readonly Element[];
  /** The value of each JSON-LD block that parses. */
  readonly structuredData: readonly unknown[];
  /** The first element that matches a CSS selector. */
  select(selector: string): Element | undefined;
  /** Every element that matches a CSS selector. */
  selectAll(selector: string): Element[];
  /** A selector for the innermost element around a range. */
  selectorAt(range: Range): string | undefined;
}
