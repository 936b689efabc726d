import type { Location, Page, Source } from '@answerwright/core';
import { attribute, attributeRange, indexOf } from '@answerwright/document/internal';
import type { Element } from 'hast';
import { isHttp, parseUrl } from './urls.js';

/** A link, or a URL that a page loads. */
export interface Reference {
  /** Absolute, without a fragment. */
  url: string;
  /** Without the `#`, as written. */
  fragment: string | undefined;
  /** `link` is followed by a reader, `nofollow` too but not by a crawler; `asset` is loaded with the page. */
  role: Role;
  written: string;
  /** Works out the place, which is rarely needed. */
  at(): Location;
}

const ROLES = ['link', 'nofollow', 'asset', 'related'] as const;
type Role = (typeof ROLES)[number];
const ATTRIBUTES = ['href', 'src', 'srcset', 'poster', 'data'] as const;

/** A page's references in three flat lists: a large site has millions. */
export interface PackedReferences {
  /** Each distinct URL, absolute and without a fragment. */
  urls: string[];
  written: string[];
  /** For each entry of `written`: its index in `urls`, its role, its attribute, and its two lines and columns. */
  numbers: number[];
}
const STRIDE = 7;

const LOADED = /^(?:stylesheet|icon|apple-touch-icon|manifest|preload|modulepreload|mask-icon)$/;
/** Canonicals and translations have rules of their own; the rest name no file. */
const RELATED = /^(?:alternate|next|prev|search|author|license|help|sitemap)$/;
const TEMPLATED = /\{\{|\{%|<%|\$\{|<\?/;

/** The URLs of a `srcset`, split as the HTML Standard does: a URL may hold commas. */
export function srcsetUrls(srcset: string): string[] {
  const urls: string[] = [];
  const candidate = /[\s,]*(\S+)/y;
  for (let match; (match = candidate.exec(srcset));) {
    const url = match[1] ?? '';
    let end = url.length;
    while (url[end - 1] === ',') end--;
    if (end > 0) urls.push(url.slice(0, end));
    if (end < url.length) continue;
    const comma = srcset.indexOf(',', candidate.lastIndex);
    if (comma < 0) break;
    candidate.lastIndex = comma;
  }
  return urls;
}

/** An anchor that a script handles, whose fragment need not name anything. */
function isControl({ properties: { href, onClick, role, dataToggle, dataBsToggle } }: Element): boolean {
  const handled = onClick ?? dataToggle ?? dataBsToggle ?? (role && /button|tab/.test(String(role)));
  return Boolean(handled) && String(href).startsWith('#');
}

export function packReferences(page: Page, source: Source, base: string | undefined): PackedReferences {
  const packed: PackedReferences = { urls: [], written: [], numbers: [] };
  if (!base || !page.url || page.kind === 'template' || page.kind === 'fragment' || page.kind === 'other')
    return packed;
  const byAddress = new Map<string, number>();
  const byUrl = new Map<string, number>();

  function indexOfUrl(address: string): number {
    const url = parseUrl(address, base);
    if (!isHttp(url)) return -1;
    url.hash = '';
    const index = byUrl.get(url.href) ?? packed.urls.push(url.href) - 1;
    byUrl.set(url.href, index);
    return index;
  }

  function add(element: Element, name: (typeof ATTRIBUTES)[number], role: Role): void {
    const value = attribute(element, name === 'srcset' ? 'srcSet' : name)?.trim();
    if (!value || value === '#' || TEMPLATED.test(value)) return;
    for (const written of name === 'srcset' ? srcsetUrls(value) : [value]) {
      const hash = written.indexOf('#');
      const address = hash < 0 ? written : written.slice(0, hash);
      let index = byAddress.get(address);
      if (index === undefined) byAddress.set(address, (index = indexOfUrl(address)));
      if (index < 0) continue;
      const range = attributeRange(source.text, element, name);
      const [start, end] = [source.positionAt(range.start), source.positionAt(range.end)];
      packed.written.push(written);
      packed.numbers.push(
        index,
        ROLES.indexOf(role),
        ATTRIBUTES.indexOf(name),
        start.line,
        start.column,
        end.line,
        end.column,
      );
    }
  }

  for (const link of page.links) {
    if (isControl(link)) continue;
    add(link, 'href', link.properties.rel && /\bnofollow\b/i.test(attribute(link, 'rel') ?? '') ? 'nofollow' : 'link');
  }
  for (const { element, rel } of page.head.links) {
    if (rel.some((name) => LOADED.test(name))) add(element, 'href', 'asset');
    else if (rel.some((name) => RELATED.test(name)) && !element.properties.hrefLang) add(element, 'href', 'related');
  }
  for (const element of [...page.images, ...page.scripts, ...indexOf(page).all('embed')]) {
    for (const name of ATTRIBUTES) if (name !== 'href') add(element, name, 'asset');
  }
  return packed;
}

/** A page's references, or only those to the URLs that `wanted` accepts. */
export function referencesOf(
  { file, references: { urls, written, numbers } }: { file: string; references: PackedReferences },
  wanted: (url: string) => boolean = () => true,
): Reference[] {
  const accepted = urls.map(wanted);
  const found: Reference[] = [];
  if (!accepted.includes(true)) return found;
  written.forEach((text, position) => {
    const number = (offset: number): number => numbers[position * STRIDE + offset] ?? 0;
    if (!accepted[number(0)]) return;
    const hash = text.indexOf('#');
    found.push({
      url: urls[number(0)] ?? '',
      fragment: hash < 0 ? undefined : text.slice(hash + 1),
      role: ROLES[number(1)] ?? 'link',
      written: text,
      at() {
        const name = ATTRIBUTES[number(2)] ?? 'href';
        const value = text.replace(/["\\]/g, '\\$&').replace(/[\n\r]/g, '\\a ');
        return {
          file,
          start: { line: number(3), column: number(4) },
          end: { line: number(5), column: number(6) },
          selector: `[${name}${name === 'srcset' ? '*' : ''}="${value}"]`,
        };
      },
    });
  });
  return found;
}
