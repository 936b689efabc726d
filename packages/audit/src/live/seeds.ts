import { UsageError } from '@answerwright/core';
import { isHttp, parseUrl, percentDecode } from '../site/urls.js';
import { type Answer, bare } from './client.js';
import { type CrawlOptions, type CrawlSettings, readCrawlOptions } from './options.js';

/** The URLs that a user gave. Their credentials have moved into `settings.headers`. */
export interface Seeds {
  urls: [string, ...string[]];
  origin: string;
  settings: CrawlSettings;
}

export function readSeeds(written: readonly string[], options: CrawlOptions): Seeds {
  const settings = readCrawlOptions(options);
  const parsed = written.map(readHttpUrl);
  const [first] = parsed;
  if (!first) throw new UsageError('No URL was given.');
  const stray = parsed.find(({ origin }) => origin !== first.origin);
  if (stray) throw new UsageError(`${stray.origin} and ${first.origin} are different sites. Check one at a time.`);
  const login = parsed.find(({ username, password }) => username || password);
  if (login) {
    const pair = `${percentDecode(login.username)}:${percentDecode(login.password)}`;
    settings.headers.authorization ??= `Basic ${Buffer.from(pair).toString('base64')}`;
  }
  return { urls: [bare(first), ...[...new Set(parsed.map(bare))].slice(1)], origin: first.origin, settings };
}

export function readHttpUrl(written: string): URL {
  const url = parseUrl(written);
  if (isHttp(url)) return url;
  const shown = written.includes('@') ? `…${written.slice(written.lastIndexOf('@'))}` : written;
  throw new UsageError(`${JSON.stringify(shown)} is not an http or https URL.`);
}

/** The error for a given URL that led to nothing we can read. Its `cause` is the answer's `unasked`. */
export function cannotFetch(seed: string, { url, status, failure, unasked }: Answer): UsageError {
  let reason = failure?.reason ?? `it answers ${status}`;
  if (unasked === 'refused') reason = `requests to ${new URL(url).origin} are not allowed`;
  if (unasked === 'unrouted') reason = `it redirects to ${url}, which is not part of this site`;
  return new UsageError(`Cannot fetch ${seed}: ${reason}.`, unasked && { cause: unasked });
}
