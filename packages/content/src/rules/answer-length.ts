import { defineRule } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { z } from 'zod';
import { openingOf, owesAnswer } from '../opening.js';
import { phrasesFor } from '../phrases/phrases.js';

export const answerLength = defineRule({
  id: 'answer-length',
  scope: 'document',
  description: 'Keep the opening answer under a question to a quotable length',
  severity: { strict: 'warning' },
  options: z.strictObject({
    min: z.int().min(0).default(30).describe('The fewest words.'),
    max: z.int().positive().default(60).describe('The most words.'),
  }),
  messages: {
    short: {
      message: 'The answer to “{{heading}}” is too short to quote alone (words: {{words}}; at least {{min}} wanted).',
      help: 'Add the context that a reader needs who sees only this paragraph.',
    },
    long: {
      message: 'The opening answer to “{{heading}}” has {{words}} words; the limit is {{max}}.',
      help: 'Move the detail to a second paragraph.',
    },
  },
  docs: {
    why: 'An opening paragraph of a few sentences can be quoted whole. A short one that leads into a list, a table or code is left alone.',
    basis: { kind: 'editorial convention', detail: 'A house style; the bounds are not from a study.' },
    whenNot: 'When terse answers are your style.',
    invalid: [{ text: '## Is there a trial?\n\nYes.' }],
    valid: [{ text: '## Is there a trial?\n\nYes, every plan has a 14-day trial.', options: { min: 5 } }],
  },
  check({ document, options, report }) {
    const phrases = phrasesFor(document.language);
    for (const section of document.sections) {
      const opening = owesAnswer(section, phrases) ? openingOf(section) : undefined;
      if (!opening) continue;
      const { prose, rest } = opening;
      const values = { ...options, heading: excerpt(section.heading?.text ?? ''), words: prose.words };
      const leadsIn = ['list', 'table', 'code'].includes(rest[0]?.kind ?? '');
      if (prose.words > options.max) report('long', prose, values);
      else if (prose.words < options.min && !leadsIn) report('short', prose, values);
    }
  },
});
