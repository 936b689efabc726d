import { defineRule } from '@answerwright/core';
import { displayLength } from '@answerwright/document/internal';
import { z } from 'zod';

export const frontmatterDescription = defineRule({
  id: 'frontmatter-description',
  scope: 'document',
  description: 'Require a description of a useful length in front matter',
  severity: { strict: 'warning' },
  options: z.strictObject({
    min: z.int().min(0).default(50).describe('The fewest characters. Wide scripts count double.'),
    max: z.int().positive().default(160).describe('The most characters.'),
  }),
  messages: {
    missing: {
      message: 'The front matter has no description.',
      help: 'Add a `description` of {{min}}–{{max}} characters.',
    },
    length: { message: 'The description has {{length}} characters.', help: 'Keep it to {{min}}–{{max}}.' },
  },
  docs: {
    why: 'The description becomes the page’s meta description, which search results and link previews may show. `meta_desc`, `metaDescription` and `excerpt` count too.',
    basis: {
      kind: 'editorial convention',
      detail: 'The bounds are about what result pages show; no search engine sets a limit.',
    },
    whenNot: 'On partials, or when your layout derives descriptions.',
    invalid: [{ text: '---\ntitle: Plans\ndescription: Our plans.\n---' }],
    valid: [{ text: '---\ndescription: Tidewater has two plans, Solo and Team, each with a 14-day trial.\n---' }],
  },
  check({ document: { source, frontMatter, metadata }, options, report }) {
    if (source.format === 'html' || frontMatter?.error || metadata.unlisted?.value) return;
    const { description } = metadata;
    if (!description) return report('missing', frontMatter?.locate([]) ?? { start: 0, end: 0 }, options);
    const length = displayLength(description.value);
    if (length < options.min || length > options.max) report('length', description, { ...options, length });
  },
});
