import type { SiteInfo } from './survey-data.js';

/** Stands in for the address of a folder that names none. */
export const UNKNOWN_ORIGIN = 'https://site.invalid';

export function parseUrl(written: string, base?: string): URL | undefined {
  return URL.parse(written, base) ?? undefined;
}

export function isHttp(url: URL | undefined): url is URL {
  return url?.protocol === 'http:' || url?.protocol === 'https:';
}

export function isLoopback({ hostname }: URL): boolean {
  return /^(?:(?:.+\.)?localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1?\])$/.test(hostname);
}

export function withoutFragment(url: string): string {
  const hash = url.indexOf('#');
  return hash < 0 ? url : url.slice(0, hash);
}

/** Text that is not validly encoded stays as it is. */
export function percentDecode(text: string): string {
  if (!text.includes('%')) return text;
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** A URL for a message or a report: only its path when the site's address is unknown. */
export function shownUrl(url: string): string {
  return url.startsWith(`${UNKNOWN_ORIGIN}/`) ? url.slice(UNKNOWN_ORIGIN.length) : url;
}

function isUnder(url: string, root: string): boolean {
  return url.startsWith(root) || url === root.slice(0, -1);
}

/** A URL under an alias, moved under the root. */
export function localUrl({ root, aliases }: SiteInfo, url: string): string {
  const alias = isUnder(url, root) ? undefined : aliases.find((other) => isUnder(url, other));
  return alias === undefined ? url : root + url.slice(alias.length);
}

export function isInternal(info: SiteInfo, url: string): boolean {
  return isUnder(localUrl(info, url), info.root);
}
