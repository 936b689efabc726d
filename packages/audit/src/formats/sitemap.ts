import type { Position, Range } from '@answerwright/core';
import { createSource, excerpt } from '@answerwright/core/internal';
import { isHttp, parseUrl } from '../site/urls.js';
import { readXml, type XmlElement } from './sitemap-xml.js';

/** The limits of one file, from sitemaps.org/protocol.html. */
export const SITEMAP_LIMITS = { entries: 50_000, bytes: 52_428_800, urlLength: 2047 };

/** A page, or in an index a sitemap. Its range is that of the URL. */
export interface SitemapEntry {
  /** Absolute and normalised. */
  url: string;
  start: Position;
  end: Position;
  alternates?: { hreflang: string; url: string }[];
}

export interface SitemapProblem {
  code:
    | 'xml'
    | 'leadingSpace'
    | 'html'
    | 'format'
    | 'namespace'
    | 'empty'
    | 'tooMany'
    | 'tooLarge'
    | 'noUrl'
    | 'badUrl'
    | 'longUrl'
    | 'badDate';
  /** The text at fault; for `xml`, the reason. */
  text: string;
  start: Position;
  end: Position;
}

/** A sitemap as plain data. What has no usable URL is a problem and not an entry. */
export interface Sitemap {
  kind: 'urlset' | 'index' | 'text' | 'feed' | 'unknown';
  entries: SitemapEntry[];
  problems: SitemapProblem[];
}

