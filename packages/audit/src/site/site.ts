import type { Hop } from '@answerwright/core';
import { parseRobots, type Robots } from '../formats/robots.js';
import { forbidsIndexing } from '../page/robots-directives.js';
import type { Digest } from './digest.js';
import type { Resource, Survey } from './survey-data.js';
import { isInternal, localUrl, withoutFragment } from './urls.js';

/** Where a URL leads. */
export interface Route {
  hops: Hop[];
  url: string;
  /** What the last URL answers, if it was checked. */
  end?: Resource;
  page?: Digest;
  loops: boolean;
}

/** What the site rules read: the pages, and what every URL that they name answers. */
export class Site {
  readonly #byFile: Map<string, Digest>;
  /** The rules of robots.txt. A site without one allows everything. */
  readonly robots: Robots;

  /** `pages` are sorted by file. */
  constructor(
    readonly survey: Survey,
    readonly pages: readonly Digest[],
    readonly now: Date,
    /** The heading ids that the baseline has for a file. */
    readonly anchorsBefore?: (file: string) => readonly string[],
  ) {
    this.#byFile = new Map(pages.map((page) => [page.file, page]));
    this.robots = parseRobots(survey.robots?.text ?? '');
  }

  isInternal(url: string): boolean {
    return isInternal(this.survey, url);
  }

  /** What an absolute URL answers, or nothing when it was not checked. */
  resource(url: string): Resource | undefined {
    return this.survey.resources[localUrl(this.survey, withoutFragment(url))];
  }

  /** The page that an absolute URL ends at, if it was read. */
  pageAt(url: string): Digest | undefined {
    const file = this.resource(url)?.file;
    return file === undefined ? undefined : this.#byFile.get(file);
  }

  /** The way from a URL to its end, through redirects and through pages that only refresh, whose status is 200. */
  route(url: string): Route {
    const hops: Hop[] = [];
    for (let next = url; ;) {
      const end = this.resource(next);
      const page = this.pageAt(next);
      if (end?.redirects) hops.push(...end.redirects);
      if (!end || page?.kind !== 'redirect' || !page.refresh) {
        return { hops, url: end?.url ?? next, end, page, loops: end?.failure?.kind === 'loop' };
      }
      if (hops.some((hop) => hop.url === end.url && hop.status === end.status))
        return { hops, url: end.url, loops: true };
      hops.push({ url: end.url, status: end.status });
      next = page.refresh.url;
    }
  }

  /** Whether a page tells all crawlers, or Google's, not to index it. */
  isNoindex({ robots }: Digest): boolean {
    return robots.some((rule) => ['*', 'googlebot'].includes(rule.agent) && forbidsIndexing(rule, this.now));
  }

  /** Whether a page names another URL as its canonical. */
  defersToAnother(page: Digest): boolean {
    const { canonical, url, file } = page;
    return (
      canonical !== undefined &&
      localUrl(this.survey, canonical.url) !== url &&
      this.resource(canonical.url)?.file !== file
    );
  }

  /** Whether a page asks to be in a search index under its own URL, and may be. */
  isIndexable(page: Digest): boolean {
    if (page.kind !== 'page' || this.isNoindex(page) || this.defersToAnother(page)) return false;
    return page.url === undefined || this.robots.isAllowed(page.url, 'Googlebot');
  }
}
