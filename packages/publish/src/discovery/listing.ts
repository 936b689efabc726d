// What every discovery file agrees on: which pages it lists, in what order, and under which names.
import { UsageError } from '@answerwright/core';
import { compareText } from '@answerwright/core/internal';
import { isSentence } from './markdown-text.js';
import { absoluteUrl, type SitePage } from './site-page.js';

/** A site, as llms.txt and feeds introduce it. */
export interface SiteIdentity {
  /** The public URL of the site's root, with its base path if it has one. */
  site: string;
  title: string;
  description?: string;
}

/** The URL of a site's root, ending in a slash. */
export function rootOf(site: string): string {
  const { origin, pathname } = new URL(absoluteUrl(site, 'site'));
  return origin + pathname.replace(/\/?$/, '/');
}

/** The indexable pages, each once, by URL. */
export function listed<Page extends Pick<SitePage, 'url'> & Partial<SitePage>>(pages: Iterable<Page>): Page[] {
  const byUrl = new Map<string, Page>();
  for (const page of pages) {
    const url = absoluteUrl(page.url, 'url').replace(/#.*/, '');
    if (page.indexable !== false && !byUrl.has(url)) byUrl.set(url, { ...page, url });
  }
  return [...byUrl.values()].sort((a, b) => compareText(a.url, b.url));
}

/** A page's title without the name of the site, which HTML titles add to their H1. */
export function nameOf({ title, sections }: SitePage): string {
  const h1 = sections.find(({ level }) => level === 1)?.heading;
  return h1 && title.startsWith(h1) && /^ [|–—·•»-] /.test(title.slice(h1.length)) ? h1 : title;
}

/** A page's description, or else its opening sentence. Later sections are about their own headings. */
export function descriptionOf({ description, sections }: SitePage): string | undefined {
  const opening = sections.filter(({ text }) => text).filter(({ level }, index) => index === 0 || level === 1);
  return description ?? opening.find(({ summary }) => isSentence(summary))?.summary;
}

/** Whether a URL is that of a folder's own page. */
export function isIndexOf(folder: string, url: string): boolean {
  return url.replace(/\/(?:index\.html?)?$/, '') === folder.replace(/\/$/, '');
}

/** The last day or moment that a page says it changed. */
export function modifiedOf({
  url,
  published,
  updated,
}: Pick<SitePage, 'url' | 'published' | 'updated'>): string | undefined {
  const dates = [published, updated].flatMap((date) => date ?? []);
  for (const date of dates) {
    const day = /^(\d{4}-\d\d-\d\d)(?:T\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d))?$/.exec(date)?.[1];
    if (!day || Number.isNaN(Date.parse(date)) || !new Date(day).toISOString().startsWith(day))
      throw new UsageError(`${url}: “${date}” is not a date; write it as 2026-03-01 or 2026-03-01T09:30:00Z.`);
  }
  return dates.sort((a, b) => Date.parse(a) - Date.parse(b)).at(-1);
}
