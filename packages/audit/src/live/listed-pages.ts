import { parseSitemap } from '../formats/sitemap.js';
import { isHttp, parseUrl } from '../site/urls.js';
import { bare } from './client.js';

/** The URLs in some sitemaps, in their order. */
export interface Listing {
  urls: string[];
  /** False when reading stopped early. */
  whole: boolean;
}

/** An index may name 50,000 sitemaps, and a server may invent nested ones without end. */
const MOST_SITEMAPS = 200;

/** Reads sitemaps, and those that they name, until `enough` URLs have passed `accept`. */
export async function listPages(
  sitemaps: readonly string[],
  read: (url: string) => Promise<string | undefined>,
  accept: (url: string) => string | undefined,
  enough: number,
): Promise<Listing> {
  const pending = new Set(sitemaps);
  const urls = new Set<string>();
  let count = 0;
  // A set's iterator also visits what is added on the way.
  for (const sitemap of pending) {
    if (count++ >= MOST_SITEMAPS) return { urls: [...urls], whole: false };
    const text = await read(sitemap);
    if (!text) continue;
    const { kind, entries } = parseSitemap(text);
    for (const entry of entries) {
      const url = parseUrl(entry.url);
      if (!isHttp(url)) continue;
      if (kind === 'index') pending.add(bare(url));
      const page = kind === 'index' ? undefined : accept(bare(url));
      if (page === undefined || urls.has(page)) continue;
      if (urls.size >= enough) return { urls: [...urls], whole: false };
      urls.add(page);
    }
  }
  return { urls: [...urls], whole: true };
}
