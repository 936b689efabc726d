import { defineRule } from '@answerwright/core';
import { example, problemsOf, relay, RELAYED_MESSAGES } from '../relay.js';

export const schemaRequired = defineRule({
  id: 'schema-required',
  scope: 'document',
  repeats: true,
  description: 'Require an item to qualify for a Google feature that its type aims at',
  severity: { recommended: 'error' },
  messages: RELAYED_MESSAGES,
  docs: {
    why: 'Requirements belong to a feature, not to a type: a Product that qualifies for a snippet but not for a merchant listing is no error. Items that are only mentioned, such as a publisher or a related product, are not judged. Incomplete markup for a retired feature is a warning.',
    basis: { kind: 'vendor documentation', detail: 'Google Search Central’s feature pages as of 2026-07-08.' },
    whenNot: 'When your markup is meant for consumers other than Google.',
    invalid: [example({ '@type': 'Product', name: 'Tide clock' })],
    valid: [
      example({ '@type': 'Product', name: 'Tide clock', offers: { '@type': 'Offer', price: 49 } }),
      example({ '@type': 'Article' }),
    ],
  },
  check: (context) => relay(problemsOf('schema-required', context), context),
});
