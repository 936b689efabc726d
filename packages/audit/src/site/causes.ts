import type { Location } from '@answerwright/core';
import type { Digest } from './digest.js';
import { type Reference, referencesOf } from './references.js';
import type { Site } from './site.js';
import { localUrl } from './urls.js';

/** Gathers places by their cause, so that each cause becomes one finding. */
export class Causes<Detail> {
  readonly #byKey = new Map<string, { detail: Detail; at: Location; related: Location[] }>();

  /** The detail of the first place stands for all. */
  add(key: string, at: Location, detail: Detail): void {
    const known = this.#byKey.get(key);
    if (known) known.related.push(at);
    else this.#byKey.set(key, { detail, at, related: [] });
  }

  [Symbol.iterator](): Iterator<{ detail: Detail; at: Location; related: Location[] }> {
    return this.#byKey.values();
  }
}

/** Each reference to a URL that `judge` has something to say about. It is asked once for each URL. */
export function* judgeReferences<Judgement>(
  site: Site,
  judge: (url: string) => Judgement | undefined,
): Generator<{ page: Digest; reference: Reference; target: string; judgement: Judgement }> {
  const judged = new Map<string, Judgement | undefined>();
  const judgementOf = (url: string): Judgement | undefined => {
    if (!judged.has(url)) judged.set(url, judge(url));
    return judged.get(url);
  };
  for (const page of site.pages) {
    const found = referencesOf(page, (url) => judgementOf(url) !== undefined);
    const { refresh } = page;
    // A stub's own "click here" repeats its refresh.
    if (refresh && !found.some(({ url }) => url === refresh.url)) {
      found.push({ url: refresh.url, fragment: undefined, role: 'link', written: refresh.url, at: () => refresh.at });
    }
    for (const reference of found) {
      const judgement = judgementOf(reference.url);
      if (judgement !== undefined) yield { page, reference, target: localUrl(site.survey, reference.url), judgement };
    }
  }
}
