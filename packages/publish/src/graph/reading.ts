import { type Document, type Page, type Prose, type Section, UsageError } from '@answerwright/core';
import { isRecord, type Parsed } from '@answerwright/core/internal';
import { type Elements, findElements, type TreeNode } from './elements.js';
import { webUrl } from './nodes.js';
import type { PageGraphOptions } from './options.js';
import { homeOf } from './record-nodes.js';
import { createWording } from './wording.js';

/** A page, with all that the parts of its graph are made from. */
export interface Reading {
  document: Document;
  page: Page | undefined;
  elements: Elements;
  options: PageGraphOptions;
  url: string | undefined;
  home: string | undefined;
  title: string | undefined;
  description: string | undefined;
  language: string | undefined;
  /** All the prose of the body that may be published, a line for each run. */
  shown: string;
  plain: (value: unknown) => string | undefined;
  say: (prose: Prose) => string | undefined;
  /** The first of some front matter keys or `<meta>` names that is there. */
  field: (...names: string[]) => unknown;
}

const keyOf = (name: string): string => name.toLowerCase().replace(/[_-]/g, '');

/** The first of some keys that a table has, in any case and with or without `_` and `-`. */
export function pick(table: unknown, ...names: string[]): unknown {
  const entries = Object.entries(isRecord(table) ? table : {}).filter(([, value]) => value !== null && value !== '');
  return names.map((name) => entries.find(([key]) => keyOf(key) === keyOf(name))).find(Boolean)?.[1];
}

export const withDescendants = (section: Section): Section[] => [section, ...section.children.flatMap(withDescendants)];

/** Whether a section's heading, or one above it, matches. The page's title does not count. */
export function standsUnder(section: Section | undefined, pattern: RegExp): boolean {
  if (!section?.heading || section.heading.level === 1) return false;
  return pattern.test(section.heading.text) || standsUnder(section.parent, pattern);
}

export const linkTo = ({ url }: Reading, { anchor }: Section): string | undefined =>
  url && anchor ? `${url}#${encodeURIComponent(anchor)}` : undefined;

function routeOf(path: string): string {
  const route = path
    .replaceAll('\\', '/')
    .replace(/(^|\/)(?:_?index|readme|page)\.(?:mdx?|markdown)$|(^|\/)index\.html?$/i, '$1$2')
    .replace(/\.(?:mdx?|markdown)$/i, '');
  return `./${route.replace(/^\.?\/+/, '').replace(/[#?]/g, encodeURIComponent)}`;
}

function locate({ metadata }: Document, options: PageGraphOptions): Pick<Reading, 'url' | 'home'> {
  const { site, path, record } = options;
  const stated = site ?? webUrl(record?.brand.url);
  const base = stated === undefined ? undefined : homeOf(stated);
  const given = webUrl(options.url, base);
  if (options.url !== undefined && !given)
    throw new UsageError(`“${options.url}” is not a page’s URL; write it in full, or pass \`site\` too.`);
  const routed = path === undefined ? undefined : webUrl(routeOf(path), base);
  const url = (given ?? routed ?? webUrl(metadata.canonical?.value, base))?.replace(/#.*/, '');
  const elsewhere = url && site === undefined && !(base && `${url}/`.startsWith(base));
  return { url, home: elsewhere ? homeOf(new URL(url).origin) : base };
}

function languageOf({ metadata, language }: Document): string | undefined {
  const stated = metadata.language?.value.replaceAll('_', '-');
  if (stated && /^[a-z]{2,3}(?:-[a-z]{4})?(?:-(?:[a-z]{2}|\d{3}))?$/i.test(stated))
    return Intl.getCanonicalLocales(stated)[0];
  return language === 'und' ? undefined : language;
}

export function readPage({ document, page }: Parsed, tree: TreeNode, options: PageGraphOptions): Reading {
  const { metadata, frontMatter, sections } = document;
  const language = languageOf(document);
  const { plain, prose } = createWording(options.record, { at: options.at, locale: language });
  const say = (run: Prose): string | undefined => prose(run, document);
  const meta = Object.fromEntries(
    (page?.head.meta ?? []).map(({ name, content }) => [name, content]).reverse(),
  ) as object;
  const field = (...names: string[]): unknown => pick(frontMatter?.data, ...names) ?? pick(meta, ...names);
  const h1 = sections.find(({ heading }) => heading?.level === 1)?.heading;
  const headline = h1 && say(h1.prose);
  const title = plain(metadata.title?.value);
  return {
    document,
    page,
    elements: findElements(tree),
    options,
    ...locate(document, options),
    // A <title> has the site's name in it too.
    title: page ? (headline ?? plain(field('og:title')) ?? title) : (title ?? headline),
    description: plain(metadata.description?.value) ?? plain(metadata.summary?.value ?? field('og:description')),
    language,
    shown: document.prose.flatMap((run) => say(run) ?? []).join('\n'),
    plain,
    say,
    field,
  };
}
