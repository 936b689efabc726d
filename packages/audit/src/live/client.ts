import { setMaxListeners } from 'node:events';
import { Agent as HttpAgent } from 'node:http';
import { Agent as HttpsAgent } from 'node:https';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Failure, Hop } from '@answerwright/core';
import pLimit, { type LimitFunction } from 'p-limit';
import { isHttp, parseUrl } from '../site/urls.js';
import { exchange, NO_BODY, noReply, type Question, type Reply } from './exchange.js';
import type { CrawlSettings } from './options.js';

/** What a URL answers, after redirects. */
export interface Answer extends Reply {
  url: string;
  redirects: Hop[];
  /** Why `url` itself was not asked: `allowOrigin` refused it, or `route` did. The status is then that of the last hop. */
  unasked?: 'refused' | 'unrouted';
}

export interface Ask extends Partial<Pick<Question, 'method' | 'headers' | 'payload' | 'maxBytes'>> {
  /** Where to go for a redirect's target, or nothing to stop before it. */
  route?: (target: string, hops: readonly Hop[]) => string | undefined;
  /** Why a URL must not be asked for. */
  barrier?: (url: string) => Promise<Failure | undefined>;
}

/** Makes requests politely. */
export interface Client {
  /** Follows redirects and repeats what may pass. It never rejects. */
  ask(url: string, ask?: Ask): Promise<Answer>;
  /** Keeps the requests to an origin this many milliseconds apart. */
  pace(origin: string, delay: number): void;
  hasAnswered(origin: string): boolean;
  close(): void;
}

interface Host {
  limit: LimitFunction;
  delay: number;
  notBefore: number;
  /** URLs in a row that still failed after their retries. */
  failures: number;
  answered: boolean;
}

/** As many as Googlebot follows. */
const MOST_HOPS = 10;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const TRANSIENT = new Set([408, 429, 500, 502, 503, 504]);
const FIRST_BACKOFF = 200;
const LONGEST_WAIT = 60_000;
/** After so many, a host is taken to be down, and gets no retries until it answers again. */
const MOST_FAILURES = 8;

/** `settings.headers` go to `trustedOrigin` alone. */
export function createClient(settings: CrawlSettings, trustedOrigin?: string): Client {
  const agents = { http: new HttpAgent({ keepAlive: true }), https: new HttpsAgent({ keepAlive: true }) };
  const hosts = new Map<string, Host>();
  const closing = new AbortController();
  const { signal } = closing;
  setMaxListeners(0, signal);
  const pause = (time: number): Promise<void> => sleep(time, undefined, { signal }).catch(() => undefined);

  function hostOf(origin: string): Host {
    const host = hosts.get(origin) ?? {
      limit: pLimit(settings.concurrency),
      delay: 0,
      notBefore: 0,
      failures: 0,
      answered: false,
    };
    hosts.set(origin, host);
    return host;
  }

  async function send(url: string, ask: Ask): Promise<Reply> {
    const { origin, protocol } = new URL(url);
    const host = hostOf(origin);
    const question: Question = {
      method: ask.method ?? 'GET',
      headers: {
        accept: 'text/html,application/xhtml+xml,*/*;q=0.8',
        'user-agent': settings.userAgent,
        ...ask.headers,
        ...(origin === trustedOrigin ? settings.headers : {}),
        'accept-encoding': 'gzip, deflate, br',
      },
      payload: ask.payload,
      agent: protocol === 'https:' ? agents.https : agents.http,
      timeout: settings.timeout,
      signal,
      maxBytes: ask.maxBytes ?? (() => 0),
    };
    for (let attempt = 0; ; attempt++) {
      const reply = await host.limit(async () => {
        while (host.notBefore > performance.now() && !signal.aborted) await pause(host.notBefore - performance.now());
        if (signal.aborted) return noReply({ kind: 'network', reason: 'the run has ended' });
        host.notBefore = performance.now() + host.delay;
        return exchange(url, question);
      });
      host.answered ||= reply.status > 0;
      if (!reply.transient && !TRANSIENT.has(reply.status)) {
        host.failures = 0;
        return reply;
      }
      // A timeout has cost much already, and a failed HEAD is followed by a GET.
      const retries = Math.min(settings.retries, reply.failure?.kind === 'timeout' ? 1 : Infinity);
      if (question.method === 'HEAD' && reply.status !== 429 && reply.status !== 503) return reply;
      if (attempt >= retries || host.failures >= MOST_FAILURES) {
        host.failures++;
        return reply;
      }
      const asked = retryAfter(reply.headers['retry-after']);
      const wait = Math.min(asked ?? FIRST_BACKOFF * 2 ** attempt, settings.timeout, LONGEST_WAIT);
      if (asked === undefined && reply.status !== 429) await pause(wait);
      else host.notBefore = Math.max(host.notBefore, performance.now() + wait);
    }
  }

  async function follow(start: string, first: Ask): Promise<Answer> {
    const redirects: Hop[] = [];
    const stop = (url: string, unasked: Answer['unasked']): Answer => {
      return { url, status: redirects.at(-1)?.status ?? 0, headers: {}, body: NO_BODY, redirects, unasked };
    };
    for (let url = bare(new URL(start)), ask = first; ;) {
      const { origin } = new URL(url);
      if (!allows(settings, origin)) return stop(url, 'refused');
      const barred = await ask.barrier?.(url);
      const reply = barred ? noReply(barred) : await send(url, ask);
      const location = REDIRECTS.has(reply.status) ? reply.headers.location?.split('\n', 1)[0] : undefined;
      if (location === undefined) return { ...reply, url, redirects };
      redirects.push({ url, status: reply.status });
      const target = parseUrl(asUtf8(location), url);
      if (!target)
        return { ...noReply({ kind: 'network', reason: 'it redirects to a malformed URL' }), url, redirects };
      const next = !isHttp(target) ? undefined : ask.route ? ask.route(bare(target), redirects) : bare(target);
      if (next === undefined) return stop(bare(target), 'unrouted');
      const loops = redirects.some((hop) => hop.url === next);
      if (loops || redirects.length > MOST_HOPS) {
        const reason = loops ? 'it redirects in a loop' : `it redirects more than ${MOST_HOPS} times`;
        return { ...noReply({ kind: 'loop', reason }), url: redirects[0]?.url ?? url, redirects };
      }
      if (new URL(next).origin !== origin) ask = { ...ask, headers: undefined };
      if (reply.status < 307 && ask.method === 'POST') ask = { ...ask, method: 'GET', payload: undefined };
      url = next;
    }
  }

  return {
    ask: (url, ask = {}) => follow(url, ask),
    pace(origin, delay) {
      Object.assign(hostOf(origin), { delay, notBefore: performance.now() + delay });
    },
    hasAnswered: (origin) => hostOf(origin).answered,
    close() {
      closing.abort();
      agents.http.destroy();
      agents.https.destroy();
    },
  };
}

/** A guard that throws has not said yes. */
function allows({ allowOrigin }: CrawlSettings, origin: string): boolean {
  try {
    return allowOrigin(origin) === true;
  } catch {
    return false;
  }
}

/** Without credentials or a fragment. */
export function bare(url: URL): string {
  return Object.assign(new URL(url), { username: '', password: '', hash: '' }).href;
}

/** Node reads headers as Latin-1, while browsers take a `Location` byte by byte. */
function asUtf8(location: string): string {
  return location.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** In milliseconds. The header holds seconds or a date. */
function retryAfter(header = ''): number | undefined {
  const wait = /^\d+(?:\.\d+)?$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}
