import { UsageError } from '@answerwright/core';
import { descriptionOf, listed, modifiedOf, nameOf, rootOf, type SiteIdentity } from './listing.js';
import { absoluteUrl, type SitePage } from './site-page.js';
import { element, emptyElement, escapeXml, XML_DECLARATION } from './xml.js';

/** What a feed says of itself. */
export interface FeedOptions extends SiteIdentity {
  /** The feed's own absolute URL. The default is `rss.xml` or `atom.xml` at the site's root. */
  url?: string;
  language?: string;
  /** How many of the newest pages it holds. The default is 50. */
  limit?: number;
}

interface Feed {
  root: string;
  self: string;
  /** Newest first. */
  entries: { page: SitePage; published: Date; updated: Date }[];
  /** That of the entry which changed last, so that a rebuild alone changes nothing. */
  updated: Date | undefined;
}

function feedOf(pages: Iterable<SitePage>, { site, url, limit = 50 }: FeedOptions, name: string): Feed {
  if (!Number.isInteger(limit) || limit < 1) throw new UsageError('limit: expected a whole number from 1 up.');
  const root = rootOf(site);
  const entries = listed(pages)
    .flatMap((page) =>
      page.published
        ? { page, published: new Date(page.published), updated: new Date(modifiedOf(page) ?? page.published) }
        : [],
    )
    .sort((a, b) => b.published.getTime() - a.published.getTime())
    .slice(0, limit);
  const updated = entries.map((entry) => entry.updated).sort((a, b) => b.getTime() - a.getTime())[0];
  return { root, self: absoluteUrl(url ?? root + name, 'url'), entries, updated };
}

/** The lines of an element with children, indented. */
function parent(tag: string, children: readonly string[]): string[] {
  return [`<${tag}>`, ...children.filter(Boolean).map((line) => `  ${line}`), `</${tag.split(' ', 1)[0]}>`];
}

/** An RSS 2.0 feed of the newest indexable pages that state when they were published. */
export function rssFeed(pages: Iterable<SitePage>, options: FeedOptions): string {
  const { root, self, entries, updated } = feedOf(pages, options, 'rss.xml');
  const items = entries.flatMap(({ page, published }) =>
    parent('item', [
      element('title', nameOf(page)),
      element('link', page.url),
      element('guid', page.url),
      element('pubDate', published.toUTCString()),
      // Readers take an item's description for HTML, so text is escaped once for that and once for XML.
      element('description', escapeXml(descriptionOf(page) ?? '')),
      ...page.authors.map((name) => element('dc:creator', name)),
    ]),
  );
  const channel = parent('channel', [
    element('title', options.title),
    element('link', root),
    element('description', options.description || options.title),
    element('language', options.language),
    element('lastBuildDate', updated?.toUTCString()),
    emptyElement('atom:link', { rel: 'self', type: 'application/rss+xml', href: self }),
    ...items,
  ]);
  const tag = 'rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom" xmlns:dc="http://purl.org/dc/elements/1.1/"';
  return `${XML_DECLARATION}${parent(tag, channel).join('\n')}\n`;
}

const moment = (date: Date): string => date.toISOString().replace('.000', '');

/** An Atom feed of the newest indexable pages that state when they were published. */
export function atomFeed(pages: Iterable<SitePage>, options: FeedOptions): string {
  const { root, self, entries, updated = new Date(0) } = feedOf(pages, options, 'atom.xml');
  const author = (name: string): string => `<author>${element('name', name)}</author>`;
  const items = entries.flatMap((entry) =>
    parent('entry', [
      element('title', nameOf(entry.page)),
      emptyElement('link', { href: entry.page.url }),
      element('id', entry.page.url),
      element('published', moment(entry.published)),
      element('updated', moment(entry.updated)),
      element('summary', descriptionOf(entry.page)),
      ...entry.page.authors.map(author),
    ]),
  );
  const language = options.language ? ` xml:lang="${escapeXml(options.language)}"` : '';
  const feed = parent(`feed xmlns="http://www.w3.org/2005/Atom"${language}`, [
    element('title', options.title),
    element('subtitle', options.description),
    emptyElement('link', { href: root }),
    emptyElement('link', { rel: 'self', type: 'application/atom+xml', href: self }),
    element('id', self),
    element('updated', moment(updated)),
    // Atom requires an author, and entries without one inherit this.
    author(options.title),
    ...items,
  ]);
  return `${XML_DECLARATION}${feed.join('\n')}\n`;
}
