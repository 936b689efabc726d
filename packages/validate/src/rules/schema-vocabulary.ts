import { defineRule } from '@answerwright/core';
import { example, problemsOf, relay, RELAYED_MESSAGES } from '../relay.js';

export const schemaVocabulary = defineRule({
  id: 'schema-vocabulary',
  scope: 'document',
  repeats: true,
  description: 'Require schema.org’s own types, properties and value formats',
  severity: { recommended: 'warning' },
  messages: RELAYED_MESSAGES,
  docs: {
    why: 'Consumers drop what they do not know. The rule checks types, properties, their domains and ranges, enumerations, and the formats of dates, durations, URLs, currencies and prices. A superseded term is an info. Terms of other vocabularies are left alone.',
    basis: { kind: 'specification', detail: 'The schema.org vocabulary.' },
    whenNot: 'When you use terms newer than the vocabulary that ships here.',
    invalid: [example({ '@type': 'Article', headLine: 'Spring tides', datePublished: '03/01/2026' })],
    valid: [example({ '@type': 'Article', headline: 'Spring tides', datePublished: '2026-03-01' })],
  },
  check: (context) => relay(problemsOf('schema-vocabulary', context), context),
});
