import { defineRule } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { z } from 'zod';
import { backReferenceIn } from '../back-reference.js';
import { bodyFaq, frontMatterFaq } from '../faq.js';
import { phrasesFor } from '../phrases/phrases.js';
import { brandNames } from '../record.js';
import { wordsIn } from '../sections.js';

export const faqQuality = defineRule({
  id: 'faq-quality',
  scope: 'document',
  description: 'Require FAQ items that are distinct, short and able to stand alone',
  severity: { strict: 'warning' },
  options: z.strictObject({
    maxWords: z.int().positive().default(50).describe('The most words in an answer.'),
    minWords: z.int().min(0).default(4).describe('The fewest words with which an answer stands alone.'),
    brand: z
      .union([z.string(), z.array(z.string())])
      .optional()
      .describe(
        'The name, or names, of which an answer must use one. The default is the record’s brand and its aliases.',
      ),
  }),
  messages: {
    duplicate: { message: 'The question “{{question}}” is asked twice.', help: 'Merge the two answers.' },
    unanswered: { message: 'The question “{{question}}” has no answer.', help: 'Add an `answer`.' },
    long: {
      message: 'The answer to “{{question}}” has {{words}} words; the limit is {{maxWords}}.',
      help: 'Shorten it, and link to the detail.',
    },
    dependent: {
      message: 'The answer to “{{question}}” does not stand alone.',
      help: 'Write a full sentence that makes sense without the rest of the page.',
    },
    anonymous: {
      message: 'The answer to “{{question}}” never names {{brand}}.',
      help: 'Use the name in place of “we” or “it”.',
    },
  },
  docs: {
    why: 'An FAQ answer is quoted without its page and often without its question. Items are read from a `faq` list in front matter, from questions under an FAQ heading or title, and from `<summary>` and `<dt>` questions.',
    basis: { kind: 'editorial convention', detail: 'A house style.' },
    whenNot: 'On troubleshooting pages, whose answers are procedures.',
    invalid: [{ text: '---\nfaq:\n  - question: Is there a trial?\n    answer: See above.\n---' }],
    valid: [
      {
        text: '## FAQ\n\n### Is there a trial?\n\nYes, Tidewater has a 14-day trial.',
        options: { brand: 'Tidewater' },
      },
    ],
  },
  check({ document, options, facts, report }) {
    const phrases = phrasesFor(document.language);
    const names = [options.brand ?? brandNames(facts)].flat();
    // A page may show in its body the same items that its front matter lists, so each list is compared with itself.
    for (const [index, items] of [frontMatterFaq(document), bodyFaq(document)].entries()) {
      const asked = new Set<string>();
      for (const item of items) {
        const key = item.question.toLowerCase().replace(/[\s?？!.,'’]/g, '');
        const words = wordsIn(item.answer);
        const values = { ...options, question: excerpt(item.question), words, brand: names[0] };
        if (asked.has(key)) report('duplicate', item, values);
        asked.add(key);
        const [first] = item.answer;
        const mentions = (name: string): boolean =>
          item.answer.some(({ text }) => text.toLowerCase().includes(name.toLowerCase()));
        if (!first) {
          if (index === 0) report('unanswered', item, values);
        } else if (words > options.maxWords) report('long', first, values);
        else if (words < options.minWords || (phrases && backReferenceIn(first, phrases)))
          report('dependent', first, values);
        else if (names.length > 0 && !names.some(mentions)) report('anonymous', first, values);
      }
    }
  },
});
