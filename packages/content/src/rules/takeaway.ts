import { defineRule } from '@answerwright/core';
import { z } from 'zod';
import { phrasesFor } from '../phrases/phrases.js';
import { headingsOf, topOf, wordsIn } from '../sections.js';
import { isSummary } from '../summary.js';

export const takeaway = defineRule({
  id: 'takeaway',
  scope: 'document',
  description: 'Require a long page to sum up near its end',
  severity: { strict: 'warning' },
  options: z.strictObject({
    minWords: z.int().positive().default(800).describe('The length from which a page counts as long.'),
    lastShare: z
      .number()
      .min(0)
      .max(1)
      .default(0.35)
      .describe('The share of the page, from its end, in which the summary must start.'),
  }),
  messages: {
    missing: {
      message: 'This page of {{words}} words ends without a summary.',
      help: 'Close with a section such as “Key takeaways”.',
    },
  },
  docs: {
    why: 'A closing summary gives a long page one passage that stands for all of it.',
    basis: { kind: 'editorial convention', detail: 'A house style.' },
    whenNot: 'On reference pages, which nobody reads to the end.',
    invalid: [{ text: '## Tides\n\nThe moon pulls the sea into two bulges.', options: { minWords: 5 } }],
    valid: [
      {
        text: '## Tides\n\nThe moon pulls the sea into two bulges, one on each side.\n\nIn short, blame the moon.',
        options: { minWords: 5 },
      },
    ],
  },
  check({ document, options, report }) {
    const phrases = phrasesFor(document.language);
    const words = wordsIn(document.prose);
    if (!phrases || words < options.minWords) return;
    let left = words;
    for (const prose of document.prose) {
      if (left <= words * options.lastShare && isSummary(prose, phrases)) return;
      left -= prose.words;
    }
    const last = headingsOf(document).at(-1);
    if (!last || !isSummary(last.prose, phrases)) report('missing', last ?? topOf(document), { words });
  },
});