/** By the name of the root element: what the file is, and the element that holds each URL. */
const ROOTS = new Map<string, { kind: Sitemap['kind']; item: string }>([
  ['urlset', { kind: 'urlset', item: 'url' }],
  ['sitemapindex', { kind: 'index', item: 'sitemap' }],
  ['rss', { kind: 'feed', item: 'item' }],
  ['RDF', { kind: 'feed', item: 'item' }],
  ['feed', { kind: 'feed', item: 'entry' }],
]);
const NAMESPACE = /^https?:\/\/www\.(?:sitemaps\.org|google\.com)\/schemas\/sitemap\/0\.(?:9|84)\/?$/;
const ABSOLUTE = /^https?:\/\/[^\s/][^\n\r]*$/i;
const DATE = /^(\d{4})(?:-(\d\d)(?:-(\d\d)(.*))?)?$/;
const TIME = /^(?:T(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;

/** www.w3.org/TR/NOTE-datetime, and the date with a zone that the protocol's schema also takes. */
function isW3cDate(text: string): boolean {
  const [, year, month = '01', day = '01', time] = DATE.exec(text) ?? [];
  const date = new Date(`${year}-${month}-${day}T00:00Z`);
  return year !== undefined && date.getUTCDate() === Number(day) && (!time || TIME.test(time));
}

function absoluteUrl(written: string): string | undefined {
  const url = ABSOLUTE.test(written) ? parseUrl(written) : undefined;
  return isHttp(url) ? url.href : undefined;
}

class SitemapReader {
  readonly sitemap: Sitemap = { kind: 'unknown', entries: [], problems: [] };
  readonly #source;

  constructor(content: string) {
    this.#source = createSource('', content, 'html');
  }

  read(): Sitemap {
    const { text } = this.#source;
    const start = text.length - text.trimStart().length;
    const top = { start: 0, end: 0 };
    if (start === text.length) this.#problem('empty', top);
    else if (/^<(?:!doctype\s+html|html|head|body)\b/i.test(text.slice(start, start + 99))) this.#problem('html', top);
    else if (text[start] === '<') this.#readXml(start);
    else this.#readLines();
    if (text.length * 3 > SITEMAP_LIMITS.bytes && Buffer.byteLength(text) > SITEMAP_LIMITS.bytes)
      this.#problem('tooLarge', top);
    return this.sitemap;
  }

  #span({ start, end }: Range): { start: Position; end: Position } {
    return { start: this.#source.positionAt(start), end: this.#source.positionAt(end) };
  }

  #problem(code: SitemapProblem['code'], at: Range, text = this.#source.text.slice(at.start, at.end)): void {
    this.sitemap.problems.push({ code, text: excerpt(text, 100), ...this.#span(at) });
  }

  #entry(written: string, at: Range, alternates: SitemapEntry['alternates'] = []): void {
    const url = absoluteUrl(written);
    if (!url) return this.#problem(written ? 'badUrl' : 'noUrl', at, written || undefined);
    if (written.length > SITEMAP_LIMITS.urlLength) this.#problem('longUrl', at, written);
    if (this.sitemap.entries.length === SITEMAP_LIMITS.entries) this.#problem('tooMany', at, written);
    this.sitemap.entries.push({ url, ...this.#span(at), ...(alternates.length > 0 && { alternates }) });
  }

  #readLines(): void {
    const { text } = this.#source;
    if (!/^[ \t]*https?:\/\//im.test(text) || /<(?:urlset|sitemapindex)\b/.test(text)) {
      const { 0: line = '', index = 0 } = /\S.{0,99}/.exec(text) ?? {};
      return this.#problem('format', { start: index, end: index + line.length });
    }
    this.sitemap.kind = 'text';
    for (const { 0: line, index } of text.matchAll(/\S.*/g)) {
      const written = line.trimEnd();
      this.#entry(written, { start: index, end: index + written.length });
    }
  }

  #readXml(from: number): void {
    const { sitemap } = this;
    if (from > 0 && /^<\?xml\s/.test(this.#source.text.slice(from, from + 6)))
      this.#problem('leadingSpace', { start: 0, end: from });
    let root: XmlElement | undefined;
    let itemName: string | undefined;
    let item: XmlElement | undefined;
    let items = 0;
    let children: XmlElement[] = [];
    const fault = readXml(this.#source.text, from, {
      open: (element) => {
        if (!root) [root, itemName] = [element, this.#readRoot(element)];
        else if (!item && element.name === itemName) [item, children] = [element, []];
      },
      close: (element) => {
        if (item && element.depth === item.depth + 1) children.push(element);
        if (element !== item) return;
        if (sitemap.kind === 'feed') this.#readFeedItem(item, children);
        else this.#readItem(item, children);
        item = undefined;
        items++;
      },
    });
    if (root && sitemap.kind === 'unknown') return;
    if (fault) this.#problem('xml', fault, fault.reason);
    else if (root && items === 0) this.#problem('empty', root.tag);
  }

  #readRoot({ name, namespace, tag }: XmlElement): string | undefined {
    const known = ROOTS.get(name);
    if (!known) this.#problem(name.toLowerCase() === 'html' ? 'html' : 'format', tag);
    else if (known.kind !== 'feed' && !NAMESPACE.test(namespace)) this.#problem('namespace', tag);
    this.sitemap.kind = known?.kind ?? 'unknown';
    return known?.item;
  }

  #readItem(item: XmlElement, children: XmlElement[]): void {
    // The extensions for images, video and news use the same names in their own namespaces.
    const [loc, lastmod] = ['loc', 'lastmod'].map((wanted) =>
      children.find(({ name, namespace }) => name === wanted && namespace === item.namespace),
    );
    const alternates = children.flatMap(({ name, attributes: { hreflang, href } }) => {
      if (name !== 'link' || !hreflang || !href) return [];
      return { hreflang: hreflang.value.trim(), url: absoluteUrl(href.value.trim()) ?? href.value };
    });
    this.#entry(loc?.text ?? '', loc?.content ?? item.tag, alternates);
    if (lastmod && !isW3cDate(lastmod.text)) this.#problem('badDate', lastmod.content);
  }

  /** A feed may have items without a link, or with a relative one. Neither is a fault. */
  #readFeedItem(item: XmlElement, children: XmlElement[]): void {
    const link = children.find(
      ({ name, namespace, attributes: { rel } }) =>
        name === 'link' && namespace === item.namespace && (rel?.value ?? 'alternate') === 'alternate',
    );
    const written = link?.attributes.href?.value.trim() ?? link?.text ?? '';
    if (link && absoluteUrl(written)) this.#entry(written, link.content);
  }
}

/** Reads a sitemap, a sitemap index, a list of URLs, or an RSS or Atom feed. It never throws. */
export function parseSitemap(text: string): Sitemap {
  return new SitemapReader(text).read();
}
