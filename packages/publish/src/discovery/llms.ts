import { descriptionOf, isIndexOf, listed, modifiedOf, nameOf, rootOf, type SiteIdentity } from './listing.js';
import { escapeInline, markdownLine, markdownLink, oneLine } from './markdown-text.js';
import { percentDecoded } from './read-site-page.js';
import type { SitePage } from './site-page.js';

function opening({ title, description }: SiteIdentity): string[] {
  return [`# ${markdownLine(title)}`, ...(description?.trim() ? [`> ${markdownLine(description)}`] : [])];
}

const inline = (text: string): string => escapeInline(oneLine(text));

/** The pages by their first folder. A folder with a single page is not worth a heading. */
function byFolder(pages: readonly SitePage[], root: string): Map<string, SitePage[]> {
  const folderOf = ({ url }: SitePage): string =>
    url.startsWith(root) ? (url.slice(root.length).split(/[/?]/, 1)[0] ?? '') : '';
  const sizes = new Map<string, number>();
  for (const page of pages) sizes.set(folderOf(page), (sizes.get(folderOf(page)) ?? 0) + 1);
  const groups = new Map<string, SitePage[]>([['', []]]);
  for (const page of pages) {
    const folder = sizes.get(folderOf(page)) === 1 ? '' : folderOf(page);
    if (!groups.get(folder)?.push(page)) groups.set(folder, [page]);
  }
  return groups;
}

function headingOf(folder: string, pages: readonly SitePage[], root: string): string {
  if (!folder) return 'Pages';
  const index = pages.find(({ url }) => isIndexOf(root + folder, url));
  if (index) return nameOf(index);
  return percentDecoded(folder)
    .replace(/[-_]/g, ' ')
    .replace(/^./, (letter) => letter.toUpperCase());
}

/** The text of llms.txt: a link and a note for each indexable page, under a heading for each folder. */
export function llmsTxt(pages: Iterable<SitePage>, identity: SiteIdentity): string {
  const root = rootOf(identity.site);
  const sections = [...byFolder(listed(pages), root)].flatMap(([folder, group]) => {
    const links = group.map((page) => {
      const note = descriptionOf(page);
      return `- ${markdownLink(inline(nameOf(page)), page.url)}${note ? `: ${inline(note)}` : ''}`;
    });
    return links.length > 0 ? [`## ${markdownLine(headingOf(folder, group, root))}`, links.join('\n')] : [];
  });
  return `${[...opening(identity), ...sections].join('\n\n')}\n`;
}

function fullText(page: SitePage): string[] {
  const [name, modified] = [nameOf(page), modifiedOf(page)];
  const body = page.sections.flatMap(({ heading, level, markdown }) => [
    heading && !(level === 1 && heading === name) ? `${'#'.repeat(Math.max(2, level))} ${markdownLine(heading)}` : '',
    markdown,
  ]);
  return [
    `# ${markdownLine(name)}`,
    `Source: <${page.url}>${modified ? `\nUpdated: ${modified}` : ''}`,
    ...body,
  ].filter(Boolean);
}

/** The text of llms-full.txt: each indexable page as Markdown, under its title and URL. */
export function llmsFullTxt(pages: Iterable<SitePage>, identity: SiteIdentity): string {
  const quotable = listed(pages).filter(({ sections }) => sections.some(({ text }) => text));
  return `${[...opening(identity), ...quotable.flatMap(fullText)].join('\n\n')}\n`;
}
