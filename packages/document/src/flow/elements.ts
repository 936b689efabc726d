/** An element of any of the three syntaxes, with the few attributes that decide what it means for a reader. */
export interface Tag {
  /** Lower case for HTML; as written for a component. */
  name: string;
  start: number;
  end: number;
  id?: string;
  classes?: string;
  href?: string;
  role?: string;
  open?: boolean;
  ariaHidden?: boolean;
}

/** What an element does to the flow of text. */
export type Meaning =
  | 'inline'
  | 'link'
  | 'inline-code'
  | 'cite'
  | 'line-break'
  | 'component'
  | 'block'
  | 'heading'
  | 'list'
  | 'item'
  | 'table'
  | 'row'
  | 'cell'
  | 'quote'
  | 'aside'
  | 'label'
  | 'footnote'
  | 'details'
  | 'summary'
  | 'term'
  | 'button'
  | Leaf;

/** Meanings whose content is not read. */
export type Leaf = 'code' | 'media' | 'embed' | 'hidden';

const NAMES: Partial<Record<Meaning, string>> = {
  link: 'a',
  'inline-code': 'code kbd samp tt var',
  cite: 'cite',
  'line-break': 'br',
  block:
    'p div section article main header hgroup body html figure address center hr dd fieldset form thead tbody tfoot',
  heading: 'h1 h2 h3 h4 h5 h6',
  list: 'ul ol dl menu',
  item: 'li',
  table: 'table',
  row: 'tr',
  cell: 'td th',
  quote: 'blockquote',
  aside: 'aside',
  label: 'figcaption caption legend',
  details: 'details',
  summary: 'summary',
  term: 'dt',
  button: 'button',
  code: 'pre',
  media: 'img picture svg video audio canvas math',
  embed: 'iframe object embed nav select textarea input slot script',
  hidden: 'head title style template noscript footer dialog rt rp meta link',
};
const MEANINGS = new Map(
  Object.entries(NAMES).flatMap(([meaning, names]) => names.split(' ').map((name) => [name, meaning as Meaning])),
);

/** The names that site generators give to notes: as a class, a component, a shortcode or a `:::` container. */
export const ASIDE_NAME =
  /^(?:note|notice|tip|hint|info|important|warning|caution|danger|alert|aside|callout|admonition|details|seealso|banner)$/i;
const ASIDE_CLASS =
  /(?:^| )(?:admonition|theme-admonition|callout|custom-block|markdown-alert|alert|notices?|note|tip|warning|pquote|demo)(?: |$)/;
const FOOTNOTE_CLASS = /(?:^| )footnotes?(?:-list)?(?: |$)/;
const CITATION_CLASS = /(?:^| )(?:footnote-ref(?:erence)?|citation)(?: |$)/;
const NAVIGATION_CLASS =
  /(?:^| )(?:breadcrumbs?|toc|table-of-contents|toctree-wrapper|pagination|sidebar|sphinxsidebar|navbar|site-(?:header|footer)|footer)(?: |$)/;
const PERMALINK_CLASS = /headerlink|hash-link|header-?anchor|anchor-?link|anchorjs|permalink|footnote-backref/;

export function meaningOf({ name, classes, role, ariaHidden, href }: Tag): Meaning {
  const meaning = MEANINGS.get(name) ?? (/[A-Z.:-]/.test(name) ? 'component' : 'inline');
  if (meaning === 'component') return ASIDE_NAME.test(name) ? 'aside' : meaning;
  if (meaning === 'inline' || meaning === 'link') {
    if (ariaHidden) return 'hidden';
    if (role === 'doc-noteref' || (classes && CITATION_CLASS.test(classes)) || href?.includes('-fn-')) return 'cite';
    return classes && classes !== 'pre' && /katex|MathJax/.test(classes) ? 'inline-code' : meaning;
  }
  if (name === 'p' || (meaning !== 'block' && meaning !== 'aside' && meaning !== 'list')) return meaning;
  if (role === 'navigation' || role === 'search' || (classes && NAVIGATION_CLASS.test(classes))) return 'embed';
  if (role === 'contentinfo' || role === 'banner' || role === 'dialog') return 'hidden';
  if (role === 'doc-endnotes' || (classes && FOOTNOTE_CLASS.test(classes))) return 'footnote';
  return role === 'note' || (classes && ASIDE_CLASS.test(classes)) ? 'aside' : meaning;
}

/** Whether a link is the mark beside a heading. A link that wraps the heading's own words is not. */
export function isPermalink({ classes = '', href = '' }: Tag, text: string, hasTextBefore: boolean): boolean {
  if (!/[\p{L}\p{N}]/u.test(text)) return href.includes('#') || PERMALINK_CLASS.test(classes);
  return (
    (hasTextBefore && PERMALINK_CLASS.test(classes)) || /^(?:permalink|section titled|direct link to)\b/i.test(text)
  );
}

export function isLeaf(meaning: Meaning): meaning is Leaf {
  return meaning === 'code' || meaning === 'media' || meaning === 'embed' || meaning === 'hidden';
}

/** Whether a comment marks a place that a build step fills, as `<!--@include: part.md-->` does. */
export function standsForContent(comment: string): boolean {
  // eslint-disable-next-line regexp/no-super-linear-backtracking -- at most 80 characters
  return /^\W*(?:toc\b|(?!todo|fixme).*\b(?:include|insert|inject|(?:auto-?)?generated|start|begin)\b)/i.test(
    comment.slice(0, 80),
  );
}
