import type { Format } from '@answerwright/core';
import type { GoldenRecord, Moment } from '@answerwright/facts/pure';

/** What a page is marked up as. */
export type SchemaType = 'blog' | 'article' | 'faq' | 'howto' | 'product' | 'event' | 'none';

/** A row of the table behind `schema_type: auto`. It applies when all of its conditions hold. Text ignores case. */
export interface AutoRow {
  /** The page's `type` or `layout`, or its `og:type`: the whole value. */
  type?: string | RegExp;
  /** The page's `section` or `category`, or its `article:section`: the whole value. */
  section?: string | RegExp;
  /** A part of the URL's path. */
  path?: string | RegExp;
  /** A part of the title. */
  title?: string | RegExp;
  use: SchemaType;
}

/** How `pageGraph` reads a page. */
export interface PageGraphOptions {
  /** The page's URL. The default is `site` with `path`, else the page's canonical URL. */
  url?: string;
  /** The site's URL. The default is the brand's `url` for a page under it, else the origin of `url`. */
  site?: string;
  /** The page's path within the site. A Markdown file's path will do: `docs/setup.md` is `/docs/setup`. */
  path?: string;
  /** The default is by the extension of `path`, else `html` for a whole HTML document, else `markdown`. */
  format?: Format;
  record?: GoldenRecord;
  /** The moment whose facts hold. The default is now. */
  at?: Moment;
  /** For a page that states no language. */
  language?: string;
  /** Rows that are tried before the built-in ones. */
  auto?: readonly AutoRow[];
  /** Names for crumbs by path, as `{ '/docs/api': 'API' }`, or `false` for no breadcrumbs. */
  breadcrumbs?: Readonly<Record<string, string>> | false;
  /** Says that your layout shows the `faq` of front matter, so that the body need not. */
  layoutShowsFaq?: boolean;
}

/** A page's JSON-LD, for `serialize`, `scriptTag` or `<JsonLd>`. */
export interface PageGraph {
  '@context': 'https://schema.org';
  '@graph': Record<string, unknown>[];
}
