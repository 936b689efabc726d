import { type Format, UsageError } from '@answerwright/core';
import { parseDocument } from '@answerwright/document';
import type { GoldenRecord, Moment } from '@answerwright/facts/pure';
import { readSitePage } from './read-site-page.js';

/** A heading and the text under it, without that of its subsections. */
export interface SiteSection {
  /** Absent for the text before the first heading. */
  heading?: string;
  /** 1 to 6, or 0 without a heading. */
  level: number;
  /** The fragment that leads here, or to the nearest section above that has one. */
  anchor?: string;
  /** Its first sentence, or else its first line. */
  summary: string;
  /** Without markup; a line for each paragraph, item, table row or line of code. */
  text: string;
  /** Without the heading. Links are absolute, and there is no raw HTML. */
  markdown: string;
  /** The ids of the record's public entities that it names, and `brand`. */
  entities: string[];
}

/** A page as it may be published. It is plain data, so it can be built once and shipped as JSON. */
export interface SitePage {
  /** Absolute. */
  url: string;
  title: string;
  description?: string;
  /** A language tag, as the page states it. */
  language?: string;
  authors: string[];
  /** `2026-03-01` or `2026-03-01T09:30:00Z`, only when the page states it. */
  published?: string;
  updated?: string;
  /** Its translations, itself included. */
  alternates: { hreflang: string; url: string }[];
  /** False for a draft, redirect, error page, `noindex` page, copy of a canonical one, or one named after a secret. */
  indexable: boolean;
  /** How many sentences, fields and blocks were left out because the record keeps them private. */
  withheld: number;
  /** Empty when the page forbids snippets. */
  sections: SiteSection[];
}

/** How `sitePage` reads a text. */
export interface SitePageOptions {
  /** The page's absolute URL. */
  url: string;
  /** Its extension gives the format. */
  file?: string;
  /** The default is by `file`; without one, `html` for a text that opens with a doctype or `<html>`, else `markdown`. */
  format?: Format;
  /** Fills in `:fact[…]`, finds entities, and leaves out what the record keeps private. */
  record?: GoldenRecord;
  /** The moment whose facts hold. The default is now. */
  at?: Moment;
}

/** Reads Markdown, MDX or HTML into the data that discovery files and handlers publish. */
export function sitePage(text: string, options: SitePageOptions): SitePage {
  const { file, format = !file && /^\s*<(?:!doctype|html)\b/i.test(text) ? 'html' : undefined } = options;
  return readSitePage(parseDocument(text, { file, format }), { ...options, url: absoluteUrl(options.url, 'url') });
}

/** A URL in its normal spelling. It throws unless the URL is absolute and of the web. */
export function absoluteUrl(written: string, name: string): string {
  const url = URL.canParse(written) ? new URL(written) : undefined;
  if (url?.protocol === 'https:' || url?.protocol === 'http:') return url.href;
  throw new UsageError(`${name}: “${written}” is not an absolute URL such as https://tidewater.example/.`);
}
