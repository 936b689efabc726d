import type { Limits } from '@answerwright/core';
import { USUAL_SITEMAPS } from '../site/survey.js';
import type { SiteInfo } from '../site/survey-data.js';
import { isLoopback, parseUrl } from '../site/urls.js';
import { gunzipped, kindOfBody } from './bodies.js';
import type { Answer } from './client.js';
import { isSuccess } from './exchange.js';
import { type Listing, listPages } from './listed-pages.js';
import { folderOf, rootsOf, siteFromCanonical, siteFromListing } from './roots.js';
import type { Seeds } from './seeds.js';
import { type SiteAccess, siteFileOf } from './site-access.js';

/** What the steps of a crawl share. */
export interface Crawl {
  seeds: Seeds;
  info: SiteInfo;
  access: SiteAccess;
  limits: Limits;
  onNotice: (text: string) => void;
}

export function kindOf(answer: Answer): 'page' | 'sitemap' | 'other' | 'failed' {
  if (answer.unasked) return 'other';
  return isSuccess(answer.status) ? kindOfBody(answer.url, answer) : 'failed';
}

/** On loopback, finds the production address in the first page's canonical or in the sitemap, and makes it an alias. */
export async function inferSite(crawl: Crawl, first: Answer): Promise<void> {
  const { access, info, limits } = crawl;
  const landed = new URL(first.url);
  const kind = kindOf(first);
  if (!isLoopback(landed) || (kind !== 'page' && kind !== 'sitemap')) return;
  const statusOf = async (url: string): Promise<number | undefined> => (await access.resolve(url))?.status;
  let site = kind === 'page' && !first.failure ? await siteFromCanonical(first, limits, statusOf) : undefined;
  if (!site) {
    // The sitemaps are named by their production URLs too, so they are looked for at the same paths here.
    const read = (url: string): Promise<string | undefined> => {
      const path = parseUrl(url)?.pathname;
      return path ? sitemapText(crawl, landed.origin + path, first) : Promise.resolve(undefined);
    };
    const { urls } = await listPages(
      kind === 'sitemap' ? [first.url] : await usualSitemaps(crawl),
      read,
      (url) => url,
      100,
    );
    site = await siteFromListing(urls, landed.origin, statusOf);
  }
  if (!site) return;
  Object.assign(info, rootsOf(first.url, site));
  crawl.onNotice(`Taking ${info.root} for a preview of ${site}. Use --site to name another address.`);
}

/** The folder whose links are followed, or nothing when only the given URLs are checked. */
export function crawledFolder({ seeds: { urls, settings }, info }: Crawl, first: Answer): string | undefined {
  if (!settings.crawl || urls.length > 1 || kindOf(first) === 'sitemap') return undefined;
  const folder = folderOf(urls[0], first.url);
  return folder.startsWith(info.root) ? folder : info.root;
}

/** The pages under a folder that the site's own sitemaps list. */
export async function pagesOfSite(crawl: Crawl, isInside: (url: string) => boolean): Promise<Listing> {
  const accept = (url: string): string | undefined => {
    const local = crawl.access.own(url);
    return local && isInside(local) ? local : undefined;
  };
  return listPages(await usualSitemaps(crawl), (url) => sitemapText(crawl, url), accept, enough(crawl));
}

/** The pages of a sitemap that was given as input. */
export async function pagesOfSitemap(crawl: Crawl, sitemap: Answer): Promise<Listing> {
  let foreign = 0;
  const accept = (url: string): string | undefined => {
    const local = crawl.access.own(url);
    if (!local) foreign++;
    return local;
  };
  const listed = await listPages([sitemap.url], (url) => sitemapText(crawl, url, sitemap), accept, enough(crawl));
  if (foreign > 0) {
    crawl.onNotice(
      `${sitemap.url} lists URLs of another site, ${foreign} in all, which were not checked. For a preview, use --site.`,
    );
  }
  return listed;
}

/** Some listed URLs turn out to be redirects or downloads, so more are taken than the limit allows. */
function enough({ seeds }: Crawl): number {
  return seeds.settings.maxPages * 2 + 1000;
}

/** Those that robots.txt names, and when none of them is on this site, the first that is at a usual place. */
async function usualSitemaps({ access, info, limits }: Crawl): Promise<readonly string[]> {
  const named = await access.robots.sitemaps(new URL(info.root).origin);
  if (named.some((url) => access.own(url))) return named;
  for (const name of USUAL_SITEMAPS) {
    const file = await access.read(info.root + name, limits.sitemapSize);
    if (file && /<(?:\w+:)?(?:urlset|sitemapindex)\b/.test(file.text.slice(0, 8192))) return [...named, file.url];
  }
  return named;
}

async function sitemapText({ access, limits }: Crawl, url: string, given?: Answer): Promise<string | undefined> {
  const atHand = given?.url === url && kindOf(given) === 'sitemap';
  const file = atHand
    ? siteFileOf(url, gunzipped(given, limits.sitemapSize))
    : await access.read(url, limits.sitemapSize);
  return file?.text;
}
