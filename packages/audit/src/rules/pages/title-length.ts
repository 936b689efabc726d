import { defineRule } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { displayLength } from '@answerwright/document/internal';
import { z } from 'zod';
import { isTemplated, wantsListing } from '../../page/applicability.js';
import { pageExample } from '../../page/examples.js';
import { starterTitle } from '../../page/starters.js';

export const titleLength = defineRule({
  id: 'title-length',
  scope: 'page',
  description: 'Keep the title to a length that results show whole',
  severity: { recommended: 'info' },
  options: z.strictObject({
    min: z.int().min(0).default(30).describe('The fewest characters.'),
    max: z.int().positive().default(60).describe('The most characters.'),
  }),
  messages: {
    short: {
      message: 'The title “{{title}}” is short, at a length of {{length}}.',
      help: 'Say what the page offers, in {{min}}–{{max}} characters.',
    },
    long: {
      message: 'The title “{{title}}” is long, at a length of {{length}}.',
      help: 'Keep it to {{max}} characters, or put what matters first.',
    },
  },
  docs: {
    why: 'A long title is cut off in results, and a very short one says little about the page. Chinese, Japanese and Korean characters count double, as they are twice as wide. Pages marked `noindex` are passed over.',
    basis: {
      kind: 'editorial convention',
      detail: 'Google sets no limit, and cuts titles to the width of the screen.',
    },
    whenNot: 'On reference pages that are titled by the name of what they document.',
    invalid: [pageExample('<title>Home</title>')],
    valid: [pageExample('<title>Tide tables for 400 harbours | Tidewater</title>')],
  },
  check({ page, options, now, report }) {
    const { title } = page;
    if (!title?.text || isTemplated(title.text) || starterTitle(title.text) || !wantsListing(page, now)) return;
    const length = displayLength(title.text);
    if (length >= options.min && length <= options.max) return;
    report(length < options.min ? 'short' : 'long', title, { ...options, title: excerpt(title.text), length });
  },
});
