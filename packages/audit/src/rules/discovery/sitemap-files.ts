import type { Location } from '@answerwright/core';
import type { SitemapEntry } from '../../formats/sitemap.js';
import type { Site } from '../../site/site.js';
import { isHttp, localUrl, parseUrl, withoutFragment } from '../../site/urls.js';
import { placeIn } from './causes.js';

/** The entries of the sitemaps that list pages. */
export function listedPages({ survey }: Site): (SitemapEntry & { file: string })[] {
  return survey.sitemaps.flatMap(({ file, sitemap }) =>
    sitemap && sitemap.kind !== 'index' ? sitemap.entries.map((entry) => ({ ...entry, file })) : [],
  );
}

/** The sitemaps that robots.txt or an index names, by their URL in the survey, with a place that names each. */
export function namedSitemaps({ survey, robots }: Site): Map<string, Location> {
  const named = new Map<string, Location>();
  const add = (url: string, at: Location): unknown => named.set(localUrl(survey, withoutFragment(url)), at);
  for (const { file, sitemap } of survey.sitemaps) {
    if (sitemap?.kind === 'index') for (const entry of sitemap.entries) add(entry.url, placeIn(file, entry));
  }
  for (const line of robots.lines) {
    const url = line.field === 'sitemap' && line.value ? parseUrl(line.value, survey.robots?.url) : undefined;
    if (isHttp(url) && survey.robots) add(url.href, placeIn(survey.robots.file, line));
  }
  return named;
}

/** A sitemap for the examples in the docs. */
export function exampleSitemap(...entries: string[]): string {
  const urls = entries.map((entry) => `  <url>${entry}</url>\n`).join('');
  return `<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${urls}</urlset>\n`;
}
