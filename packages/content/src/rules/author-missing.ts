import { defineRule, type Document } from '@answerwright/core';
import { z } from 'zod';
import { topOf } from '../sections.js';

export const authorMissing = defineRule({
  id: 'author-missing',
  scope: 'document',
  description: 'Require an article to name its author',
  severity: { strict: 'warning' },
  options: z.strictObject({
    anonymous: z
      .array(z.string())
      .default(['admin', 'administrator', 'anonymous', 'author', 'editor', 'staff', 'unknown'])
      .describe('Values that name nobody, in lower case.'),
  }),
  messages: {
    missing: { message: 'This article names no author.', help: 'Add an `author` to its front matter or its metadata.' },
    anonymous: {
      message: 'The author “{{name}}” names nobody.',
      help: 'Name the person or organisation that wrote it.',
    },
  },
  docs: {
    why: 'A reader weighs a claim by who made it. A page is an article when its type or layout says so, or when it has no type and lies in a folder such as `blog/` or has a publish date.',
    basis: { kind: 'editorial convention', detail: 'The byline.' },
    whenNot: 'When your layout supplies one author for the whole site.',
    invalid: [{ text: '---\ntitle: Spring tides\ndate: 2026-03-01\n---' }],
    valid: [{ text: '---\ntitle: Spring tides\ndate: 2026-03-01\nauthor: Tidewater Research\n---' }],
  },
  check({ document, options, report }) {
    const { authors, unlisted } = document.metadata;
    if (document.frontMatter?.error || unlisted?.value || !isArticle(document)) return;
    if (!authors) report('missing', topOf(document));
    else if (authors.value.every((name) => options.anonymous.includes(name.toLowerCase()))) {
      report('anonymous', authors, { name: authors.value[0] });
    }
  },
});

function isArticle({ metadata: { type, published }, source }: Document): boolean {
  if (type && /article|post|blog|news/i.test(type.value)) return true;
  if (type && /^(?:page|docs?|website|product|faq|event|none|home|landing|splash)$/i.test(type.value)) return false;
  const inBlog = /(?:^|\/)(?:blog|_?posts|articles|news)\/(?!_?index\.|(?:tags?|page|categor\w+)\/)/i.test(source.file);
  return inBlog || (published !== undefined && published.name !== '<time>');
}
