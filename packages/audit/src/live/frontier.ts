import type { Answer } from './client.js';

/** URLs that wait their turn. Answers come out in the order the URLs went in, however fast each one is. */
export interface Frontier {
  /** A URL is taken only once. */
  add(url: string): void;
  /** The next URL and its answer. Up to `ahead` are fetched at a time, which bounds the bodies in memory. */
  next(ahead: number): Promise<{ url: string; answer: Answer } | undefined>;
}

/** A URL that `isDone` by the time its turn comes is not fetched. */
export function createFrontier(fetch: (url: string) => Promise<Answer>, isDone: (url: string) => boolean): Frontier {
  const seen = new Set<string>();
  const waiting: string[] = [];
  const started: { url: string; answer: Promise<Answer> }[] = [];
  let position = 0;
  return {
    add(url) {
      if (!seen.has(url)) waiting.push(url);
      seen.add(url);
    },
    async next(ahead) {
      for (let url; started.length < ahead && (url = waiting[position]) !== undefined; position++) {
        if (!isDone(url)) started.push({ url, answer: fetch(url) });
      }
      const first = started.shift();
      return first && { url: first.url, answer: await first.answer };
    },
  };
}
