// What a body is. Servers mislabel in both directions, so the first bytes count for more than the header.
import { constants, gunzipSync } from 'node:zlib';
import { decode } from '@answerwright/core/internal';
import { isGzip, type Reply, tooLarge } from './exchange.js';

const HTML_TYPE = /^\s*(?:text\/html|application\/xhtml\+xml)/i;
/** Files that may hold HTML and are still no page, such as the source of one. */
const TEXT_FILE = /\.(?:txt|md|mdx|rst|js|mjs|json|css|xml|tmpl|tpl|j2|hbs|ejs|vue|svelte)$/i;
const BINARY_FILE =
  /\.(?:pdf|epub|zip|gz|tgz|bz2|xz|7z|tar|whl|dmg|exe|msi|deb|rpm|apk|iso|png|jpe?g|gif|webp|avif|svg|ico|mp[34]|webm|mov|ogg|wav|woff2?|ttf|docx?|xlsx?|pptx?)$/i;
const PROLOG = /\s+|<\?[^>]*>|<!--[^]*?(?:-->|$)/y;

/** Whether a link plainly leads to a download, which need not be fetched to see if it is a page. */
export function isDownload(url: string): boolean {
  return BINARY_FILE.test(new URL(url).pathname);
}

export function isLabelledHtml(headers: Reply['headers']): boolean {
  return HTML_TYPE.test(headers['content-type'] ?? '');
}

/** Tells a page from a sitemap, gzipped or not, and from anything else. The start of the body is enough. */
export function kindOfBody(
  url: string,
  { headers, body }: Pick<Reply, 'headers' | 'body'>,
): 'page' | 'sitemap' | 'other' {
  const start = isGzip(body) ? gunzipStart(body) : body.subarray(0, 8192);
  const text = openingOf(start);
  if (text === undefined) return 'other';
  if (/^<(?:[\w.-]+:)?(?:urlset|sitemapindex)[\s/>]/.test(text)) return 'sitemap';
  if (/^https?:\/\/\S+[ \t]*(?:[\r\n]|$)/.test(text) && !isLabelledHtml(headers)) return 'sitemap';
  if (isGzip(body)) return 'other';
  if (isLabelledHtml(headers))
    return /^(?:%PDF-|\{\s*["}]|\[\s*[[{"\]]|<(?:rss|feed|rdf:RDF)[\s>])/.test(text) ? 'other' : 'page';
  return /^<(?:!doctype\s+html|html|head)[\s>]/i.test(text) && !TEXT_FILE.test(new URL(url).pathname)
    ? 'page'
    : 'other';
}

/** The text after any XML declaration and comments, or nothing for binary data. */
function openingOf(start: Uint8Array): string | undefined {
  try {
    const { text } = decode(start);
    // The "binary data bytes" of the MIME Sniffing Standard.
    // eslint-disable-next-line no-control-regex
    if (!/^\s*</.test(text) && /[\0-\x08\x0b\x0e-\x1a\x1c-\x1f]/.test(text.slice(0, 512))) return undefined;
    let offset = 0;
    for (PROLOG.lastIndex = 0; PROLOG.test(text);) offset = PROLOG.lastIndex;
    return text.slice(offset);
  } catch {
    return undefined;
  }
}

/** Deflate expands at most about a thousandfold, so this takes 2 MB at worst. */
function gunzipStart(body: Uint8Array): Uint8Array {
  try {
    return gunzipSync(body.subarray(0, 2048), { finishFlush: constants.Z_SYNC_FLUSH }).subarray(0, 8192);
  } catch {
    return body.subarray(0, 512);
  }
}

/** Unpacks a body that is itself a gzip file, as `sitemap.xml.gz` is. */
export function gunzipped<Packed extends Reply>(reply: Packed, maxBytes: number): Packed {
  if (!isGzip(reply.body)) return reply;
  const body = new Uint8Array();
  if (reply.failure) return { ...reply, body };
  try {
    return { ...reply, body: gunzipSync(reply.body, { maxOutputLength: Math.min(maxBytes, 2 ** 31 - 1) }) };
  } catch (thrown) {
    if (thrown instanceof RangeError) return { ...reply, body, failure: tooLarge(maxBytes) };
    return { ...reply, body, status: 0, failure: { kind: 'network', reason: 'the gzip data is damaged' } };
  }
}

/** Decodes by the byte-order mark, the header's charset or a `<meta>`. It throws a `SourceError` for binary data. */
export function textOfBody({ headers, body }: Pick<Reply, 'headers' | 'body'>): string {
  const charset = /charset\s*=\s*["']?([\w:.-]+)/i.exec(headers['content-type'] ?? '')?.[1];
  return decode(body, { html: true, charset }).text;
}
