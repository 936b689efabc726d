import { UsageError } from '@answerwright/core';
import type { CheckedSite } from './definition.js';

const FULL = /^https?:\/\//i;

function parse(field: string, written: string, url: string, base?: string): URL {
  if (/^[a-z][a-z\d+.-]*:/i.test(written) && !FULL.test(written))
    throw new UsageError(`${field}: “${written}” is neither a path nor an http(s) URL.`);
  if (!URL.canParse(url, base)) throw new UsageError(`${field}: “${written}” is not a URL.`);
  return Object.assign(new URL(url, base), { hash: '', username: '', password: '' });
}

export const rootOf = (site: CheckedSite): string => new URL(site.url.replace(/(?<!\/)\/*$/, '/')).href;

/** A path is joined as text, so that one taken from a request, such as `//host`, cannot leave the site. */
function onSite(site: CheckedSite, field: string, written: string): URL {
  return parse(field, written, FULL.test(written) ? written : rootOf(site) + written.replace(/^[/\\]+/, ''));
}

/** The absolute URL of a page. */
export function pageUrl(site: CheckedSite, field: string, written: string): string {
  const url = onSite(site, field, written);
  const root = rootOf(site);
  const address = `${url.origin}${url.pathname}/`;
  const isFile = /\.[a-z][a-z\d]{1,4}$/i.test(url.pathname);
  if (site.trailingSlash !== undefined && address.startsWith(root) && !isFile)
    url.pathname = url.pathname.replace(/(?<!\/)\/*$/, site.trailingSlash ? '/' : '');
  return url.href;
}

/** The absolute URL of an image. `./` and `../` start from the page, and `//` names another host. */
export function imageUrl(site: CheckedSite, written: string, page?: string): string {
  const fromPage = /^(?:\.\.?|\/)\//.test(written);
  return (fromPage ? parse('image', written, written, page ?? rootOf(site)) : onSite(site, 'image', written)).href;
}
