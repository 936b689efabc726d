import { defineRule, type Section } from '@answerwright/core';
import { excerpt, type Replacement } from '@answerwright/core/internal';
import { endsInQuestion } from '@answerwright/document/internal';
import { z } from 'zod';
import { classifyOpening, type Opening, openingOf, owesAnswer } from '../opening.js';
import { phrasesFor } from '../phrases/phrases.js';
import { isEmpty } from '../sections.js';

const help = 'State the answer in the first sentence.';

export const answerFirst = defineRule({
  id: 'answer-first',
  scope: 'document',
  description: 'Require a section under a question to open with its answer',
  severity: { recommended: 'warning' },
  options: z.strictObject({
    everyH2: z.boolean().default(false).describe('Also check H2 sections whose heading is not a question.'),
  }),
  strictOptions: { everyH2: true },
  messages: {
    empty: { message: 'The question “{{heading}}” has no answer.', help: 'Answer it, or remove the heading.' },
    praise: { message: '{{subject}} “{{heading}}” opens with preamble (“{{opening}}”).', help },
    announcement: { message: '{{subject}} “{{heading}}” opens by announcing what is to come (“{{opening}}”).', help },
    deferral: { message: '{{subject}} “{{heading}}” opens by putting the point off (“{{opening}}”).', help },
    scene: { message: '{{subject}} “{{heading}}” opens by setting the scene (“{{opening}}”).', help },
    history: {
      message: '{{subject}} “{{heading}}” opens with history (“{{opening}}”).',
      help: 'State the answer in the first sentence, and give the background after it.',
    },
    question: { message: '{{subject}} “{{heading}}” opens with a question (“{{opening}}”).', help },
  },
  docs: {
    why: 'A passage is often quoted by its first sentence alone. If that sentence praises the question, announces the answer, puts it off, sets a scene, tells history or asks something back, the quote says nothing. A question is a heading of any level, a `<summary>` or a `<dt>` that ends with a question mark or is worded as a question. "Yes.", a list, a table and code are answers. A component, an aside or subsections may be, and are left alone, as are invitations such as "Need help?" and checklists of questions for the reader.',
    basis: {
      kind: 'editorial convention',
      detail: 'The inverted pyramid of news writing. We know of no study that measures this rule alone.',
    },
    whenNot: 'In essays and stories, where a question heading builds suspense on purpose.',
    invalid: [
      { text: '## How much does it cost?\n\nGreat question! The Team plan is $29 a month.' },
      { text: '## Can I export my data?\n\nBefore we get started, grab a coffee.' },
    ],
    valid: [
      { text: '## How much does it cost?\n\nThe Team plan is $29 a month.' },
      { text: '## What is Node.js?\n\nNode.js is a JavaScript runtime.' },
    ],
  },
  check({ document, options, report }) {
    const phrases = phrasesFor(document.language);
    document.sections.forEach((section, index) => {
      const { heading } = section;
      const asks = owesAnswer(section, phrases);
      if (!heading || !(asks || (options.everyH2 && heading.level === 2 && !heading.question))) return;
      if (isEmpty(section, document.sections[index + 1])) {
        if (asks && heading.question) report('empty', heading, { heading: excerpt(heading.text) });
        return;
      }
      const opening = openingOf(section);
      const kind = opening && classifyOpening(opening, asks ? heading.text : undefined, phrases);
      if (!opening || !kind || (asks && kind === 'question' && isAmongPrompts(section))) return;
      const values = {
        subject: asks ? 'The answer to' : 'The section',
        heading: excerpt(heading.text),
        opening: excerpt(opening.sentence.text),
      };
      const removal = kind === 'history' ? undefined : removalOf(opening, section, document.source.text);
      report(kind, opening.sentence, values, {
        suggestions: removal && [{ message: 'Remove this sentence.', edits: [removal] }],
        data: { kind },
      });
    });
  },
});

/** Where labelled sections open with questions too, the page is a checklist that the reader is to answer. */
function isAmongPrompts({ parent }: Section): boolean {
  const siblings = parent?.children ?? [];
  const prompts = siblings.filter(
    (sibling) => !sibling.heading?.question && endsInQuestion(openingOf(sibling)?.prose.text ?? ''),
  );
  return prompts.length >= 2;
}

/** Cuts the first sentence, when something is left and the cut takes no half of any markup with it. */
function removalOf({ prose, sentence, rest }: Opening, section: Section, source: string): Replacement | undefined {
  const next = prose.sentences.find(({ from }) => from >= sentence.to);
  const before = source.slice(section.heading?.end, sentence.start);
  if (
    /[*_[]$|<(?:b|i|em|strong|a)\b[^<>]*>$/.test(before) ||
    /[*_`[\]<>{}]/.test(source.slice(sentence.start, sentence.end))
  ) {
    return undefined;
  }
  if (!next && (rest.length === 0 || before.endsWith('>'))) return undefined;
  const gap = /\s*/y;
  gap.lastIndex = sentence.end;
  return gap.test(source) ? { start: sentence.start, end: gap.lastIndex, text: '' } : undefined;
}
