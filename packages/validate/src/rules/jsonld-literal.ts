import { describeScriptRule } from '@answerwright/core/internal';

export const jsonldLiteral = describeScriptRule({
  id: 'jsonld-literal',
  description: 'Validate JSON-LD that is written as an object literal',
  severity: { recommended: 'error' },
  messages: { issue: { message: '{{message}}', help: '{{help}}' } },
  docs: {
    why: 'It shows the validator’s errors and warnings while you type, each at its property, for any object whose `@context` is schema.org. A computed value is unknown, not wrong, and an object with a spread may have any property.',
    basis: {
      kind: 'vendor documentation',
      detail: 'The schema.org vocabulary, and Google Search Central’s feature pages as of 2026-07-08.',
    },
    whenNot: 'In tests that hold broken markup on purpose.',
    invalid: [{ text: { 'data.ts': "const data = { '@context': 'https://schema.org', '@type': 'Product', name };" } }],
    valid: [
      { text: { 'data.ts': "const data = { '@context': 'https://schema.org', '@type': 'Product', name, offers };" } },
    ],
  },
});
