import type { Limits } from '@answerwright/core';
import pLimit from 'p-limit';
import type { Resource } from '../site/survey-data.js';
import { isHttp, parseUrl } from '../site/urls.js';
import { createClient } from './client.js';
import { type CrawlOptions, readCrawlOptions } from './options.js';
import { probe } from './probe.js';

/** Asks other sites whether links to them work. */
export interface ExternalChecker {
  /** What a URL answers, or nothing when it may not be asked. It never rejects. */
  resolve(url: string, options?: { measure?: boolean }): Promise<Resource | undefined>;
  close(): Promise<void>;
}

const PER_HOST = 2;
const OVERALL = 32;

/** The checker behind `--external`. It sends no custom headers. */
export function createExternalChecker(options: CrawlOptions & { limits: Limits }): ExternalChecker {
  const settings = readCrawlOptions(options);
  const client = createClient({ ...settings, headers: {}, concurrency: Math.min(settings.concurrency, PER_HOST) });
  const overall = pLimit(OVERALL);
  const known = new Map<string, Promise<Resource | undefined>>();

  async function check(url: string, measure: boolean): Promise<Resource | undefined> {
    const resource = await probe(client, url, { measure, limits: options.limits });
    // Another site's page has no name in our findings.
    delete resource?.file;
    return resource;
  }

  return {
    resolve(url, { measure = false } = {}) {
      if (!isHttp(parseUrl(url))) return Promise.resolve(undefined);
      const key = `${measure} ${url}`;
      const found = known.get(key) ?? overall(check, url, measure);
      known.set(key, found);
      return found;
    },
    close: () => Promise.resolve(client.close()),
  };
}
