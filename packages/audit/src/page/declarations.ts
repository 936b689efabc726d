// The canonical and the translations that a page declares, in its markup and in its Link header.
import type { LinkTag, MetaTag, Page } from '@answerwright/core';
import { attribute, indexOf } from '@answerwright/document/internal';
import { parseUrl } from '../site/urls.js';

/** A `<link>`, or an entry of the Link header, which has no `tag`. */
export interface Declared {
  href: string;
  hreflang?: string;
  tag?: LinkTag;
}

const HEADER_LINK = /<([^<>]*)>((?:\s*;\s*[^\s;,=]+(?:\s*=(?:\s*(?:"[^"]*"|[^\s;,]+))?)?)*)/g;

function declared(page: Page, rel: string): Declared[] {
  const tags = page.head.links
    .filter((tag) => tag.rel.includes(rel))
    .map((tag) => ({ href: tag.href?.trim() ?? '', hreflang: attribute(tag.element, 'hrefLang'), tag }));
  const headers = [...(page.headers?.link ?? '').matchAll(HEADER_LINK)].flatMap(([, href = '', parameters = '']) => {
    const read = (name: string): string | undefined =>
      new RegExp(`;\\s*${name}\\s*=\\s*("[^"]*"|[^\\s;,]*)`, 'i').exec(parameters)?.[1]?.replaceAll('"', '');
    return read('rel')?.toLowerCase().split(/\s+/).includes(rel) ? { href, hreflang: read('hreflang') } : [];
  });
  return [...tags, ...headers];
}

/** Also those outside the head, which do not count. */
export function canonicalsOf(page: Page): Declared[] {
  return declared(page, 'canonical');
}

/** Also those outside the head, which do not count. A feed in another language is not a translation. */
export function alternatesOf(page: Page): (Declared & { hreflang: string })[] {
  return declared(page, 'alternate').flatMap(({ hreflang, ...rest }) => {
    const type = rest.tag && attribute(rest.tag.element, 'type');
    return hreflang === undefined || (type && !/html/i.test(type)) ? [] : { ...rest, hreflang };
  });
}

export function counts({ tag }: Declared): boolean {
  return tag?.inHead ?? true;
}

/** The first `<meta>` of a name that says something. */
export function metaOf({ head }: Page, name: string): MetaTag | undefined {
  return head.meta.find((tag) => tag.name === name && tag.content.trim() !== '');
}

/** What the page's relative URLs are resolved against, if that is known. */
export function baseOf(page: Page): string | undefined {
  const href = indexOf(page)
    .all('base')
    .map((element) => attribute(element, 'href'))
    .find((value) => value !== undefined);
  return (href === undefined ? undefined : parseUrl(href, page.url)?.href) ?? page.url;
}
