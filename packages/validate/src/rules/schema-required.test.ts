import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('schema-required');
const html = { file: 'page.html' };
const script = (data) =>
  `<script type="application/ld+json">${JSON.stringify({ '@context': 'https://schema.org', ...data })}</script>`;

test('reports the nearest feature’s need, with markup to paste', async () => {
  expect(await lint(script({ '@type': 'Product', name: 'Tide clock' }), html)).toMatchObject([
    {
      rule: 'schema-required',
      severity: 'error',
      text: '"Product"',
      message: 'Product lacks offers or review or aggregateRating, which Google’s Product snippet feature requires.',
      help: 'Add "offers": {"@type": "Offer", "price": "29.00", "priceCurrency": "USD"}',
      data: { property: 'offers' },
    },
  ]);
});

test('meeting one feature of two is enough', async () => {
  expect(
    await lint(script({ '@type': 'Product', name: 'Tide clock', offers: { '@type': 'Offer', price: 0 } }), html),
  ).toEqual([]);
});

test('incomplete markup for a retired feature is only a warning', async () => {
  expect(
    await lint(script({ '@type': 'FAQPage', mainEntity: { '@type': 'Question', name: 'When?' } }), html),
  ).toMatchObject([{ severity: 'warning', text: '"Question"', data: { property: 'acceptedAnswer' } }]);
});
