import type { Limits } from '@answerwright/core';
import type { SiteSource } from '../sources/source.js';
import type { Digest } from './digest.js';
import { isInternal, parseUrl } from './urls.js';

const MOST_SCRIPTS = 20;
const QUOTED_PAGE = /["']([^"'\s#?<>\\]{1,200}\.html?)(?=["'#\\])/g;

/** The pages that a folder's shared scripts name. Doxygen keeps its menu in one. */
export async function pagesInScripts(source: SiteSource, pages: readonly Digest[], limits: Limits): Promise<string[]> {
  if (source.info.kind !== 'folder') return [];
  const uses = new Map<string, number>();
  for (const { references } of pages) {
    for (const url of references.urls) if (/\.m?js(?:\?|$)/.test(url)) uses.set(url, (uses.get(url) ?? 0) + 1);
  }
  const shared = [...uses].filter(([url, count]) => count * 2 >= pages.length && isInternal(source.info, url));
  const named = new Set<string>();
  for (const [url] of shared.slice(0, MOST_SCRIPTS)) {
    const script = await source.read(url, limits.fileSize);
    for (const [, path = ''] of script?.text.matchAll(QUOTED_PAGE) ?? []) named.add(parseUrl(path, url)?.href ?? url);
  }
  return [...named].filter((url) => isInternal(source.info, url));
}
