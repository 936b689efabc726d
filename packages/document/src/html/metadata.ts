import type { Field, Limits, Metadata } from '@answerwright/core';
import { isRecord } from '@answerwright/core/internal';
import type { Element } from 'hast';
import { parseDate } from '../front-matter/dates.js';
import { namesOf } from '../front-matter/metadata.js';
import { assertShallowJson } from '../front-matter/data-depth.js';
import type { ElementIndex } from './element-index.js';
import { attribute, rangeOf, textOf } from './tree.js';

/** What front matter would say, read from a page's head and its JSON-LD. */
export function readHtmlMetadata(index: ElementIndex, jsonLd: Map<Element, unknown>): Metadata {
  const found = new Map<string, Field<unknown>>();
  const add = (name: string | undefined, value: unknown, element: Element): void => {
    if (name && value && !found.has(name)) found.set(name, { name, value, ...rangeOf(element) });
  };
  const alternates: string[] = [];
  for (const html of index.all('html')) add('lang', attribute(html, 'lang'), html);
  for (const title of index.all('title')) add('<title>', textOf(title), title);
  for (const meta of index.all('meta')) {
    const name = ['name', 'property', 'httpEquiv', 'itemProp'].map((key) => attribute(meta, key)).find(Boolean);
    add(name?.toLowerCase(), attribute(meta, 'content'), meta);
  }
  for (const link of index.all('link')) {
    const href = attribute(link, 'href');
    if (href && attribute(link, 'hrefLang')) add('hreflang', alternates.push(href) && alternates, link);
    else add(`rel=${attribute(link, 'rel')?.toLowerCase() ?? ''}`, href, link);
  }
  for (const [script, value] of jsonLd) {
    const roots = [value].flat().filter(isRecord);
    for (const node of roots.flatMap((root) => [root, root['@graph']].flat()).filter(isRecord)) {
      for (const key of ['author', 'datePublished', 'dateModified']) add(key.toLowerCase(), node[key], script);
      if (/Article|Posting/.test(String(node['@type']))) add('@type', 'article', script);
    }
  }
  for (const time of index.all('time').slice(0, 1)) add('<time>', attribute(time, 'dateTime') ?? textOf(time), time);

  const field = <Value>(read: (value: unknown) => Value, ...names: string[]): Field<Value> | undefined => {
    const first = names.map((name) => found.get(name)).find(Boolean);
    return first && { ...first, value: read(first.value) };
  };
  const text = (value: unknown): string => String(value).replace(/\s+/g, ' ').trim();
  const noindex = field((value) => /\b(?:noindex|none)\b/i.test(text(value)), 'robots');
  return {
    title: field(text, '<title>'),
    description: field(text, 'description'),
    authors: field(namesOf, 'author', 'article:author', 'rel=author'),
    published: field(parseDate, 'article:published_time', 'datepublished', 'date', 'dc.date', '<time>'),
    updated: field(parseDate, 'article:modified_time', 'datemodified', 'last-modified', 'og:updated_time'),
    language: field(text, 'lang', 'content-language'),
    canonical: field(text, 'rel=canonical'),
    alternates: field(() => alternates, 'hreflang'),
    type: field(text, '@type', 'og:type'),
    unlisted: field((value) => /url\s*=/i.test(text(value)), 'refresh') ?? noindex,
  };
}

/** The value of each JSON-LD block. */
export function readJsonLd(index: ElementIndex, limits: Limits): Map<Element, unknown> {
  const blocks = new Map<Element, unknown>();
  for (const script of index.all('script')) {
    if (!/^\s*application\/ld\+json/i.test(attribute(script, 'type') ?? '')) continue;
    const text = textOf(script);
    assertShallowJson(text, limits, rangeOf(script.children[0] ?? script).start);
    try {
      blocks.set(script, JSON.parse(text));
    } catch {
      // Broken JSON-LD has a rule of its own.
    }
  }
  return blocks;
}
