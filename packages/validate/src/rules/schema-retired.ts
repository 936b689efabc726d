import { defineRule } from '@answerwright/core';
import { example, problemsOf, relay, RELAYED_MESSAGES } from '../relay.js';

export const schemaRetired = defineRule({
  id: 'schema-retired',
  scope: 'document',
  repeats: true,
  description: 'Point out markup for features that Google has retired',
  severity: { recommended: 'info' },
  messages: RELAYED_MESSAGES,
  docs: {
    why: 'FAQ, how-to and search-box results are gone, though much published advice still asks for them. The markup stays valid schema.org and need not be removed.',
    basis: { kind: 'vendor documentation', detail: 'Google Search Central’s feature pages as of 2026-07-08.' },
    whenNot: 'When you keep the markup for other consumers.',
    invalid: [example({ '@type': 'HowTo', name: 'Read a tide table', step: 'Find your port.' })],
    valid: [example({ '@type': 'Article', headline: 'Read a tide table' })],
  },
  check: (context) => relay(problemsOf('schema-retired', context), context),
});
