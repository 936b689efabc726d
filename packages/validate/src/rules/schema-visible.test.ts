import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('schema-visible');
const html = { file: 'page.html' };
const script = (data) =>
  `<script type="application/ld+json">${JSON.stringify({ '@context': 'https://schema.org', ...data })}</script>`;
const faq = (text) =>
  script({
    '@type': 'FAQPage',
    mainEntity: { '@type': 'Question', name: 'How long is the trial?', acceptedAnswer: { '@type': 'Answer', text } },
  });
const priced = (...prices) =>
  script({ '@type': 'Product', offers: prices.map((price) => ({ '@type': 'Offer', price })) });
const rated = script({ '@type': 'Product', aggregateRating: { '@type': 'AggregateRating', ratingValue: 4.67 } });
const TRIAL =
  '<details><summary>How long is the trial?</summary><p>The trial lasts <b>14</b> days, and you don’t need a card.</p></details>';

test.each([
  ['a missing question', `${faq('Two weeks.')}<p>Charts for every harbour.</p>`, '"How long is the trial?"'],
  ['another answer', faq('Write to support for details.') + TRIAL, '"Write to support for details."'],
  [
    'another number',
    faq('The trial lasts 30 days, and you don’t need a card.') + TRIAL,
    '"The trial lasts 30 days, and you don’t need a card."',
  ],
  ['another price', `${priced('49.00')}<p>Now $59.</p>`, '"49.00"'],
  ['a price that only a script has', `${priced('49.00')}<p>Tide clock</p><script>price = 49</script>`, '"49.00"'],
  ['another rating', `${rated}<p>Rated 3.9 by buyers.</p>`, '4.67'],
])('reports %s', async (_, page, text) => {
  expect(await lint(page, html)).toMatchObject([{ rule: 'schema-visible', text }]);
});

test.each([
  [
    'a collapsed answer, with other markup and quotes',
    faq('<p>The trial lasts 14&nbsp;days, and you don&#8217;t need a card.</p>') + TRIAL,
  ],
  ['a German price', `${priced('1299.00')}<p>Nur 1.299,00 €</p>`],
  ['raised cents', `${priced('29.99')}<p>Now $29<sup>99</sup></p>`],
  ['one price of several', `${priced(49, 59)}<p>From $49.</p>`],
  ['a free product', `${priced(0)}<p>It is free.</p>`],
  ['a rounded rating in a label', `${rated}<p>Buyers say <span role="img" aria-label="4.7 out of 5"></span></p>`],
  ['a page that scripts fill in', `${priced(49)}<div id="root"></div>`],
])('accepts %s', async (_, page) => {
  expect(await lint(page, html)).toEqual([]);
});
