import { defineRule } from '@answerwright/core';
import { isFromTemplate, reportContradictions } from '../page/contradictions.js';
import { isGoldenRecord } from '../record/record.js';
import { PRICE_RECORD as facts } from './examples.js';

export const factMismatch = defineRule({
  id: 'fact-mismatch',
  scope: 'document',
  description: 'Disallow values that contradict the golden record',
  severity: 'error',
  repeats: isFromTemplate,
  messages: {
    wrong: {
      message: '“{{found}}” contradicts the record: {{fact}} is {{expected}}.',
      help: '{{remedy}}. If the record is wrong, {{owner}}.',
    },
  },
  docs: {
    why: 'When two pages disagree, a reader or an assistant may repeat either. The rule reads prose, tables, text in front matter, the title and meta tags, headers and footers, the text of JSON-LD, and the prices of offers in JSON-LD and Microdata. It leaves alone other companies’ figures, worked examples, savings, offers that have ended, and any number whose subject is unclear.',
    basis: { kind: 'editorial convention', detail: 'One source for each fact.' },
    whenNot: 'On pages that hold other people’s words, such as a forum.',
    invalid: [{ facts, text: 'The Team plan costs $35 per month.' }],
    valid: [
      { facts, text: 'The Team plan costs $29 per month.' },
      { facts, text: 'Harborline charges $35 per month.' },
    ],
  },
  check(context) {
    if (isGoldenRecord(context.facts)) reportContradictions(context, context.facts, 'mismatch');
  },
});
