// Where a live site starts, how far a crawl reaches, and which production address a preview stands for.
import type { Limits } from '@answerwright/core';
import { parseDocument } from '@answerwright/document';
import type { SiteInfo } from '../site/survey-data.js';
import { isHttp, parseUrl } from '../site/urls.js';
import { textOfBody } from './bodies.js';
import type { Answer } from './client.js';
import { readHttpUrl } from './seeds.js';

type Roots = Pick<SiteInfo, 'root' | 'aliases'>;
type StatusOf = (url: string) => Promise<number | undefined>;

/** The roots for a page of a site. A preview may keep the base path of production, or serve the site at `/`. */
export function rootsOf(page: string, site: string | undefined): Roots {
  const { origin, pathname } = new URL(page);
  if (site === undefined) return { root: `${origin}/`, aliases: [] };
  const production = readHttpUrl(site);
  const base = production.pathname.replace(/\/?$/, '/');
  const root = origin + (`${pathname}/`.startsWith(base) ? base : '/');
  return { root, aliases: production.origin === origin ? [] : [production.origin + base] };
}

/** Whether two URLs differ at most in scheme and `www`, so that neither is a preview of the other. */
export function isSameHost(one: string, other: string): boolean {
  const hostOf = (url: string): string => readHttpUrl(url).host.replace(/^www\./, '');
  return hostOf(one) === hostOf(other);
}

/** The folder that a crawl stays in. `/` that leads to `/en/` still means the whole site; `/docs` that leads to `/docs/` does not. */
export function folderOf(seed: string, landed: string): string {
  const { origin, pathname } = new URL(landed);
  const folders = [`${new URL(seed).pathname}/`, new URL('.', seed).pathname];
  return origin + (folders.find((folder) => pathname.startsWith(folder)) ?? new URL('.', landed).pathname);
}

const trimmed = (path: string): string => path.replace(/(?:\/index)?\.html?$|\/$/, '');

/** The production root that a preview's page gives away. A canonical to some other page, as in syndication, gives none. */
export async function siteFromCanonical(page: Answer, limits: Limits, statusOf: StatusOf): Promise<string | undefined> {
  const canonical = canonicalOf(page, limits);
  const { origin, pathname } = new URL(page.url);
  if (!isHttp(canonical) || canonical.origin === origin) return undefined;
  const [there, here] = [trimmed(canonical.pathname), trimmed(pathname)];
  if (there === here && here !== '' && (await statusOf(`${origin}/`)) === 404) {
    // A preview with nothing at its root is served under its base path.
    return `${canonical.origin}/${pathname.split('/')[1] ?? ''}/`;
  }
  if (there === here || there === '') return `${canonical.origin}/`;
  if (!there.endsWith(here)) return undefined;
  const served = (await statusOf(origin + canonical.pathname)) === 200;
  return `${canonical.origin}${served ? '' : there.slice(0, there.length - here.length)}/`;
}

function canonicalOf(answer: Answer, limits: Limits): URL | undefined {
  try {
    const { page } = parseDocument(textOfBody(answer), { format: 'html', limits });
    return parseUrl(page?.head.links.find(({ rel }) => rel.includes('canonical'))?.href ?? '', answer.url);
  } catch {
    // The page gets its finding when it is checked.
    return undefined;
  }
}

/** The production root of a preview whose sitemap lists these URLs. */
export async function siteFromListing(
  urls: readonly string[],
  origin: string,
  statusOf: StatusOf,
): Promise<string | undefined> {
  const parsed = urls.map((url) => new URL(url));
  if (parsed.some((url) => url.origin === origin)) return undefined;
  const [top] = parsed.filter((url) => url.origin === parsed[0]?.origin).sort((a, b) => a.href.length - b.href.length);
  if (!top) return undefined;
  const folder = new URL('.', top).href;
  const underBase = urls.every((url) => url.startsWith(folder)) && (await statusOf(origin + top.pathname)) === 404;
  return underBase ? folder : `${top.origin}/`;
}
