import { listed, nameOf } from './listing.js';
import type { SitePage, SiteSection } from './site-page.js';

/** A section that can be quoted on its own. */
export interface Fragment
  extends
    Pick<SiteSection, 'anchor' | 'summary' | 'text' | 'entities'>,
    Pick<SitePage, 'language' | 'published' | 'updated'> {
  /** The deep link. */
  url: string;
  /** Its heading, or else the page's title. */
  title: string;
  page: { url: string; title: string };
}

function deepLink(url: string, anchor: string | undefined): string {
  if (!anchor) return url;
  const link = new URL(url);
  link.hash = `#${anchor.replaceAll('%', '%25')}`;
  return link.href;
}

/** The content of the fragments file: each section with text, of each indexable page. */
export function fragments(pages: Iterable<SitePage>): { version: 1; fragments: Fragment[] } {
  const all = listed(pages).flatMap((page) => {
    const { url, language, published, updated, sections } = page;
    const title = nameOf(page);
    return sections
      .filter(({ text }) => text)
      .map(({ heading = title, anchor, summary, text, entities }) => ({
        url: deepLink(url, anchor),
        title: heading,
        anchor,
        page: { url, title },
        summary,
        text,
        entities,
        language,
        published,
        updated,
      }));
  });
  return { version: 1, fragments: all };
}
