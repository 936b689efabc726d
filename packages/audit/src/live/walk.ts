import { counted } from '@answerwright/core/internal';
import type { Digest } from '../site/digest.js';
import { referencesOf } from '../site/references.js';
import { isDownload } from './bodies.js';
import type { Answer } from './client.js';
import { isSuccess } from './exchange.js';
import { createFrontier } from './frontier.js';
import { type Crawl, crawledFolder, kindOf, pagesOfSite, pagesOfSitemap } from './plan.js';

/** The pages of a live site, in an order that timing does not change. */
export interface Walk {
  /** The next page or failed URL to check, or nothing at the end. */
  next(): Promise<Answer | undefined>;
  follow(digest: Digest): void;
  complete(): boolean;
  /** The seeds that turned out to be sitemaps. */
  sitemaps: string[];
}

export async function startWalk(crawl: Crawl, firstAnswer: Answer): Promise<Walk> {
  const { seeds, access, info, onNotice } = crawl;
  const { maxPages, concurrency } = seeds.settings;
  const folder = crawledFolder(crawl, firstAnswer);
  const isInside = (url: string): boolean => folder !== undefined && `${url}/`.startsWith(folder);
  const given = new Set(seeds.urls);
  const siteListing = folder && kindOf(firstAnswer) === 'page' ? await pagesOfSite(crawl, isInside) : undefined;
  /** URLs that get a verdict whatever they answer. */
  const promised = new Set([...given, ...(siteListing?.urls ?? [])]);
  /** Canonicals and translations, which are checked outside the folder too. */
  const declared = new Set<string>();
  const checked = new Set<string>();
  /** Those of `checked` that are pages. A redirect to one of them needs no second request. */
  const served = new Set<string>();
  const sitemaps: string[] = [];
  let whole = folder === info.root && siteListing?.whole === true;
  let cutShort = siteListing?.whole === false;
  let first: Answer | undefined = firstAnswer;
  let listed = siteListing?.urls ?? [];

  const isKnown = (url: string): boolean => checked.has(url);
  const frontier = createFrontier(
    (url) => access.visit(url, { sitemap: given.has(url), isKnown: (target) => served.has(target) }),
    (url) => isKnown(url) || url === seeds.urls[0],
  );
  for (const url of given) frontier.add(url);

  async function takeSitemap(answer: Answer): Promise<void> {
    sitemaps.push(answer.url);
    const listing = await pagesOfSitemap(crawl, answer);
    cutShort ||= !listing.whole;
    for (const url of listing.urls) {
      promised.add(url);
      frontier.add(url);
    }
  }

  /** Whether an answer is one to check. */
  async function admit(url: string, answer: Answer): Promise<boolean> {
    access.learn(url, answer);
    const kind = kindOf(answer);
    if (kind === 'sitemap' && given.has(url)) await takeSitemap(answer);
    if (kind === 'other' && given.has(url) && given.size > 1 && !isKnown(access.own(answer.url) ?? '')) {
      onNotice(`${url} was not checked: ${answer.unasked ? `it leads to ${answer.url}` : 'it is not HTML'}.`);
    }
    if (kind === 'sitemap' || kind === 'other' || isKnown(answer.url)) return false;
    // A page that is there and could not be read may hold the only link to another.
    const unread = answer.failure
      ? !/^(?:loop|blocked)$/.test(answer.failure.kind)
      : answer.status >= 500 || answer.status === 429;
    if (unread) whole = false;
    if (promised.has(url)) return true;
    return (isInside(answer.url) || declared.has(url)) && (kind === 'page' || answer.status >= 500);
  }

  async function take(): Promise<{ url: string; answer: Answer } | undefined> {
    const answer = first;
    first = undefined;
    if (answer) return { url: seeds.urls[0], answer };
    // The first page's links come before the sitemap's pages, since under a limit they matter more.
    for (const url of listed) frontier.add(url);
    listed = [];
    return frontier.next(Math.min(concurrency * 2, maxPages - checked.size + 1));
  }

  return {
    sitemaps,
    complete: () => whole,
    async next() {
      for (let taken; (taken = await take());) {
        if (!(await admit(taken.url, taken.answer))) continue;
        if (checked.size >= maxPages) {
          whole = false;
          onNotice(
            `Stopped at the limit of ${counted(maxPages, 'page')}; the site has more. Raise --max-pages to check them.`,
          );
          return undefined;
        }
        checked.add(taken.answer.url);
        if (isSuccess(taken.answer.status)) served.add(taken.answer.url);
        return taken.answer;
      }
      if (cutShort)
        onNotice('The sitemaps are too many or too long to read in full, so some listed pages were not checked.');
      return undefined;
    },
    follow(digest) {
      if (!isInside(digest.file)) return;
      const wanted = (url: string): boolean => isInside(access.own(url) ?? '') && !isDownload(url);
      const links = referencesOf(digest, wanted).flatMap(({ url, role }) => (role === 'link' ? [url] : []));
      if (digest.refresh && wanted(digest.refresh.url)) links.push(digest.refresh.url);
      for (const url of links) frontier.add(access.own(url) ?? url);
      for (const stated of [digest.canonical, ...digest.alternates]) {
        const url = stated && access.own(stated.url);
        if (!url || isDownload(url)) continue;
        declared.add(url);
        frontier.add(url);
      }
    },
  };
}
