import type { Limits } from '@answerwright/core';
import { parseLlmsTxt } from '../formats/llms-txt.js';
import { parseRobots } from '../formats/robots.js';
import { parseSitemap } from '../formats/sitemap.js';
import type { SiteSource } from '../sources/source.js';
import type { Digest } from './digest.js';
import { pagesInScripts } from './script-menus.js';
import type { SiteFile, SitemapFile, Survey } from './survey-data.js';
import { isHttp, isInternal, localUrl, parseUrl, UNKNOWN_ORIGIN, withoutFragment } from './urls.js';

/** Where generators put a sitemap. */
export const USUAL_SITEMAPS = ['sitemap.xml', 'sitemap_index.xml', 'sitemap-index.xml'];
const MAX_SITEMAPS = 1000;
const BATCH = 2000;

/** The survey of pages that belong to no site. */
export function emptySurvey(): Survey {
  return { kind: 'folder', root: `${UNKNOWN_ORIGIN}/`, aliases: [], complete: false, resources: {}, sitemaps: [] };
}

function absolute(written: string, base?: string): string[] {
  const url = parseUrl(written, base);
  return isHttp(url) ? [withoutFragment(url.href)] : [];
}

/** A catch-all route answers any name with a page. */
function isThere(found: SiteFile | undefined): found is SiteFile {
  return found?.status === 200
    ? !/^\s*<(?:!doctype html|html)/i.test(found.text.slice(0, 200))
    : found?.failure?.kind === 'too-large';
}

async function readSitemaps(source: SiteSource, robots: SiteFile | undefined, limits: Limits): Promise<SitemapFile[]> {
  const { info } = source;
  const sitemaps: SitemapFile[] = [];
  const seen = new Set<string>();

  async function visit(written: string, namedBy?: string, guessed = false): Promise<void> {
    const url = localUrl(info, written);
    if (seen.has(url) || seen.size >= MAX_SITEMAPS || !url.startsWith(new URL('/', info.root).href)) return;
    seen.add(url);
    const found = await source.read(url, limits.sitemapSize);
    if (!found || (guessed && !isThere(found))) return;
    const { text, ...rest } = found;
    const sitemap = found.status === 200 ? parseSitemap(text) : undefined;
    sitemaps.push({ ...rest, namedBy, sitemap });
    if (sitemap?.kind !== 'index') return;
    for (const child of sitemap.entries.flatMap((entry) => absolute(entry.url))) await visit(child, url);
  }

  for (const url of source.sitemaps ?? []) await visit(url);
  for (const url of parseRobots(robots?.text ?? '').sitemaps.flatMap((written) => absolute(written, robots?.url))) {
    await visit(url, robots?.url);
  }
  for (const name of USUAL_SITEMAPS)
    if (!sitemaps.some(({ sitemap }) => sitemap)) await visit(info.root + name, undefined, true);
  return sitemaps;
}

/** Reads a site's own files, and asks what each URL that they or the pages name answers. */
export async function surveySite(
  source: SiteSource,
  pages: readonly Digest[],
  { limits, external }: { limits: Limits; external?: Pick<SiteSource, 'resolve'> },
): Promise<Survey> {
  const { info } = source;
  const origin = new URL('/', info.root).href;
  const robots = await source.read(`${origin}robots.txt`, limits.responseSize);
  const sitemaps = await readSitemaps(source, robots, limits);
  const llms = [await source.read(`${info.root}llms.txt`, limits.responseSize)].find(isThere);

  const targets = new Set<string>();
  const images = new Set(pages.flatMap(({ card }) => card.images.map(({ url }) => localUrl(info, url))));
  const add = (url: string): unknown => targets.add(localUrl(info, url));
  for (const { url, references, canonical, refresh, alternates } of pages) {
    references.urls.forEach(add);
    for (const stated of [canonical, refresh, ...alternates, url ? { url } : undefined]) if (stated) add(stated.url);
  }
  images.forEach(add);
  const inScripts = await pagesInScripts(source, pages, limits);
  Object.values(inScripts).flat().forEach(add);
  for (const { sitemap } of sitemaps) {
    for (const { url } of sitemap?.kind === 'index' ? [] : (sitemap?.entries ?? [])) absolute(url).forEach(add);
  }
  for (const { url } of llms ? parseLlmsTxt(llms.text).links : []) absolute(url, llms?.url).forEach(add);

  const resources: Survey['resources'] = {};
  async function resolve(url: string): Promise<void> {
    const options = { measure: images.has(url) };
    const own = url.startsWith(origin) ? await source.resolve(url, options) : undefined;
    const foreign = !isInternal(info, url) && !url.startsWith(UNKNOWN_ORIGIN);
    const found = own ?? (foreign ? await external?.resolve(url, options) : undefined);
    if (found) resources[url] = found;
  }
  const all = [...targets];
  for (let from = 0; from < all.length; from += BATCH) await Promise.all(all.slice(from, from + BATCH).map(resolve));
  return { ...info, complete: source.complete(), resources, robots, sitemaps, llms, inScripts };
}

/** Joins the surveys that shards made of one site, each for its own pages. */
export function joinSurveys(surveys: readonly Survey[]): Survey {
  const resources: Survey['resources'] = {};
  for (const [url, resource] of surveys.flatMap((survey) => Object.entries(survey.resources))) {
    // Only a shard that has a URL as a card's image has measured it.
    if (!resources[url]?.image) resources[url] = resource;
  }
  const inScripts = Object.fromEntries(surveys.flatMap((survey) => Object.entries(survey.inScripts ?? {})));
  return {
    ...(surveys[0] ?? emptySurvey()),
    resources,
    inScripts,
    complete: surveys.every(({ complete }) => complete),
  };
}
