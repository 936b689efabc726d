import { defineRule } from '@answerwright/core';
import { example, problemsOf, relay, RELAYED_MESSAGES } from '../relay.js';

export const schemaReference = defineRule({
  id: 'schema-reference',
  scope: 'document',
  description: 'Require same-page references to resolve, and each id to mean one thing',
  severity: { recommended: 'warning' },
  messages: RELAYED_MESSAGES,
  docs: {
    why: 'A reference to nothing leaves its property empty, and two nodes with one id are merged into one. References to other pages are legal. A page’s own address is taken from its canonical.',
    basis: { kind: 'specification', detail: 'Node identifiers in JSON-LD 1.1.' },
    whenNot: 'When a script adds the rest of the graph in the browser.',
    invalid: [
      example({
        '@graph': [
          { '@type': 'Person', '@id': '#a', name: 'Editor' },
          { '@id': '#a', name: 'Publisher' },
        ],
      }),
    ],
    valid: [example({ '@type': 'Article', publisher: { '@id': 'https://tidewater.example/#organization' } })],
  },
  check: (context) => relay(problemsOf('schema-reference', context), context),
});
