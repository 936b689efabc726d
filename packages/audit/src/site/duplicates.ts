import type { Location } from '@answerwright/core';
import { Causes } from './causes.js';
import type { Digest } from './digest.js';
import type { Site } from './site.js';

/** Google lets the pages of one list share a title and a description. */
const PAGED = /(?:\/page[/-]?\d+\/?|[?&](?:page|p|paged)=\d+)$/;

/** Texts that several indexable pages of one language share. Translations of each other count once. */
export function findDuplicates(
  site: Site,
  read: (page: Digest) => { text: string | undefined; at: Location | undefined },
): { text: string; at: Location; related: Location[] }[] {
  const causes = new Causes<string>();
  const seen = new Set<string>();
  for (const page of site.pages) {
    const { text, at } = read(page);
    if (!text || !at || !site.isIndexable(page) || PAGED.test(page.url ?? '')) continue;
    const key = `${page.language} ${text.toLowerCase()}`;
    const identities = [page.url ?? page.file, ...page.alternates.map(({ url }) => url)].map(
      (url) => `${key} ${url.replace(/\/(?:index\.html?)?$/, '')}`,
    );
    if (!seen.has(identities[0] ?? '')) causes.add(key, at, text);
    for (const identity of identities) seen.add(identity);
  }
  return [...causes].flatMap(({ detail, at, related }) => (related.length > 0 ? { text: detail, at, related } : []));
}
