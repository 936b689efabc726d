import { UsageError } from '@answerwright/core';
import { HttpProblem } from '@answerwright/core/internal';
import { isHttp, parseUrl } from '../site/urls.js';

/** A path or a wildcard is refused, since it would seem to mean something that it does not. */
export function readAllowList(origins: readonly string[]): ReadonlySet<string> {
  if (!Array.isArray(origins) || origins.length === 0)
    throw new UsageError('allowedOrigins: expected a list such as ["https://tidewater.example"].');
  return new Set(
    origins.map((written: string, index) => {
      const url = parseUrl(written);
      if (isHttp(url) && url.href === `${url.origin}/` && !url.host.includes('*')) return url.origin;
      throw new UsageError(
        `allowedOrigins[${index}]: expected an origin such as https://tidewater.example, with no path or wildcard.`,
      );
    }),
  );
}

/** A caller's URL in its normal spelling, which no later step can take for a folder or for another host. */
export function admit(written: string, allowed: ReadonlySet<string>): string {
  const url = parseUrl(written);
  if (!isHttp(url)) throw new HttpProblem(400, 'This is not an absolute http or https URL.');
  if (url.username || url.password) throw new HttpProblem(400, 'A URL may not hold credentials.');
  if (!allowed.has(url.origin)) throw new HttpProblem(403, `Requests to ${url.origin} are not allowed.`);
  return url.href;
}
