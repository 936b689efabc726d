import type { Failure } from '@answerwright/core';
import { parseRobots } from '../formats/robots.js';
import type { Answer, Client } from './client.js';
import { isSuccess } from './exchange.js';
import { type CrawlSettings, productToken } from './options.js';

/** Each origin's robots.txt, read once. */
export interface RobotsGate {
  /** Why a URL must not be asked for, if it must not. */
  barrier: (url: string) => Promise<Failure | undefined>;
  sitemaps(origin: string): Promise<readonly string[]>;
}

interface Policy {
  barrier(url: string): Failure | undefined;
  sitemaps: readonly string[];
}

/** RFC 9309 has crawlers read at least this much, and Google reads no more. */
const PARSED_BYTES = 500 * 1024;
/** In seconds. At this pace 500 pages take over 40 minutes. */
const LONGEST_DELAY = 5;
const UNREADABLE: Failure = { kind: 'blocked', reason: 'robots.txt cannot be read, which forbids crawling' };

export function createRobotsGate(
  client: Client,
  settings: CrawlSettings,
  fetchFile: (url: string) => Promise<Answer>,
  onNotice: (text: string) => void,
): RobotsGate {
  const token = productToken(settings.userAgent);
  const policies = new Map<string, Promise<Policy>>();

  async function load(origin: string): Promise<Policy> {
    const url = `${origin}/robots.txt`;
    const { status, failure, body } = await fetchFile(url);
    const obeyed = !settings.ignoreRobots;
    if (isSuccess(status)) {
      const robots = parseRobots(new TextDecoder().decode(body.subarray(0, PARSED_BYTES)));
      const asked = (obeyed && robots.crawlDelay(token)) || 0;
      const delay = Math.min(asked, LONGEST_DELAY);
      if (delay > 0) client.pace(origin, delay * 1000);
      if (delay >= 1) onNotice(`${url} sets a Crawl-delay of ${asked} s, so requests are ${delay} s apart.`);
      const blocked: Failure = { kind: 'blocked', reason: `robots.txt disallows it for ${token}` };
      return { sitemaps: robots.sitemaps, barrier: (page) => (robots.isAllowed(page, token) ? undefined : blocked) };
    }
    // RFC 9309, 2.3.1: a 4xx or endless redirects allow everything; a 5xx or no answer allows nothing. Google counts 429 as 5xx.
    if (failure && failure.kind !== 'loop') {
      if (obeyed && client.hasAnswered(origin))
        onNotice(`${url} cannot be read, which forbids crawling: ${failure.reason}.`);
      return { sitemaps: [], barrier: () => (client.hasAnswered(origin) ? UNREADABLE : failure) };
    }
    if (status >= 500 || status === 429) {
      if (obeyed)
        onNotice(`${url} answers ${status}, which forbids all crawling. Use --ignore-robots to check the site anyway.`);
      return {
        sitemaps: [],
        barrier: () => ({ kind: 'blocked', reason: `robots.txt answers ${status}, which forbids crawling` }),
      };
    }
    if (obeyed && status >= 400 && status !== 404 && status !== 410) {
      onNotice(`${url} answers ${status}, so every URL counts as allowed.`);
    }
    return { sitemaps: [], barrier: () => undefined };
  }

  function policyOf(origin: string): Promise<Policy> {
    const policy = policies.get(origin) ?? load(origin);
    policies.set(origin, policy);
    return policy;
  }

  return {
    barrier: async (url) => (settings.ignoreRobots ? undefined : (await policyOf(new URL(url).origin)).barrier(url)),
    sitemaps: async (origin) => (await policyOf(origin)).sitemaps,
  };
}
