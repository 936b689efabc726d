import { defineRule, type Page, type Range } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { alternatesOf } from '../../page/declarations.js';
import { pageExample } from '../../page/examples.js';
import { isStranded } from '../../page/places.js';
import { listed } from '../../page/wording.js';

export const headBroken = defineRule({
  id: 'head-broken',
  scope: 'page',
  description: 'Disallow content that ends the head before its metadata',
  severity: { recommended: 'error' },
  messages: {
    broken: {
      message: '{{breaker}} ends the head early, which leaves {{stranded}} in the body.',
      help: 'Remove it, or move it into the body. Google stops reading metadata at that point.',
    },
  },
  docs: {
    why: 'An element or text that does not belong in the head ends it, wherever `</head>` stands. What follows lands in the body, where a canonical or hreflang link does not count. The stranded tags are the finding’s related places, and other rules do not report them as misplaced. A tracking pixel inside `<noscript>` does no harm, nor does a stray element with only scripts and styles after it.',
    basis: {
      kind: 'vendor documentation',
      detail:
        'Google Search Central, “Use valid HTML to specify page metadata”, and the parsing rules of the HTML Standard.',
    },
    whenNot: 'On source files whose head holds components that a build replaces.',
    invalid: [pageExample('<img src="/pixel.gif" alt="">\n<link rel="canonical" href="https://tidewater.example/">')],
    valid: [
      pageExample(
        '<noscript><img src="/pixel.gif" alt=""></noscript>\n<link rel="canonical" href="https://tidewater.example/">',
      ),
    ],
  },
  check({ page, document, report }) {
    const { broken } = page.head;
    if (!broken || page.kind !== 'page') return;
    const groups = metadataOf(page)
      .map(([label, tags]) => ({ label, tags: tags.filter((tag) => isStranded(page, tag)) }))
      .filter(({ tags }) => tags.length > 0);
    if (groups.length === 0) return;
    const byStart = new Map(groups.flatMap(({ tags }) => tags.map((tag) => [tag.start, tag] as const)));
    const values = {
      breaker: describe(document.source.text.slice(broken.start, broken.end)),
      stranded: listed(groups.map(({ label }) => label)),
    };
    report('broken', broken, values, { related: [...byStart.values()].sort((a, b) => a.start - b.start) });
  },
});

/** The tags that crawlers look for in the head, gravest loss first. */
function metadataOf(page: Page): [label: string, tags: Range[]][] {
  const { meta, links } = page.head;
  return [
    ['the canonical link', links.filter(({ rel }) => rel.includes('canonical'))],
    ['hreflang links', alternatesOf(page).flatMap(({ tag }) => tag ?? [])],
    ['the title', page.title ? [page.title] : []],
    ['meta tags', [...meta]],
    ['icon links', links.filter(({ rel }) => rel.includes('icon'))],
  ];
}

/** A tag goes by its name alone, since its attributes may differ from page to page. */
function describe(written: string): string {
  const tag = /^<\/?[a-z][^\s/>]*/i.exec(written)?.[0];
  if (tag) return `The tag ${tag.toLowerCase()}>`;
  if (/[^\s\p{C}]/u.test(written)) return `The text “${excerpt(written, 40)}”`;
  return `The invisible character U+${(written.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}
