import { attribute, textOf } from '@answerwright/document/internal';
import type { Element, Parents } from 'hast';

/** A tag that says something of the page, wherever it stands. */
export interface HeadTag {
  /** `title`, `canonical`, `hreflang`, or a meta tag's name or property in lower case. */
  key: string;
  value: string;
  element: Element;
  parent: Parents;
}

/** What these hold is not about the page: an SVG has a `<title>` of its own. */
const APART = new Set(['svg', 'math', 'template', 'noscript']);

export function keyOf(element: Element): string | undefined {
  if (element.tagName === 'title') return 'title';
  if (element.tagName === 'meta') {
    const name = (attribute(element, 'property') ?? attribute(element, 'name'))?.trim().toLowerCase();
    return name === 'title' ? undefined : name;
  }
  const rel = element.tagName === 'link' ? (attribute(element, 'rel')?.toLowerCase().split(' ') ?? []) : [];
  if (rel.includes('canonical')) return 'canonical';
  // A feed may have an hreflang too.
  const isPage = /^(?:text\/html)?$/i.test(attribute(element, 'type') ?? '');
  return rel.includes('alternate') && attribute(element, 'hrefLang') && isPage ? 'hreflang' : undefined;
}

export function findTags(parent: Parents, found: HeadTag[] = []): HeadTag[] {
  for (const element of parent.children) {
    if (element.type !== 'element' || APART.has(element.tagName)) continue;
    const key = keyOf(element);
    const value = key && (attribute(element, 'content') ?? attribute(element, 'href') ?? textOf(element));
    if (key) found.push({ key, value: value?.trim() ?? '', element, parent });
    else findTags(element, found);
  }
  return found;
}

/** Takes out the `old` tags, each with the white space before it, and ends the head with the `fresh` ones. */
export function replaceTags(head: Element, old: readonly HeadTag[], fresh: readonly Element[]): void {
  const isBlank = (node: Parents['children'][number] | undefined): boolean =>
    node?.type === 'text' && !node.value.trim();
  for (const { element, parent } of old) {
    const index = parent.children.indexOf(element);
    const blanks = parent === head && isBlank(parent.children[index - 1]) ? 1 : 0;
    parent.children.splice(index - blanks, 1 + blanks);
  }
  const end = head.children.length - (isBlank(head.children.at(-1)) ? 1 : 0);
  head.children.splice(end, 0, ...fresh.flatMap((element) => [{ type: 'text' as const, value: '\n' }, element]));
}
