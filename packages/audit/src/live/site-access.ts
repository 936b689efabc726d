import type { Hop, Limits } from '@answerwright/core';
import type { Resource, SiteFile, SiteInfo } from '../site/survey-data.js';
import { isHttp, localUrl, parseUrl } from '../site/urls.js';
import { gunzipped, kindOfBody, textOfBody } from './bodies.js';
import { type Answer, bare, type Client } from './client.js';
import { isSuccess } from './exchange.js';
import { probe, resourceOf } from './probe.js';
import { createRobotsGate, type RobotsGate } from './robots-gate.js';
import type { Seeds } from './seeds.js';

/** The requests of one live site: mapped from production to a preview, held to robots.txt, and remembered. */
export interface SiteAccess {
  robots: RobotsGate;
  /** The URL to ask in place of this one, or nothing when it belongs to another site. */
  own(url: string): string | undefined;
  /** Fetches the first seed, which may redirect to another origin and may be a sitemap. */
  enter(url: string): Promise<Answer>;
  /** Fetches the body of a page, or of a sitemap if wanted. It stops before a redirect's target that `isKnown`. */
  visit(url: string, options: { sitemap: boolean; isKnown: (url: string) => boolean }): Promise<Answer>;
  /** Keeps what an answer says, without its body, for `resolve`. */
  learn(url: string, answer: Answer): void;
  /** Whether `resolve` can answer without a request. */
  knows(url: string): boolean;
  resolve: (url: string, options?: { measure?: boolean }) => Promise<Resource | undefined>;
  read: (url: string, maxBytes: number) => Promise<SiteFile | undefined>;
}

/** The crawl and the rules read the same robots.txt and sitemaps. So many bytes of them are kept in between. */
const KEPT_BYTES = 32_000_000;

export function createSiteAccess(
  client: Client,
  { origin: seedOrigin, settings }: Seeds,
  info: SiteInfo,
  { limits, onNotice }: { limits: Limits; onNotice: (text: string) => void },
): SiteAccess {
  const resources = new Map<string, Promise<Resource | undefined>>();
  const images = new Map<string, Promise<Resource | undefined>>();
  const files = new Map<string, Answer>();
  let keptBytes = 0;
  const robots = createRobotsGate(client, settings, (url) => fetchFile(url, limits.responseSize), onNotice);

  function own(url: string): string | undefined {
    const local = parseUrl(localUrl(info, url));
    return isHttp(local) && local.origin === new URL(info.root).origin ? bare(local) : undefined;
  }

  /** A preview that sends a URL to its twin in production has not made a loop. It has left the site. */
  function anywhere(target: string, hops: readonly Hop[]): string | undefined {
    const local = localUrl(info, target);
    return local !== target && hops.some(({ url }) => url === local) ? undefined : local;
  }

  function within(target: string, hops: readonly Hop[]): string | undefined {
    const next = anywhere(target, hops);
    return next && (new URL(next).origin === seedOrigin ? next : own(next));
  }

  const ownBarrier: RobotsGate['barrier'] = (url) => (own(url) ? robots.barrier(url) : Promise.resolve(undefined));

  function keep(url: string, answer: Answer): void {
    if (files.has(url) || answer.failure?.kind === 'too-large' || keptBytes + answer.body.length > KEPT_BYTES) return;
    keptBytes += answer.body.length;
    files.set(url, answer);
  }

  async function fetchFile(url: string, maxBytes: number): Promise<Answer> {
    const barrier = new URL(url).pathname === '/robots.txt' ? undefined : ownBarrier;
    const ask = { route: anywhere, barrier, headers: { accept: '*/*' }, maxBytes: () => maxBytes };
    const answer = files.get(url) ?? (await client.ask(url, ask));
    keep(url, answer);
    return gunzipped(answer, maxBytes);
  }

  function capFor(url: string, sitemap: boolean): (body: Uint8Array, headers: Answer['headers']) => number {
    const caps = { page: limits.responseSize, sitemap: sitemap ? limits.sitemapSize : 0, other: 0 };
    return (body, headers) => caps[kindOfBody(url, { body, headers })];
  }

  function resolve(url: string, { measure = false } = {}): Promise<Resource | undefined> {
    const local = own(url);
    if (!local) return Promise.resolve(undefined);
    const known = measure ? images : resources;
    // An image is often handed over to a CDN, and has to be loaded from there to be measured.
    const route = measure ? anywhere : within;
    const found = known.get(local) ?? probe(client, local, { measure, limits, route, barrier: ownBarrier });
    known.set(local, found);
    return found;
  }

  return {
    robots,
    own,
    resolve,
    knows: (url) => resources.has(url),
    enter: (url) => client.ask(url, { route: anywhere, barrier: robots.barrier, maxBytes: capFor(url, true) }),
    visit: (url, { sitemap, isKnown }) =>
      client.ask(url, {
        barrier: robots.barrier,
        maxBytes: capFor(url, sitemap),
        route(target, hops) {
          const next = within(target, hops);
          return next && isKnown(next) ? undefined : next;
        },
      }),
    learn(url, answer) {
      if (answer.unasked === 'refused') return;
      const kind = isSuccess(answer.status) ? kindOfBody(answer.url, answer) : 'other';
      const resource = resourceOf(answer, kind === 'page');
      const known = answer.unasked ? resources.get(own(answer.url) ?? '') : undefined;
      resources.set(url, known ? joined(answer.redirects, known) : Promise.resolve(resource));
      if (!answer.unasked && answer.url !== url && answer.failure?.kind !== 'loop') {
        resources.set(answer.url, Promise.resolve(resourceOf({ ...answer, redirects: [] }, kind === 'page')));
      }
    },
    async read(url, maxBytes) {
      const local = own(url);
      if (!local) return undefined;
      const answer = await fetchFile(local, maxBytes);
      return answer.unasked || answer.failure?.kind === 'blocked' ? undefined : siteFileOf(local, answer);
    },
  };
}

async function joined(hops: Hop[], known: Promise<Resource | undefined>): Promise<Resource | undefined> {
  const end = await known;
  return end && { ...end, redirects: [...hops, ...(end.redirects ?? [])] };
}

export function siteFileOf(url: string, answer: Answer): SiteFile {
  const { status, failure, headers, body } = answer;
  const file = { file: url, url, status, contentType: headers['content-type'], bytes: body.length };
  if (failure) return { ...file, status: 0, failure, text: '' };
  try {
    return { ...file, text: textOfBody(answer) };
  } catch {
    return { ...file, text: new TextDecoder().decode(body) };
  }
}
