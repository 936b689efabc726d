// URLs that a page states for others to use: its canonical, its translations and its social image.
import type { Page } from '@answerwright/core';
import { isHttp, isLoopback, parseUrl, percentDecode, UNKNOWN_ORIGIN, withoutFragment } from '../site/urls.js';
import { baseOf } from './declarations.js';

/** What keeps a URL from being used by someone else. */
export type AddressFault = 'empty' | 'unparseable' | 'scheme' | 'local' | 'relative';

/** Whether a URL is on the author's machine. A preview may name itself, under any name for loopback. */
export function isLocalTo(pageUrl: string | undefined, url: URL): boolean {
  const own = pageUrl === undefined ? undefined : parseUrl(pageUrl);
  return isLoopback(url) && !(own && isLoopback(own) && own.port === url.port);
}

/** The fault of a URL as written, with the part of it to quote, which is alike on every page of a template. */
export function faultOf(page: Page, written: string): { fault: AddressFault; part: string } | undefined {
  if (written === '') return { fault: 'empty', part: '' };
  const url = parseUrl(written, UNKNOWN_ORIGIN);
  // A scheme written twice parses, with the second as the host.
  if (!url || /^https?:\/\/https?:?\/\//i.test(written)) return { fault: 'unparseable', part: written };
  const { protocol } = url;
  if (!isHttp(url)) return { fault: 'scheme', part: protocol };
  if (!/^https?:\/\//i.test(written)) return { fault: 'relative', part: written };
  return isLocalTo(page.url, url) ? { fault: 'local', part: url.origin } : undefined;
}

/** A relative URL in full, when the page's public address is known. */
export function publicUrl(page: Page, written: string): string | undefined {
  // "tidewater.example/plans" lacks its scheme; resolving it as a path would repeat the mistake.
  if (/^[\w-]+(?:\.[\w-]+)+\/|^www\./.test(written)) return undefined;
  const url = parseUrl(written, baseOf(page));
  return isHttp(url) && url.origin !== UNKNOWN_ORIGIN && !isLoopback(url) ? url.href : undefined;
}

/** A form in which two spellings of one URL are equal. */
export function comparable(page: Page, written: string): string {
  return percentDecode(withoutFragment(parseUrl(written, baseOf(page))?.href ?? written));
}

/** The last part of a URL's path. Unlike a relative URL, it is the same on every page. */
export function fileNameOf(written: string): string {
  const path = written.split(/[?#]/, 1)[0] ?? '';
  return percentDecode(path.slice(path.lastIndexOf('/') + 1));
}
