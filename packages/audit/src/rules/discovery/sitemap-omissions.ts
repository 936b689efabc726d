import type { SitemapProblem } from '../../formats/sitemap.js';
import type { Digest } from '../../site/digest.js';
import type { Site } from '../../site/site.js';
import { localUrl, percentDecode } from '../../site/urls.js';
import { listedPages, namedSitemaps } from './sitemap-files.js';

/** After these, a sitemap may have meant to list more than we could read. */
const LOSSES = new Set<SitemapProblem['code']>(['xml', 'html', 'format', 'noUrl', 'badUrl']);
/** Later pages of a list, search pages and variants by query, which generators leave out on purpose. */
const DERIVED = /\?|\/page[/-]?\d+$|\/search$/;

function everySitemapIsRead(site: Site): boolean {
  const { sitemaps, robots } = site.survey;
  // A robots.txt that could not be read may name more.
  if (robots && (robots.failure || ![200, 404, 410].includes(robots.status))) return false;
  const read = new Set(sitemaps.map(({ url }) => url));
  return (
    // A feed holds only what is recent.
    sitemaps.some(({ sitemap }) => sitemap?.kind === 'urlset' || sitemap?.kind === 'text') &&
    sitemaps.every(({ sitemap, failure }) => !failure && sitemap?.problems.every(({ code }) => !LOSSES.has(code))) &&
    [...namedSitemaps(site).keys()].every((url) => read.has(url))
  );
}

/** One key for the ways to spell a page's URL. Listing the wrong one is another fault than leaving the page out. */
function keyOf(site: Site, url: string): string {
  const path = localUrl(site.survey, url).replace(/^https?:\/\/[^/]*/, '');
  return percentDecode(path).replace(/(?:(?:\/index)?\.html?|\/)$/, '');
}

/** The indexable pages that no sitemap lists, when that can be known. */
export function omittedPages(site: Site): Digest[] {
  if (!everySitemapIsRead(site)) return [];
  const urls = listedPages(site).flatMap(({ url, alternates = [] }) => [url, ...alternates.map((other) => other.url)]);
  if (!urls.some((url) => site.isInternal(url))) return [];
  const reached = new Set(urls.map((url) => site.route(url).page));
  const keys = new Set(urls.map((url) => keyOf(site, url)));
  return site.pages.filter((page) => {
    if (!page.url || reached.has(page) || !site.isInternal(page.url) || !site.isIndexable(page)) return false;
    const key = keyOf(site, page.url);
    return !keys.has(key) && !DERIVED.test(key);
  });
}
