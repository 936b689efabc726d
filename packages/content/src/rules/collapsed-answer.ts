import { defineRule } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { z } from 'zod';
import { owesAnswer } from '../opening.js';
import { phrasesFor } from '../phrases/phrases.js';
import { proseOf, wordsIn } from '../sections.js';

export const collapsedAnswer = defineRule({
  id: 'collapsed-answer',
  scope: 'document',
  description: 'Require at least one answer that is visible without a click',
  severity: { strict: 'warning' },
  options: z.strictObject({
    visibleWords: z
      .int()
      .positive()
      .default(150)
      .describe('The words outside closed `<details>` from which a page has answers of its own.'),
  }),
  messages: {
    collapsed: {
      message: 'Every answer on this page, starting with “{{heading}}”, is in a closed <details>.',
      help: 'Put the main answers under plain headings, or add `open`.',
    },
  },
  docs: {
    why: 'A closed `<details>` is in the HTML, but a reader who skims, and a tool that takes the visible text, do not see it.',
    basis: {
      kind: 'editorial convention',
      detail: 'A house style. We make no claim about how search engines weigh collapsed text.',
    },
    whenNot: 'When an accordion is the design that you want.',
    invalid: [{ text: '<details>\n<summary>Is there a trial?</summary>\n\nYes, for 14 days.\n\n</details>' }],
    valid: [{ text: '<details open>\n<summary>Is there a trial?</summary>\n\nYes, for 14 days.\n\n</details>' }],
  },
  check({ document, options, report }) {
    const visible = document.sections.filter(({ collapsed }) => !collapsed).flatMap(proseOf);
    if (wordsIn(visible) >= options.visibleWords) return;
    const phrases = phrasesFor(document.language);
    const answers = document.sections.filter((section) => owesAnswer(section, phrases));
    const [first, ...related] = answers.flatMap(({ heading }) => heading ?? []);
    if (first && answers.every(({ collapsed }) => collapsed))
      report('collapsed', first, { heading: excerpt(first.text) }, { related });
  },
});
