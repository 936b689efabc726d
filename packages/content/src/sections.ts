import type { Document, Heading, Prose, Range, Section } from '@answerwright/core';

/** Whether a section has neither content nor subsections. Terms in a row share the definition under the last one. */
export function isEmpty(section: Section, next: Section | undefined): boolean {
  if (section.heading?.kind === 'term' && next?.heading?.kind === 'term') return false;
  return section.blocks.length === 0 && section.children.length === 0;
}

/** A section's own prose, without that of its subsections. */
export function proseOf({ blocks }: Pick<Section, 'blocks'>): Prose[] {
  return blocks.flatMap((block) => block.prose);
}

export function wordsIn(prose: readonly Prose[]): number {
  return prose.reduce((sum, { words }) => sum + words, 0);
}

/** Whether prose is the author's running text, as opposed to a heading, a label, a cell or someone else's words. */
export function isRunningText({ role }: Prose): boolean {
  return role === 'paragraph' || role === 'item' || role === 'aside';
}

/** Where to report something about the page as a whole: at its title, else at its first words. */
export function topOf({ metadata, prose, frontMatter }: Document): Range {
  return metadata.title ?? frontMatter?.locate([]) ?? prose[0] ?? { start: 0, end: 0 };
}

/** The headings proper: not `<summary>` or `<dt>`. */
export function headingsOf({ sections }: Document): Heading[] {
  return sections.flatMap(({ heading }) => (heading && heading.level > 0 ? heading : []));
}

/** Whether a heading is all one link, as the title of a card or an entry in an index is. */
export function isLinked({ prose, text }: Heading): boolean {
  return prose.links.some(({ from, to, url }) => to - from >= text.length && !url.startsWith('#'));
}
