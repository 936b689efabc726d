import { UsageError } from '@answerwright/core';
import type { openLiveSite } from './live/crawler.js';
import { parseUrl } from './site/urls.js';
import type { SiteSource } from './sources/source.js';

export function isUrl(input: string): boolean {
  return /^https?:\/\//i.test(input);
}

/** The path that a config's globs see for a page of a live site. */
export function pathOfUrl(url: string): string {
  return parseUrl(url)?.pathname.slice(1) ?? url;
}

/** One source for each origin, opened when it is asked for. */
export async function* openUrls(
  urls: readonly string[],
  options: Parameters<typeof openLiveSite>[1],
): AsyncGenerator<SiteSource> {
  const byOrigin = new Map<string, string[]>();
  for (const url of urls) {
    const origin = parseUrl(url)?.origin;
    if (!origin) throw new UsageError(`${url.replace(/\/\/[^/]*@/, '//')}: not a valid URL.`);
    byOrigin.set(origin, [...(byOrigin.get(origin) ?? []), url]);
  }
  if (byOrigin.size > 1 && Object.keys(options.headers ?? {}).length > 0) {
    throw new UsageError('Custom headers go to one origin only, and these URLs have several. Check each by itself.');
  }
  const { openLiveSite: open } = await import('./live/crawler.js');
  for (const seeds of byOrigin.values()) yield open(seeds, urls.length > 1 ? { ...options, crawl: false } : options);
}

/** One URL's text. The HTTP client is loaded only when it is needed. */
export const fetchText: typeof import('./live/fetch-text.js').fetchText = async (url, options) =>
  (await import('./live/fetch-text.js')).fetchText(url, options);
