import { defineRule } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { z } from 'zod';
import { proseOf, wordsIn } from '../sections.js';

export const sectionLength = defineRule({
  id: 'section-length',
  scope: 'document',
  description: 'Keep sections long enough to stand alone and short enough to have one subject',
  severity: { strict: 'warning' },
  options: z.strictObject({
    min: z.int().min(0).default(20).describe('The fewest words in a section that has only paragraphs.'),
    max: z.int().positive().default(400).describe('The most words without a subheading.'),
  }),
  messages: {
    thin: {
      message: 'The section “{{heading}}” is too thin to stand alone (words: {{words}}; at least {{min}} wanted).',
      help: 'Say more, or merge it into its neighbour.',
    },
    long: {
      message: '{{words}} words follow without a subheading; the limit is {{max}}.',
      help: 'Add a subheading where the subject turns.',
    },
  },
  docs: {
    why: 'Retrievers cut a page at its headings. A thin section carries no answer, and a long one is cut again at an arbitrary place. Tables do not count towards the maximum.',
    basis: { kind: 'editorial convention', detail: 'A house style; the bounds are not from a study.' },
    whenNot: 'In API references and glossaries, where short entries are the form.',
    invalid: [{ text: '## Exports\n\nComing soon.' }],
    valid: [{ text: '## Exports\n\n- CSV\n- JSON' }],
  },
  check({ document, options, report }) {
    for (const { heading, blocks, children } of document.sections) {
      const words = wordsIn(proseOf({ blocks: blocks.filter(({ kind }) => kind !== 'table') }));
      const values = { ...options, words, heading: excerpt(heading?.text ?? '') };
      const first = blocks[0];
      if (!first) continue;
      const plain = children.length === 0 && blocks.every(({ kind }) => kind === 'paragraph');
      if (words > options.max) report('long', heading ?? first, values);
      else if (heading && heading.level > 1 && plain && words < options.min) report('thin', heading, values);
    }
  },
});
