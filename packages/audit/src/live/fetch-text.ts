import { type Limits, UsageError } from '@answerwright/core';
import { textOfBody } from './bodies.js';
import { createClient } from './client.js';
import { isSuccess } from './exchange.js';
import type { CrawlOptions } from './options.js';
import { cannotFetch, readSeeds } from './seeds.js';

/** Fetches one URL as a browser would, without asking robots.txt. It rejects with a `UsageError`. */
export async function fetchText(
  url: string,
  options: CrawlOptions & { limits: Limits },
): Promise<{ url: string; text: string; contentType?: string }> {
  const {
    urls: [seed],
    origin,
    settings,
  } = readSeeds([url], options);
  const client = createClient(settings, origin);
  const answer = await client.ask(seed, { maxBytes: () => options.limits.responseSize }).finally(() => client.close());
  if (answer.failure || !isSuccess(answer.status)) throw cannotFetch(seed, answer);
  try {
    return { url: answer.url, text: textOfBody(answer), contentType: answer.headers['content-type'] };
  } catch {
    throw new UsageError(`Cannot read ${seed}: it holds binary data, not text.`);
  }
}
