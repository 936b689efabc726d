import { defineRule } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { attribute, textOf } from '@answerwright/document/internal';
import type { Element } from 'hast';
import { z } from 'zod';
import { isBound, isContent, isTemplated } from '../../page/applicability.js';
import { EMPTY_LINK_TEXTS, plain } from '../../page/phrases.js';
import { percentDecode } from '../../site/urls.js';

/** No stock phrase is longer, even with an arrow after it. */
const LONGEST_PHRASE = 24;
/** A name in code is no stock phrase, and an image may say the rest. */
const SAYS_MORE = new Set(['code', 'kbd', 'samp', 'tt', 'img']);

export const linkText = defineRule({
  id: 'link-text',
  scope: 'page',
  description: 'Require link text that says where the link leads',
  severity: { recommended: 'info' },
  options: z.strictObject({
    allow: z.array(z.string()).default([]).describe('Link texts to accept, in any letter case.'),
  }),
  messages: {
    vague: {
      message: 'The link text “{{text}}” does not say where the link leads.',
      help: 'Link the words that name its target.',
    },
  },
  docs: {
    why: 'Crawlers learn what a page is about from the text of the links to it, and screen readers list links out of context. The rule knows stock phrases in ten languages. A link with an `aria-label`, a `title` or hidden text that says more is accepted.',
    basis: { kind: 'vendor documentation', detail: 'Google Search Central’s link best practices, and WCAG 2.4.4.' },
    whenNot: 'Where each “Read more” sits beside a linked title. Add the phrase to `allow`.',
    invalid: [{ text: '<p>For prices, <a href="/plans/">click here</a>.</p>', format: 'html' }],
    valid: [{ text: '<p>See the <a href="/plans/">plans and prices</a>.</p>', format: 'html' }],
  },
  check({ page, document, options, report }) {
    if (!isContent(page)) return;
    const allowed = new Set(options.allow.map(plain));
    let headings: Set<string> | undefined;
    for (const link of page.links) {
      const href = attribute(link, 'href');
      if (!href || href === '#' || href.startsWith('javascript:') || saysMore(link)) continue;
      const text = textOf(link).trim();
      // Words that are broken over lines have the indentation between them.
      if (text.length > LONGEST_PHRASE && !text.includes('\n')) continue;
      const phrase = plain(text);
      if (!EMPTY_LINK_TEXTS.has(phrase) || allowed.has(phrase) || isTemplated(text) || isNamed(link)) continue;
      // A table of contents or a menu is right to repeat the name of a section or page called "More information".
      headings ??= new Set(document.sections.map(({ heading }) => plain(heading?.text ?? '')));
      if ((href.startsWith('#') && headings.has(phrase)) || slugOf(href) === phrase) continue;
      // `more()` and `.here` are names.
      if (!/\(\)|^[._-]\w/.test(text)) report('vague', link, { text: excerpt(text) });
    }
  },
});

/** The words of a URL's fragment, or else of the last part of its path. */
function slugOf(href: string): string {
  return plain(percentDecode(href.split(/[/#]/).findLast(Boolean) ?? '').replace(/\.html?$/, ''));
}

function saysMore({ children }: Element): boolean {
  return children.some((child) => child.type === 'element' && (SAYS_MORE.has(child.tagName) || saysMore(child)));
}

function isNamed(link: Element): boolean {
  const names = ['ariaLabel', 'ariaLabelledBy', 'ariaDescribedBy', 'title'].map((name) =>
    plain(attribute(link, name) ?? ''),
  );
  return (
    names.some((name) => name !== '' && !EMPTY_LINK_TEXTS.has(name)) ||
    attribute(link, 'ariaHidden') === 'true' ||
    isBound(link, 'aria-label')
  );
}
