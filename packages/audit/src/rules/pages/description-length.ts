import { defineRule } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { displayLength } from '@answerwright/document/internal';
import { z } from 'zod';
import { isTemplated, wantsListing } from '../../page/applicability.js';
import { metaOf } from '../../page/declarations.js';
import { pageExample } from '../../page/examples.js';
import { placeOf } from '../../page/places.js';
import { starterDescription } from '../../page/starters.js';

export const descriptionLength = defineRule({
  id: 'description-length',
  scope: 'page',
  description: 'Keep the description to a length that results show whole',
  severity: { recommended: 'info' },
  options: z.strictObject({
    min: z.int().min(0).default(50).describe('The fewest characters.'),
    max: z.int().positive().default(160).describe('The most characters.'),
  }),
  messages: {
    short: {
      message: 'The description “{{text}}” is short, at a length of {{length}}.',
      help: 'Sum the page up in {{min}}–{{max}} characters.',
    },
    long: {
      message: 'The description “{{text}}” is long, at a length of {{length}}.',
      help: 'Keep it to {{max}} characters, or put what matters first.',
    },
  },
  docs: {
    why: 'A long description is cut off in results, and a very short one is likely to be replaced by text from the page. Chinese, Japanese and Korean characters count double. Pages marked `noindex` are passed over.',
    basis: {
      kind: 'editorial convention',
      detail: 'Google sets no limit, and cuts snippets to the width of the screen.',
    },
    whenNot: 'When descriptions are excerpts that a generator cuts to a length of its own.',
    invalid: [pageExample('<meta name="description" content="Tides.">')],
    valid: [
      pageExample(
        '<meta name="description" content="Times and heights of the tides in 400 harbours, updated hourly.">',
      ),
    ],
  },
  check({ page, document, options, now, report }) {
    const tag = metaOf(page, 'description');
    if (!tag || isTemplated(tag.content) || starterDescription(tag.content) || !wantsListing(page, now)) return;
    const length = displayLength(tag.content.replace(/\s+/g, ' ').trim());
    if (length >= options.min && length <= options.max) return;
    const values = { ...options, text: excerpt(tag.content), length };
    report(length < options.min ? 'short' : 'long', placeOf(document, tag, 'content'), values);
  },
});
