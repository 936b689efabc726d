import { defineRule } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { z } from 'zod';
import { questionText } from '../opening.js';
import { phrasesFor } from '../phrases/phrases.js';
import { headingsOf } from '../sections.js';
import { isSummary } from '../summary.js';

function isPattern(source: string): boolean {
  try {
    return Boolean(new RegExp(source, 'u'));
  } catch {
    return false;
  }
}

export const questionHeading = defineRule({
  id: 'question-heading',
  scope: 'document',
  description: 'Require headings to be questions',
  severity: { strict: 'warning' },
  options: z.strictObject({
    levels: z.array(z.int().min(1).max(6)).default([2, 3]).describe('The heading levels to check.'),
    share: z
      .number()
      .min(0)
      .max(1)
      .default(1)
      .describe('The share of those headings that must be questions, from 0 to 1.'),
    allow: z.array(z.string()).default([]).describe('Headings that may stay as they are, in any letter case.'),
    pattern: z
      .string()
      .refine(isPattern, 'not a regular expression')
      .optional()
      .describe('A regular expression for other headings that count as questions.'),
  }),
  messages: {
    statement: {
      message: 'The heading “{{heading}}” is not a question.',
      help: 'Word it as the question that a reader would ask.',
    },
    mark: {
      message: 'The heading “{{heading}}” is worded as a question but has no question mark.',
      help: 'Add the mark.',
    },
  },
  docs: {
    why: 'A heading in the words of the reader’s question tells them, and a retriever, what the section answers. Headings of summaries and of FAQ lists are exempt.',
    basis: { kind: 'editorial convention', detail: 'A house style. We know of no study that tests it.' },
    whenNot: 'In reference pages and changelogs, where headings are names.',
    invalid: [
      { text: '## Pricing\n\nPlans start at $9.' },
      { text: '## How do I cancel\n\nOpen Billing and choose Cancel.' },
    ],
    valid: [
      { text: '## How much does it cost?\n\nPlans start at $9.' },
      { text: '## Pricing\n\nPlans start at $9.', options: { allow: ['pricing'] } },
    ],
  },
  check({ document, options, report }) {
    const phrases = phrasesFor(document.language);
    const allowed = new Set(options.allow.map((text) => text.toLowerCase()));
    const pattern = options.pattern === undefined ? undefined : new RegExp(options.pattern, 'u');
    const headings = headingsOf(document).filter(({ level, text, prose, question }) => {
      const exempt = !question && phrases && (isSummary(prose, phrases) || phrases.has('faqLabel', text));
      return text && options.levels.includes(level) && !allowed.has(text.toLowerCase()) && !exempt;
    });
    const others = headings.filter(({ question, text }) => !question && !pattern?.test(text));
    const enough = (headings.length - others.length) / headings.length >= options.share;
    for (const heading of others) {
      const values = { heading: excerpt(heading.text) };
      if (phrases?.has('wordedAsQuestion', questionText(heading.text)) && !/[?？]/.test(heading.text)) {
        const words = heading.text.replace(/[.:。]$/, '').length;
        const from = heading.prose.text.indexOf(heading.text);
        const end = heading.prose.range(from, from + heading.text.length).end;
        const start = words < heading.text.length ? end - 1 : end;
        const after = /^`+/.exec(document.source.text.slice(end, heading.end))?.[0].length ?? 0;
        const edits = [{ start: start + after, end: end + after, text: phrases.table.questionMark }];
        if (document.language === 'es' && !heading.text.includes('¿'))
          edits.unshift({ ...heading.prose.range(0, 0), text: '¿' });
        report('mark', heading, values, { suggestions: [{ message: 'Add the question mark.', edits }] });
      } else if (!enough) {
        report('statement', heading, values);
      }
    }
  },
});
