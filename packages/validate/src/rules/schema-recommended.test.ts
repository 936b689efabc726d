import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('schema-recommended');
const html = { file: 'page.html' };
const script = (data) =>
  `<script type="application/ld+json">${JSON.stringify({ '@context': 'https://schema.org', ...data })}</script>`;

test('all that one item lacks is one finding', async () => {
  const article = {
    '@type': 'Article',
    headline: 'Tides',
    image: '/a.jpg',
    datePublished: '2026-03-01',
    author: { '@type': 'Person', name: 'Editor' },
  };
  expect(await lint(script(article), html)).toMatchObject([
    {
      rule: 'schema-recommended',
      severity: 'info',
      text: '"Article"',
      message: 'Article “Tides” lacks properties that Google recommends: dateModified, author.url.',
    },
  ]);
});

test('says what keeps an item from a further feature', async () => {
  const offers = { '@type': 'Offer', price: 9, priceCurrency: 'USD', availability: 'InStock' };
  expect(await lint(script({ '@type': 'Product', name: 'Tide clock', offers }), html)).toMatchObject([
    { text: '"Product"', message: 'Product lacks image, which Google’s Merchant listing feature requires.' },
  ]);
});

test('does not ask for what few items have', async () => {
  expect(await lint(script({ '@type': 'Organization', name: 'Tidewater', url: '/', logo: '/logo.png' }), html)).toEqual(
    [],
  );
});
