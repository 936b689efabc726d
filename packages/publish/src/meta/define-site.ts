import { UsageError } from '@answerwright/core';
import { isRecord, parseWith } from '@answerwright/core/internal';
import type { Element } from 'hast';
import { rootOf } from './addresses.js';
import { type PageDefinition, pageSchema, type SiteDefinition, siteSchema } from './definition.js';
import { type NextMetadata, toNext } from './next.js';
import { resolve, type Resolved } from './resolve.js';
import { toHast, toHtml } from './tags.js';

/** One page's meta tags, in the form that your framework takes. */
export interface PageMeta {
  /** The canonical URL, when the page gave a path. */
  readonly url: string | undefined;
  /** The tags as HTML for the head, one to a line. */
  html(): string;
  /** The tags as hast elements. */
  hast(): Element[];
  /** The value of `metadata` or `generateMetadata` in the Next.js App Router. */
  next(): NextMetadata;
}

/** Gives the meta tags of a page of one site. */
export interface SiteMeta {
  (page: PageDefinition): PageMeta;
  /** The site's public URL, with a last slash. */
  readonly url: string;
}

/** Defines what a site's pages share, and returns the function that gives each page's tags. Bad input throws a `UsageError`. */
export function defineSite(definition: SiteDefinition): SiteMeta {
  const site = parseWith(siteSchema, definition, ['site']);
  function meta(page: PageDefinition): PageMeta {
    let resolved: Resolved;
    try {
      resolved = resolve(site, parseWith(pageSchema, page, []));
    } catch (thrown) {
      const which = isRecord(page) && (page.path ?? page.title);
      if (!(thrown instanceof UsageError) || !which) throw thrown;
      throw new UsageError(`Meta tags of “${String(which)}”: ${thrown.message}`);
    }
    return {
      url: resolved.url,
      html: () => toHtml(resolved),
      hast: () => toHast(resolved),
      next: () => toNext(resolved),
    };
  }
  return Object.assign(meta, { url: rootOf(site) });
}
