import { defineRule } from '@answerwright/core';
import { isArchived } from '../page/archive.js';
import { isFromTemplate, reportContradictions } from '../page/contradictions.js';
import { isGoldenRecord } from '../record/record.js';
import { PRICE_RECORD as facts } from './examples.js';

export const factStale = defineRule({
  id: 'fact-stale',
  scope: 'document',
  description: 'Disallow stating a past value as current',
  severity: 'error',
  repeats: isFromTemplate,
  messages: {
    wrong: {
      message: '“{{found}}” was the value of {{fact}}{{until}}; it is now {{expected}}.',
      help: '{{remedy}}, or say that this is history. If the record is wrong, {{owner}}.',
    },
  },
  docs: {
    why: 'An old price lives on wherever it was typed. The rule looks for the values in a fact’s `history` in the same places as `fact-mismatch`. It is silent in a sentence about the past, and on a page that is marked `archived` or is past its `validThrough`; `archive-signals` lists the marks.',
    basis: { kind: 'editorial convention', detail: 'One source for each fact.' },
    whenNot: 'In a changelog, whose entries are true of their own day.',
    invalid: [{ facts, text: 'The Team plan costs $24 per month.' }],
    valid: [
      { facts, text: 'The Team plan was $24 per month.' },
      { facts, text: '---\narchived: true\n---\n\nThe Team plan costs $24 per month.' },
    ],
  },
  check(context) {
    const { document, page, now, facts: record } = context;
    if (isGoldenRecord(record) && !isArchived(document, page, now)) reportContradictions(context, record, 'stale');
  },
});
