import type { Head, PageKind, Source } from '@answerwright/core';
import type { ElementIndex } from './element-index.js';
import { rangeOf } from './tree.js';

const FEED = /^\s*(?:<\?xml[^>]*>\s*)*<(?:rss|feed|urlset|sitemapindex|rdf:RDF|svg)[\s>]/i;
const VERIFICATION =
  /(?:^|\/)(?:google[\da-f]{16}|yandex_[\da-f]+|baidu_verify_[\w-]+|naver[\da-f]{20,}|pinterest-\w+)\.html$/i;
const ERROR_PAGE = /(?:^|\/)(?:40[0134]|410|50[0x23]|_?not-found|_global-error)(?:\/index)?\.html?$/i;
/** Liquid, Jinja, Go, Handlebars, EJS, PHP, SvelteKit and Vite. */
const TEMPLATE_TAG = /\{\{|\{%|<%|<\?(?:php|=)|%sveltekit\.|%PUBLIC_URL%|<!--\s*(?:app-head|#include)/;
const SCRIPT_OR_VALUE = /<(script|style|title)\b[^]*?<\/\1|\scontent=(?:"[^"]*"|'[^']*')/gi;

/** The URL that a refresh leads to, as written, and its delay in seconds. */
export function readRefresh(content: string): { delay: number; url: string | undefined } | undefined {
  const match = /^\s*([\d.]+)(?:\s*[;,]|\s|$)\s*(?!\s)(?:url\s*=)?(.*)$/is.exec(content);
  if (!match) return undefined;
  const written = (match[2] ?? '').trim();
  const url = /^["']/.test(written) ? written.slice(1).split(written.charAt(0), 1)[0] : written;
  return { delay: Number.parseInt(match[1] ?? '', 10) || 0, url: url || undefined };
}

export function kindOf(source: Source, index: ElementIndex, head: Head, whole: boolean, fronted: boolean): PageKind {
  const { file, text, delivery } = source;
  const status = delivery?.status ?? 200;
  if (status >= 400 || delivery?.failure || ERROR_PAGE.test(file)) return 'error';
  if (FEED.test(text.slice(0, 500)) || VERIFICATION.test(file)) return 'other';
  const refresh = readRefresh(head.meta.find(({ name }) => name === 'refresh')?.content ?? '');
  if (status >= 300 || (refresh?.url && (refresh.delay === 0 || text.length < 5000))) return 'redirect';
  // Javadoc's stubs redirect by script, and keep the refresh for readers without scripts.
  if (text.length < 5000 && /<noscript>\s*<meta http-equiv="?refresh/i.test(text) && /\blocation\.replace\(/.test(text))
    return 'redirect';
  // What a server sent with headers is finished, whatever it looks like.
  if (delivery?.headers?.['content-type'])
    return whole || !text.trim() || index.all('title').length > 0 ? 'page' : 'fragment';
  if (fronted) return 'template';
  if (!whole && !index.all('head').some(({ position }) => position)) return 'fragment';
  const body = rangeOf(index.all('body')[0] ?? { type: 'root', children: [] }).start;
  const top = text.slice(0, head.broken?.intendedEnd ?? (body || 2000));
  const title = index.all('title').map((element) => text.slice(rangeOf(element).start, rangeOf(element).end))[0] ?? '';
  const templated =
    TEMPLATE_TAG.test(top) &&
    (TEMPLATE_TAG.test(top.replace(SCRIPT_OR_VALUE, '')) || /^<title>\s*(?:\{[{%]|<[%?])/i.test(title));
  return templated ? 'template' : 'page';
}
