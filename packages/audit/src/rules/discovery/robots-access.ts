import { CRAWLERS } from '@answerwright/core/internal';
import { obeyedToken } from '../../formats/robots.js';
import type { Site } from '../../site/site.js';
import { listedPages } from './sitemap-files.js';

/** The root, and the pages that are meant to be found, whether read or only listed in a sitemap. */
export function publicUrls(site: Site): string[] {
  const read = site.pages.flatMap((page) => (page.kind === 'page' && !site.isNoindex(page) ? (page.url ?? []) : []));
  const listed = listedPages(site).flatMap(({ url }) => (site.pageAt(url) ? [] : url));
  return [...new Set([site.survey.root, ...read, ...listed])].filter((url) => site.isInternal(url));
}

/** Whether robots.txt leaves a token none of the URLs. */
export function shutsOut({ robots }: Site, token: string, urls: readonly string[]): boolean {
  return !urls.some((url) => robots.isAllowed(url, token));
}

/** The tokens under which search crawlers may fetch any of the URLs. With none, the site is closed to search. */
export function admittedTokens(site: Site, urls: readonly string[]): string[] {
  const tokens = CRAWLERS.filter(({ purpose }) => purpose === 'search').map((each) => obeyedToken(site.robots, each));
  return [...new Set(tokens)].filter((token) => !shutsOut(site, token, urls));
}
