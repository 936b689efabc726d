import { type Config, UsageError } from '@answerwright/core';
import {
  createHandler,
  type Handler,
  type HandlerOptions,
  HttpProblem,
  jsonOf,
  problemOf,
} from '@answerwright/core/internal';
import pLimit from 'p-limit';
import { auditSite } from '../audit-site.js';
import { type CrawlOptions, readCrawlOptions } from '../live/options.js';
import { fetchText } from '../open-urls.js';
import { readOptions } from '../options.js';
import { admit, readAllowList } from './allow-list.js';
import { type Job, readJob } from './read-job.js';

/** The options of `auditHandler`. */
export interface AuditHandlerOptions
  extends HandlerOptions, Pick<CrawlOptions, 'userAgent' | 'timeout' | 'ignoreRobots'> {
  /** The only origins that are fetched, whether for a page, a redirect, robots.txt, a sitemap, a link or an image. */
  allowedOrigins: readonly string[];
  /** Asked before the body is read. `true` lets the caller in, a `Response` is sent as it is, and all else is a 403. */
  authorize: (request: Request) => boolean | Response | Promise<boolean | Response>;
  config?: Config;
  /** Milliseconds for a whole request. URLs that are not done by then fail with 504. Default: 60,000. */
  deadline?: number;
}

const URLS_AT_ONCE = 4;
const LONGEST_DEADLINE = 3_600_000;

/** Audits, or validates the structured data of, one URL or a batch of up to 50. It needs Node. */
export function auditHandler(options: AuditHandlerOptions): Handler {
  const { authorize, config, userAgent, timeout, ignoreRobots, headers, onError, deadline = 60_000 } = options;
  const allowed = readAllowList(options.allowedOrigins);
  if (typeof authorize !== 'function')
    throw new UsageError('authorize: expected a function; () => true lets anyone in.');
  if (!(deadline >= 1 && deadline <= LONGEST_DEADLINE))
    throw new UsageError(`deadline: expected milliseconds from 1 to ${LONGEST_DEADLINE}.`);
  const crawl = { userAgent, timeout, ignoreRobots, crawl: false, maxPages: 1, concurrency: 2, retries: 1 };
  readCrawlOptions(crawl);
  const { limits } = readOptions({ config }).config.settingsFor('');

  async function examine(url: string, mode: Job['mode'], allowOrigin: (origin: string) => boolean): Promise<object> {
    // A record that has broken since the start is the host's fault, and must not be blamed on the URL.
    if (mode === 'audit') readOptions({ config });
    try {
      if (mode === 'audit') return await auditSite(url, { ...crawl, config, allowOrigin });
      const page = await fetchText(url, { ...crawl, limits, allowOrigin });
      return (await import('@answerwright/validate')).validate(page.text, { url: page.url });
    } catch (thrown) {
      throw thrown instanceof UsageError
        ? new HttpProblem(thrown.cause === 'refused' ? 403 : 502, thrown.message)
        : thrown;
    }
  }

  async function work({ mode, urls, batch }: Job, signal: AbortSignal): Promise<object> {
    const limit = pLimit(URLS_AT_ONCE);
    let late = false;
    let timer: NodeJS.Timeout | undefined;
    const tooLate = new HttpProblem(504, `It was not done within ${deadline} ms.`);
    const expiry = new Promise<never>((_resolve, reject) => (timer = setTimeout(reject, deadline, tooLate)));
    const isWanted = (): boolean => !late && !signal.aborted;
    // Refusing every origin is what ends the audits that are still running.
    const allowOrigin = (origin: string): boolean => isWanted() && allowed.has(origin);

    async function resultOf(written: string): Promise<object> {
      const url = admit(written, allowed);
      return Promise.race([
        expiry,
        limit(() => (isWanted() ? examine(url, mode, allowOrigin) : Promise.reject(tooLate))),
      ]);
    }
    const itemOf = (url: string): Promise<{ url: string; ok: boolean }> =>
      resultOf(url).then(
        (result) => ({ url, ok: true, result }),
        (thrown: unknown) => ({ url, ok: false, problem: problemOf(thrown, options) }),
      );

    try {
      if (!batch) return await resultOf(urls[0] ?? '');
      const results = await Promise.all(urls.map(itemOf));
      const failed = results.filter(({ ok }) => !ok).length;
      return { succeeded: results.length - failed, failed, results };
    } finally {
      late = true;
      clearTimeout(timer);
    }
  }

  const http = { headers, onError, methods: ['GET', 'HEAD', 'POST'], cacheControl: 'private, no-cache' };
  return createHandler(http, async (request, url) => {
    const verdict = await authorize(request);
    if (verdict instanceof Object && 'status' in verdict && 'arrayBuffer' in verdict) return verdict;
    if (verdict !== true) throw new HttpProblem(403, 'The request is not authorised.');
    return jsonOf(await work(await readJob(request, url), request.signal));
  });
}
