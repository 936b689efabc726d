import { defineRule } from '@answerwright/core';
import { example, problemsOf, relay, RELAYED_MESSAGES } from '../relay.js';

export const jsonldSyntax = defineRule({
  id: 'jsonld-syntax',
  scope: 'document',
  description: 'Require JSON-LD that parses and says what it is',
  severity: { recommended: 'error' },
  messages: RELAYED_MESSAGES,
  docs: {
    why: 'A block that does not parse, or has no `@context` or `@type`, is ignored whole. A repeated key and a nested object with no type are warnings. A block that is still a template is left alone.',
    basis: { kind: 'specification', detail: 'JSON and JSON-LD 1.1.' },
    whenNot: 'On templates in a syntax that the rule does not recognise.',
    invalid: [example('{ "@context": "https://schema.org", "@type": "WebPage", }'), example('{ "@type": "WebPage" }')],
    valid: [example({ '@type': 'WebPage' })],
  },
  check: (context) => relay(problemsOf('jsonld-syntax', context), context),
});
