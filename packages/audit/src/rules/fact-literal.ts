import { describeScriptRule } from '@answerwright/core/internal';
import { PRICE_RECORD as facts } from '@answerwright/facts/internal';

const card = (price: string): string =>
  `export const Card = () => (\n  <section>\n    <h2>Team</h2>\n    <p>${price}</p>\n  </section>\n);`;

export const factLiteral = describeScriptRule({
  id: 'fact-literal',
  description: 'Check JSX text and strings against the golden record',
  severity: { recommended: 'error' },
  messages: {
    mismatch: {
      message: '“{{found}}” contradicts the record: {{fact}} is {{expected}}.',
      help: '{{remedy}}. If the record is wrong, {{owner}}.',
    },
    stale: {
      message: '“{{found}}” is a past value of {{fact}}; it is now {{expected}}.',
      help: '{{remedy}}. If the record is wrong, {{owner}}.',
    },
  },
  docs: {
    why: 'Pricing cards and banners are often components, which a change of price passes by. The rule reads JSX, objects and strings as the page that they would make, and [judges their claims](../facts.md#javascript-and-typescript) as on any page. It needs a record in the config.',
    basis: { kind: 'editorial convention', detail: 'The record is what the site has declared to be true.' },
    whenNot: 'For mock data. Tests and stories are left out already.',
    invalid: [
      { facts, text: { 'card.jsx': card('<b>$24</b> a month') } },
      { facts, text: { 'plans.ts': "export const plans = [{ name: 'Team', price: '$39', period: '/month' }];" } },
    ],
    valid: [{ facts, text: { 'card.jsx': card('<s>$24</s> <b>$29</b> a month') } }],
  },
});
