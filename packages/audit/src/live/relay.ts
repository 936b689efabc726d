// The browser has no network of its own. Playwright does not show redirect hops to a route and sends added headers
// along them, so each request is made here, where headers, `allowOrigin` and size caps hold on every hop.
import type { Limits } from '@answerwright/core';
import { isHttp, parseUrl } from '../site/urls.js';
import { createClient } from './client.js';
import type { CrawlSettings } from './options.js';

/** What the browser asks, besides the URL. */
export interface BrowserRequest {
  method: string;
  headers: Record<string, string>;
  payload?: Uint8Array;
  /** Whether it loads a document into a frame. */
  navigation: boolean;
  /** Whether a script can read the answer, if the browser takes it to be from the page's own origin. */
  readable: boolean;
}

/** An answer for the browser. */
export interface Served {
  status: number;
  body: Uint8Array;
  contentType?: string;
  headers?: Record<string, string>;
}

/** Answers one of the browser's requests. With nothing, the request is aborted. */
export type Serve = (url: string, request: BrowserRequest) => Promise<Served | undefined>;

/** Pages share their scripts and styles. So many bytes of them are kept from one page to the next. */
const KEPT_BYTES = 64_000_000;
const CORS = 'access-control-allow-origin';
const SHARED = /^(?:text\/css|(?:text|application)\/javascript|font\/|image\/)/;

/** Fetches for the browser. `locate` says where a URL is really to be had. */
export function openRelay(
  settings: CrawlSettings,
  trustedOrigin: string,
  limits: Limits,
  locate = (url: string): string => url,
): { serve: Serve; close(): void } {
  const client = createClient({ ...settings, retries: 0 }, trustedOrigin);
  const kept = new Map<string, Served>();
  let keptBytes = 0;
  return {
    close: () => client.close(),
    async serve(url, { method, headers, payload, readable }) {
      // Pages fetch their content by POST too, as with GraphQL. Other methods only change things.
      if (!isHttp(parseUrl(url)) || !/^(?:GET|HEAD|POST)$/.test(method)) return undefined;
      if (method === 'GET' && kept.has(url)) return kept.get(url);
      const answer = await client.ask(locate(url), {
        method,
        headers,
        payload,
        route: locate,
        maxBytes: () => limits.responseSize,
      });
      if (answer.failure || answer.unasked) return undefined;
      const { status, body } = answer;
      // The browser does not see the redirect, and Playwright opens up any answer that has no CORS header.
      const { origin } = new URL(answer.url);
      const strayed = origin !== new URL(locate(url)).origin;
      if (readable && strayed && !answer.headers[CORS]) return undefined;
      const served = {
        status,
        body,
        contentType: answer.headers['content-type'],
        headers: { [CORS]: origin, ...answer.headers },
      };
      if (
        method === 'GET' &&
        status === 200 &&
        !strayed &&
        SHARED.test(served.contentType ?? '') &&
        keptBytes + body.length <= KEPT_BYTES
      ) {
        keptBytes += body.length;
        kept.set(url, served);
      }
      return served;
    },
  };
}
