import { type BuiltSource, type Digest, digestOf, htmlParser, Site, type Survey } from '@answerwright/audit/internal';
import { reasonOf, type Settings } from '@answerwright/core/internal';
import type { GoldenRecord } from '@answerwright/facts';
import type { SitePage } from '@answerwright/publish';
import { MAX_URL_LENGTH, readSitePage, secretsOf } from '@answerwright/publish/internal';
import { createProgress, notify } from '../terminal.js';

export interface Reading {
  settingsFor(path: string): Settings;
  record: GoldenRecord | undefined;
  /** The text of the robots.txt that will be served. */
  robots: string;
  now: Date;
}

/** The site as the audit sees it, but for links, which decide nothing here. */
async function siteOf(source: BuiltSource, digests: readonly Digest[], { robots, now }: Reading): Promise<Site> {
  const resources: Survey['resources'] = {};
  for (const { url, canonical, alternates } of digests) {
    for (const target of [url, canonical?.url, ...alternates.map((other) => other.url)]) {
      const found = target && !resources[target] ? await source.resolve(target) : undefined;
      if (target && found) resources[target] = found;
    }
  }
  const file = {
    file: 'robots.txt',
    url: new URL('/robots.txt', source.info.root).href,
    status: 200,
    text: robots,
    bytes: robots.length,
  };
  return new Site({ ...source.info, complete: source.complete(), resources, robots: file, sitemaps: [] }, digests, now);
}

/** Where a page is listed: at its canonical URL or else its own, unless that redirects or is closed. */
function addressOf(site: Site, digest: Digest): string | undefined {
  if (!site.isIndexable(digest) || (digest.status ?? 200) !== 200) return undefined;
  return [digest.canonical?.url, digest.url].find((url) => {
    if (url === undefined || !site.robots.isAllowed(url, 'Googlebot')) return false;
    const { hops, end } = site.route(url);
    return hops.length === 0 && (end?.status ?? 200) === 200;
  });
}

/** The indexable pages of a build, how many there are in all, and how many could not be read. */
export async function readSite(
  source: BuiltSource,
  reading: Reading,
): Promise<{ pages: SitePage[]; total: number; unread: number }> {
  const { record, now } = reading;
  const [parse, progress, built] = [htmlParser(), createProgress(), source.pages()];
  const read = new Map<Digest, SitePage>();
  for (const [index, file] of built.entries()) {
    try {
      const parsed = parse(await file.read(), reading.settingsFor(file.path));
      const digest = digestOf(parsed);
      if (digest?.url) read.set(digest, readSitePage(parsed, { url: digest.url, record, at: now }));
    } catch (thrown) {
      notify(`${file.file} is left out, since it cannot be read: ${reasonOf(thrown)}`);
    }
    progress?.(index + 1, built.length);
  }

  const site = await siteOf(source, [...read.keys()], reading);
  const addresses = new Map<Digest | undefined, string>();
  for (const [digest, { title, withheld }] of read) {
    const url = addressOf(site, digest);
    if (url === undefined) continue;
    if (title === '') notify(`${digest.file} is left out, since its title or URL has what the record keeps private.`);
    else if (url.length > MAX_URL_LENGTH)
      notify(`${digest.file} is left out, since its URL is too long for a sitemap.`);
    else {
      if (withheld > 0)
        notify(
          `${digest.file} shows what the record keeps private; ${withheld === 1 ? '1 part is' : `${withheld} parts are`} left out.`,
        );
      addresses.set(digest, url);
    }
  }
  const pages = [...read].flatMap(([digest, page]) => {
    const url = addresses.get(digest);
    const alternates = digest.alternates.flatMap(({ hreflang, url: other }) => {
      const target = site.isInternal(other) ? addresses.get(site.route(other).page) : other;
      return target && !(record && secretsOf(record).spelledIn(target)) ? { hreflang, url: target } : [];
    });
    return url ? { ...page, url, alternates, indexable: true } : [];
  });
  return { pages, total: built.length, unread: built.length - read.size };
}
