import type { Limits } from '@answerwright/core';
import type { SiteSource } from '../sources/source.js';
import type { Digest } from './digest.js';
import { isInternal, parseUrl } from './urls.js';

const MOST_SCRIPTS = 20;
const QUOTED_PAGE = /["']([^"'\s#?<>\\]{1,200}\.html?)(?=["'#\\])/g;

/** The scripts that at least half of the pages load. */
export function sharedScripts(pages: readonly Digest[]): string[] {
  const uses = new Map<string, number>();
  for (const { references } of pages) {
    for (const url of references.urls) if (/\.m?js(?:\?|$)/.test(url)) uses.set(url, (uses.get(url) ?? 0) + 1);
  }
  return [...uses].flatMap(([url, count]) => (count * 2 >= pages.length ? url : [])).sort();
}

/** The pages that each of a folder's shared scripts names. Doxygen keeps its menu in one. */
export async function pagesInScripts(
  source: SiteSource,
  pages: readonly Digest[],
  limits: Limits,
): Promise<Record<string, string[]>> {
  const found: Record<string, string[]> = {};
  if (source.info.kind !== 'folder') return found;
  const internal = (url: string): boolean => isInternal(source.info, url);
  for (const url of sharedScripts(pages).filter(internal).slice(0, MOST_SCRIPTS)) {
    const text = (await source.read(url, limits.fileSize))?.text ?? '';
    const named = Array.from(text.matchAll(QUOTED_PAGE), ([, path = '']) => parseUrl(path, url)?.href ?? url);
    found[url] = [...new Set(named)].filter(internal);
  }
  return found;
}
