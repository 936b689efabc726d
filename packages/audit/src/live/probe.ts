import type { Limits } from '@answerwright/core';
import type { Resource } from '../site/survey-data.js';
import { measureImage } from '../sources/images.js';
import { isLabelledHtml } from './bodies.js';
import type { Answer, Ask, Client } from './client.js';
import { isSuccess } from './exchange.js';

/** What is kept of an answer. A URL whose body is too large for us still works. */
export function resourceOf({ url, status, redirects, failure }: Answer, isPage = false): Resource {
  return {
    url,
    status,
    ...(redirects.length > 0 && { redirects }),
    ...(failure && status === 0 && { failure }),
    ...(isPage && { file: url }),
  };
}

/** Learns what a URL answers while loading as little as it can. It gives nothing when `allowOrigin` refuses. */
export async function probe(
  client: Client,
  url: string,
  { measure, limits, ...ask }: Pick<Ask, 'route' | 'barrier'> & { measure?: boolean; limits: Limits },
): Promise<Resource | undefined> {
  const headers = { accept: '*/*' };
  let answer = measure ? undefined : await client.ask(url, { ...ask, headers, method: 'HEAD' });
  // Many servers refuse, drop or mishandle HEAD, so only a success is believed. A 429 has had its retries.
  if (!answer || !(isSuccess(answer.status) || answer.status === 429 || answer.unasked)) {
    answer = await client.ask(url, { ...ask, headers, maxBytes: () => (measure ? limits.responseSize : 0) });
  }
  if (answer.unasked === 'refused') return undefined;
  if (!isSuccess(answer.status)) return resourceOf(answer);
  if (!measure) return resourceOf(answer, isLabelledHtml(answer.headers));
  const bytes = Math.max(answer.body.length, (answer.failure && Number(answer.headers['content-length'])) || 0);
  return { ...resourceOf(answer), image: { ...measureImage(answer.body), bytes } };
}
