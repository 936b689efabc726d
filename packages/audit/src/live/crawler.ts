import { type Delivery, type Limits, type Source, UsageError } from '@answerwright/core';
import { createSource, limitExceeded } from '@answerwright/core/internal';
import type { SiteInfo } from '../site/survey-data.js';
import type { SiteSource, SourcePage } from '../sources/source.js';
import { gunzipped, textOfBody } from './bodies.js';
import { type Answer, type Client, createClient } from './client.js';
import { isSuccess } from './exchange.js';
import { type LiveRenderer, openLiveRenderer } from './live-renderer.js';
import type { CrawlOptions } from './options.js';
import { type Crawl, inferSite, kindOf } from './plan.js';
import { isSameHost, rootsOf } from './roots.js';
import { cannotFetch, readSeeds } from './seeds.js';
import { createSiteAccess } from './site-access.js';
import { startWalk } from './walk.js';

/** A check of part of a site asks for only so many URLs that none of its pages names. A sitemap may list millions. */
const SPARE_LOOKUPS = 100;

/** Opens a live site from URLs of one origin: a page to crawl from, several pages, or sitemaps. */
export async function openLiveSite(
  urls: string[],
  options: CrawlOptions & { site?: string; limits: Limits; onNotice(text: string): void },
): Promise<SiteSource> {
  const { site, limits } = options;
  const onNotice = (text: string): void => options.onNotice(text);
  const seeds = readSeeds(urls, options);
  const [seed] = seeds.urls;
  const info: SiteInfo = { kind: 'live', ...rootsOf(seed, site && !isSameHost(seed, site) ? site : undefined) };
  const client = createClient(seeds.settings, seeds.origin);
  const crawl: Crawl = {
    seeds,
    info,
    limits,
    onNotice,
    access: createSiteAccess(client, seeds, info, { limits, onNotice }),
  };
  let renderer: LiveRenderer | undefined;
  const close = async (): Promise<void> => {
    client.close();
    await renderer?.close();
  };

  try {
    if (seeds.settings.render) renderer = await openLiveRenderer(crawl);
    const first = await enter(crawl, client, site);
    const walk = await startWalk(crawl, first);
    let upcoming = await walk.next();
    if (!upcoming) throw nothingToCheck(crawl, first, walk.sitemaps);
    const named = new Set<string>();
    let spare = SPARE_LOOKUPS;
    return {
      info,
      sitemaps: walk.sitemaps,
      async *pages(): AsyncGenerator<SourcePage> {
        for (; upcoming; upcoming = await walk.next()) {
          const answer = upcoming;
          yield { file: answer.url, read: () => sourceOf(answer, crawl, renderer) };
        }
      },
      follow(digest) {
        const { references, canonical, refresh, alternates, card } = digest;
        const stated = [canonical, refresh, ...alternates, ...card.images].flatMap((found) => found?.url ?? []);
        for (const url of [...references.urls, ...stated]) named.add(crawl.access.own(url) ?? '');
        walk.follow(digest);
      },
      complete: () => walk.complete(),
      resolve(url, how) {
        const local = crawl.access.own(url);
        const due = local && (walk.complete() || named.has(local) || crawl.access.knows(local) || spare-- > 0);
        return due ? crawl.access.resolve(url, how) : Promise.resolve(undefined);
      },
      read: crawl.access.read,
      close,
    };
  } catch (thrown) {
    await close();
    throw thrown;
  }
}

/** Fetches the first seed and settles the site's root by where it leads. */
async function enter(crawl: Crawl, client: Client, site: string | undefined): Promise<Answer> {
  const { seeds, info, access, onNotice } = crawl;
  const [seed] = seeds.urls;
  const first = await access.enter(seed);
  const { origin } = new URL(first.url);
  if (seeds.urls.length === 1 && (first.unasked || !client.hasAnswered(origin))) throw cannotFetch(seed, first);
  if (first.unasked) return first;
  Object.assign(info, rootsOf(first.url, site));
  if (origin !== seeds.origin) {
    const withheld =
      Object.keys(seeds.settings.headers).length > 0 ? ' Headers and credentials are not sent there.' : '';
    onNotice(`${seed} redirects to ${origin}, so that site is checked.${withheld}`);
  }
  if (first.failure?.kind === 'blocked') onNotice(`${first.url} was not fetched: ${first.failure.reason}.`);
  if (site === undefined) await inferSite(crawl, first);
  return first;
}

function nothingToCheck({ seeds: { urls }, limits }: Crawl, first: Answer, sitemaps: string[]): UsageError {
  const { failure } = kindOf(first) === 'sitemap' ? gunzipped(first, limits.sitemapSize) : first;
  if (first.unasked || failure) return cannotFetch(urls[0], { ...first, failure });
  if (sitemaps.length > 0)
    return new UsageError(`${sitemaps.join(', ')}: no page of this site could be read from the sitemap.`);
  return new UsageError(
    urls.length > 1 ? 'None of the URLs is an HTML page or a sitemap.' : `${urls[0]} is not an HTML page or a sitemap.`,
  );
}

async function sourceOf(answer: Answer, { seeds, limits }: Crawl, renderer: LiveRenderer | undefined): Promise<Source> {
  const { url, status, redirects, failure, body } = answer;
  if (failure?.kind === 'too-large') {
    throw limitExceeded('responseSize', `The response is larger than ${limits.responseSize} bytes.`);
  }
  // A server may echo the request's headers, and a cookie is often a session.
  const secret = (name: string): boolean => name === 'set-cookie' || Object.hasOwn(seeds.settings.headers, name);
  const headers = Object.fromEntries(Object.entries(answer.headers).filter(([name]) => !secret(name)));
  const delivery: Delivery = failure ? { url, redirects, failure } : { url, status, headers, redirects };
  if (!isSuccess(status)) return createSource(url, '', 'html', delivery);
  const text = textOfBody(answer);
  return createSource(url, text, 'html', {
    ...delivery,
    bytes: body.length,
    rendered: await renderer?.render(answer, text),
  });
}
