import { defineRule } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { z } from 'zod';
import { groupAlike, sketchOf } from '../similarity.js';
import { pathWithoutVariant } from '../variants.js';

const PASSAGE =
  'Tidewater predicts the height of the tide for four hundred ports by fitting harmonic curves to many years of gauge readings, and it updates every forecast once an hour.';

export const duplicatePassage = defineRule({
  id: 'duplicate-passage',
  scope: 'site',
  description: 'Disallow paragraphs that nearly repeat another',
  severity: { strict: 'warning' },
  options: z.strictObject({
    minWords: z.int().positive().default(25).describe('The shortest paragraph to compare.'),
    similarity: z
      .number()
      .min(0.5)
      .max(1)
      .default(0.7)
      .describe('The share of three-word runs in common, from 0.5 to 1.'),
  }),
  messages: {
    repeated: {
      message: 'The paragraph “{{opening}}” nearly repeats one in {{file}}.',
      help: 'Keep it in one place and link to that.',
    },
  },
  docs: {
    why: 'Copies drift apart, and then the site says two things. Each group of copies is one finding. Versions and translations of one page are not compared.',
    basis: { kind: 'editorial convention', detail: 'Single-sourcing in technical writing.' },
    whenNot: 'On built pages that include a shared notice; check the sources instead.',
    invalid: [{ text: { 'about.md': PASSAGE, 'ports.md': PASSAGE } }],
    valid: [{ text: { 'about.md': PASSAGE, 'ports.md': 'See [how forecasts are made](about.md).' } }],
  },
  collect({ document, options, locate }) {
    return document.prose.flatMap((prose) => {
      if (prose.role !== 'paragraph' || prose.text.length < options.minWords) return [];
      const { sketch, words } = sketchOf([prose.text], 64);
      return words < options.minWords ? [] : { sketch, opening: excerpt(prose.text, 40), at: locate(prose) };
    });
  },
  check({ summaries, options, report }) {
    const passages = summaries.flatMap(({ file, summary }) =>
      summary.map((passage) => ({ ...passage, page: pathWithoutVariant(file) })),
    );
    const groups = groupAlike(passages, options.similarity, (a, b) => a.at.file !== b.at.file && a.page === b.page);
    for (const { original, copies } of groups) {
      const [copy, ...more] = copies;
      const related = [original, ...more].map(({ at }) => at);
      report('repeated', copy.at, { opening: copy.opening, file: original.at.file }, { related });
    }
  },
});
