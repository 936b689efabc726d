import { defineRule } from '@answerwright/core';
import { didYouMean } from '@answerwright/core/internal';
import { z } from 'zod';
import { isA, isReference } from '../graph.js';
import { analysisOf, example } from '../relay.js';
import { types } from '../vocabulary/vocabulary.js';

const type = z.string().superRefine((name, context) => {
  if (!types().has(name)) context.addIssue(`schema.org has no type “${name}”.${didYouMean(name, [...types().keys()])}`);
});

export const schemaExpected = defineRule({
  id: 'schema-expected',
  scope: 'page',
  description: 'Require the types of structured data that you expect on a page',
  severity: { recommended: 'error' },
  options: z.strictObject({
    types: z
      .array(type)
      .default([])
      .describe('The types that each page must have; a subtype will do. Set them per path in `overrides`.'),
  }),
  messages: {
    missing: { message: 'The page has no {{type}} markup.', help: 'Add it, or correct `types` for this path.' },
  },
  docs: {
    why: 'Markup that a refactoring drops leaves nothing for the other rules to find. Say what each part of the site must have: `overrides: [{ files: ["dist/blog/**"], rules: { "schema-expected": ["error", { types: ["Article"] }] } }]`.',
    basis: { kind: 'specification', detail: 'Your own list.' },
    whenNot: 'Without `types` it does nothing.',
    invalid: [{ ...example({ '@type': 'WebPage' }), options: { types: ['Article'] } }],
    valid: [{ ...example({ '@type': 'BlogPosting' }), options: { types: ['Article'] } }],
  },
  check({ document, page, options, report }) {
    if (options.types.length === 0 || document.metadata.unlisted?.value) return;
    const { items } = analysisOf(document, page);
    for (const expected of options.types) {
      if (items.some((item) => isA(item, expected) && !(item.parent && isReference(item)))) continue;
      report('missing', page.title ?? { start: 0, end: 0 }, { type: expected }, { data: { type: expected } });
    }
  },
});
