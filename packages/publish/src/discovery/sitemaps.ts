import { UsageError } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { listed, modifiedOf, rootOf } from './listing.js';
import { absoluteUrl, type SitePage } from './site-page.js';
import { element, emptyElement, XML_DECLARATION } from './xml.js';

/** What a sitemap needs of a page. Any `SitePage` will do. */
export type SitemapPage = Pick<SitePage, 'url'> &
  Partial<Pick<SitePage, 'published' | 'updated' | 'alternates' | 'indexable'>>;

/** An entry of Next.js's `MetadataRoute.Sitemap`. */
export interface SitemapEntry {
  url: string;
  lastModified?: string;
  alternates?: { languages: Record<string, string> };
}

/** Where sitemaps are served, and how large each may be. */
export interface SitemapOptions {
  /** The public URL of the site's root, with its base path if it has one. */
  site: string;
  /** The default and the most is 50,000. */
  maxUrls?: number;
  /** The default and the most is 52,428,800. */
  maxBytes?: number;
}

// The limits of sitemaps.org/protocol.html.
const MAX_URLS = 50_000;
const MAX_BYTES = 52_428_800;
export const MAX_URL_LENGTH = 2047;

const NAMESPACE = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"';
const OPEN = `${XML_DECLARATION}<urlset ${NAMESPACE} xmlns:xhtml="http://www.w3.org/1999/xhtml">\n`;
const CLOSE = '</urlset>\n';

/** The indexable pages in the shape that Next.js's `app/sitemap.ts` returns. */
export function sitemapEntries(pages: Iterable<SitemapPage>): SitemapEntry[] {
  const all = [...pages];
  const shown = listed(all);
  const hidden = new Set(all.flatMap(({ url, indexable }) => (indexable === false ? absoluteUrl(url, 'url') : [])));
  for (const { url } of shown) hidden.delete(url);
  return shown.map((page) => {
    const lastModified = modifiedOf(page);
    const languages = (page.alternates ?? [])
      .map(({ hreflang, url }): [string, string] => [hreflang, absoluteUrl(url, `${page.url}: alternate`)])
      .filter(([, url]) => !hidden.has(url));
    return {
      url: page.url,
      ...(lastModified ? { lastModified } : {}),
      ...(languages.some(([, url]) => url !== page.url)
        ? { alternates: { languages: Object.fromEntries(languages) } }
        : {}),
    };
  });
}

function lineOf({ url, lastModified, alternates }: SitemapEntry, root: string): string {
  if (!url.startsWith(root) && `${url}/` !== root) throw new UsageError(`${url} cannot be in a sitemap of ${root}.`);
  if (url.length > MAX_URL_LENGTH)
    throw new UsageError(`${excerpt(url)} is too long for a sitemap, which allows ${MAX_URL_LENGTH} characters.`);
  const links = Object.entries(alternates?.languages ?? {}).map(([hreflang, href]) =>
    emptyElement('xhtml:link', { rel: 'alternate', hreflang, href }),
  );
  return `  <url>${element('loc', url)}${element('lastmod', lastModified)}${links.join('')}</url>\n`;
}

function limit(name: string, most: number, value = most): number {
  if (Number.isInteger(value) && value >= 1 && value <= most) return value;
  throw new UsageError(`${name}: expected a whole number from 1 to ${most}.`);
}

/**
 * The sitemap of the indexable pages, by file name. Past a limit, `sitemap.xml` is an index of `sitemap-1.xml` and so
 * on. With no page there is no file, since an empty sitemap is invalid.
 */
export function sitemaps(pages: Iterable<SitemapPage>, options: SitemapOptions): { name: string; text: string }[] {
  const root = rootOf(options.site);
  const maxUrls = limit('maxUrls', MAX_URLS, options.maxUrls);
  const room = limit('maxBytes', MAX_BYTES, options.maxBytes) - OPEN.length - CLOSE.length;
  const encoder = new TextEncoder();
  const parts: { lines: string[]; bytes: number }[] = [];
  for (const entry of sitemapEntries(pages)) {
    const line = lineOf(entry, root);
    const bytes = /[^\n -~]/.test(line) ? encoder.encode(line).length : line.length;
    if (bytes > room) throw new UsageError(`maxBytes: the entry of ${entry.url} alone does not fit in a sitemap.`);
    const part = parts.at(-1);
    if (part && part.lines.length < maxUrls && part.bytes + bytes <= room) {
      part.lines.push(line);
      part.bytes += bytes;
    } else parts.push({ lines: [line], bytes });
  }
  if (parts.length > MAX_URLS)
    throw new UsageError(`An index cannot list ${parts.length} sitemaps; raise maxUrls or maxBytes.`);

  const files = parts.map(({ lines }, index) => ({
    name: parts.length === 1 ? 'sitemap.xml' : `sitemap-${index + 1}.xml`,
    text: OPEN + lines.join('') + CLOSE,
  }));
  if (files.length <= 1) return files;
  // A part also changes when a page leaves it, so its pages' dates are no true lastmod for it.
  const lines = files.map(({ name }) => `  <sitemap>${element('loc', root + name)}</sitemap>\n`);
  return [
    { name: 'sitemap.xml', text: `${XML_DECLARATION}<sitemapindex ${NAMESPACE}>\n${lines.join('')}</sitemapindex>\n` },
    ...files,
  ];
}
