import { escapeHtml, jsonOf, type Representation } from '@answerwright/core/internal';
import { serialize } from '@answerwright/schema';
import { micromark } from 'micromark';
import { gfmTable, gfmTableHtml } from 'micromark-extension-gfm-table';
import { markdownLine } from '../discovery/markdown-text.js';
import type { SiteSection } from '../discovery/site-page.js';
import type { Entry, ServedPage } from './catalog.js';

export interface PageFormat {
  extension: string;
  type: string;
  write(entry: Entry): Representation;
}

/** What a list says of a page. */
export function headOf({ id, page }: Entry): object {
  const { url, title, description, language, published, updated } = page;
  return { id, url, title, description, language, published, updated };
}

/** The sections, under the title when none of them is an H1. */
function bodyOf({ title, sections }: ServedPage): Pick<SiteSection, 'heading' | 'level' | 'anchor' | 'markdown'>[] {
  return sections.some(({ level }) => level === 1)
    ? sections
    : [{ heading: title, level: 1, markdown: '' }, ...sections];
}

function writeMarkdown(page: ServedPage): string {
  const parts = bodyOf(page).flatMap(({ heading, level, markdown }) => [
    heading && `${'#'.repeat(level)} ${markdownLine(heading)}`,
    markdown,
  ]);
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

function writeHtml(page: ServedPage): string {
  const { url, title, description, language } = page;
  const anchors = new Set<string | undefined>([undefined]);
  const body = bodyOf(page).flatMap(({ heading, level, anchor, markdown }) => {
    const id = anchors.has(anchor) ? '' : ` id="${escapeHtml(anchor ?? '')}"`;
    anchors.add(anchor);
    // By default micromark writes raw HTML as text, and drops links such as javascript: ones.
    const html = micromark(markdown, { extensions: [gfmTable()], htmlExtensions: [gfmTableHtml()] });
    return [heading && `<h${level}${id}>${escapeHtml(heading)}</h${level}>`, html];
  });
  const lines = [
    '<!doctype html>',
    language ? `<html lang="${escapeHtml(language)}">` : '<html>',
    '<head>',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeHtml(title)}</title>`,
    description && `<meta name="description" content="${escapeHtml(description)}">`,
    `<link rel="canonical" href="${escapeHtml(url)}">`,
    '</head>\n<body>\n<main>',
    ...body,
    '</main>\n</body>\n</html>\n',
  ];
  return lines.filter(Boolean).join('\n');
}

export function jsonLdOf({ page }: Entry): Representation {
  const { url, title: name, description, language: inLanguage, published: datePublished, updated: dateModified } = page;
  const plain = { '@type': 'WebPage', url, name, description, inLanguage, datePublished, dateModified };
  return { type: 'application/ld+json', body: serialize(page.graph ?? plain) };
}

/** The first is the default. */
export const PAGE_FORMATS: readonly PageFormat[] = [
  {
    extension: '.json',
    type: 'application/json',
    write(entry) {
      const { authors, alternates, sections } = entry.page;
      return jsonOf({ ...headOf(entry), authors, alternates, sections });
    },
  },
  {
    extension: '.html',
    type: 'text/html',
    write: ({ page }) => ({
      type: 'text/html; charset=utf-8',
      body: writeHtml(page),
      headers: { 'content-security-policy': "default-src 'none'" },
    }),
  },
  {
    extension: '.md',
    type: 'text/markdown',
    write: ({ page }) => ({ type: 'text/markdown; charset=utf-8', body: writeMarkdown(page) }),
  },
  { extension: '.jsonld', type: 'application/ld+json', write: jsonLdOf },
];
