import type { Delivery, Location, PageKind } from '@answerwright/core';
import type { Parsed } from '@answerwright/core/internal';
import { indexOf, readRefresh } from '@answerwright/document/internal';
import { alternatesOf, baseOf, canonicalsOf, counts, metaOf } from '../page/declarations.js';
import { type RobotsDirective, robotsDirectivesOf, snippetBarrier } from '../page/robots-directives.js';
import { type PackedReferences, packReferences } from './references.js';
import { isHttp, parseUrl, withoutFragment } from './urls.js';

/** An absolute URL without a fragment, and the place that states it. */
export interface Stated {
  url: string;
  at: Location;
}

/** What the site rules and the verdict need of a page once its tree is gone. It is plain data. */
export interface Digest extends Delivery {
  file: string;
  kind: PageKind;
  /** Where a finding about the whole page goes: its title, or else its start. */
  at: Location;
  language: string;
  title?: string;
  description?: string;
  descriptionAt?: Location;
  /** Only when the page declares exactly one, in a way that counts. */
  canonical?: Stated;
  alternates: (Stated & { hreflang: string })[];
  /** Where a meta refresh leads. */
  refresh?: Stated;
  robots: Omit<RobotsDirective, 'tag'>[];
  /** Whether `data-nosnippet` covers the main content. */
  unquotable: boolean;
  /** The social card, after X's fallback to Open Graph. Its images are those with an absolute URL. */
  card: { title?: string; description?: string; large: boolean; images: (Stated & { name: string })[] };
  /** The headers that a `<meta>` stands in for. */
  policies: string[];
  ids: string[];
  /** Whether scripts may add ids and links that the markup lacks. */
  scripted: boolean;
  references: PackedReferences;
}

/** The rest are of no use to a rule, and may hold secrets. */
const KEPT_HEADERS =
  /^(?:content-type|content-security-policy|strict-transport-security|x-frame-options|x-content-type-options|referrer-policy)$/;

export function digestOf({ document, page }: Parsed): Digest | undefined {
  if (!page) return undefined;
  const { source } = document;
  const base = baseOf(page);
  const place = (range: { start: number; end: number } = { start: 0, end: 0 }): Location => ({
    file: source.file,
    start: source.positionAt(range.start),
    end: source.positionAt(range.end),
    selector: range.end > 0 ? page.selectorAt(range) : undefined,
  });
  const stated = (href: string, against: string | undefined, tag?: { start: number; end: number }): Stated[] => {
    const url = href.trim() ? parseUrl(href, against) : undefined;
    return isHttp(url) ? [{ url: withoutFragment(url.href), at: place(tag) }] : [];
  };
  const text = (...names: string[]): string | undefined =>
    names.map((name) => metaOf(page, name)?.content.replace(/\s+/g, ' ').trim()).find(Boolean);

  const canonicals = canonicalsOf(page)
    .filter(counts)
    .flatMap(({ href, tag }) => stated(href, base, tag));
  const images = page.head.meta.filter(({ name }) => /^(?:og:image(?::url)?|twitter:image(?::src)?)$/.test(name));
  const refresh = readRefresh(text('refresh') ?? '')?.url;
  const { headers, ...delivery } = source.delivery ?? {};
  return {
    ...delivery,
    headers: headers && Object.fromEntries(Object.entries(headers).filter(([name]) => KEPT_HEADERS.test(name))),
    file: source.file,
    kind: page.kind,
    at: place(page.title),
    title: page.title?.text,
    language: document.metadata.language?.value.toLowerCase() ?? '',
    description: text('description'),
    descriptionAt: text('description') === undefined ? undefined : place(metaOf(page, 'description')),
    canonical: new Set(canonicals.map(({ url }) => url)).size === 1 ? canonicals[0] : undefined,
    alternates: alternatesOf(page)
      .filter(counts)
      .flatMap(({ href, hreflang, tag }) => stated(href, base, tag).map((found) => ({ ...found, hreflang }))),
    refresh: stated(refresh ?? '', base, metaOf(page, 'refresh'))[0],
    robots: robotsDirectivesOf(page).map(({ agent, name, value }) => ({ agent, name, value })),
    unquotable: snippetBarrier(page, document) !== undefined,
    card: {
      title: text('og:title', 'twitter:title'),
      description: text('og:description', 'twitter:description'),
      large: text('twitter:card') === 'summary_large_image',
      images: images.flatMap((tag) =>
        stated(tag.content, undefined, tag).map((found) => ({ ...found, name: tag.name })),
      ),
    },
    policies: [
      text('content-security-policy') && 'content-security-policy',
      text('referrer') && 'referrer-policy',
    ].flatMap((name) => name ?? []),
    ids: page.url ? indexOf(page).ids : [],
    scripted: page.scripts.length > page.structuredData.length && !document.prose.some(({ words }) => words > 8),
    references: packReferences(page, source, base),
  };
}
