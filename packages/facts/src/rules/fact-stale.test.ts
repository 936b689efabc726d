import { expect, test } from 'vitest';
import { factTester, HTML, htmlPage, jsonLd, texts } from '../../../../test-fixtures/fact-rules.js';

const lint = factTester('fact-stale');
const OLD = 'The Team plan costs $24 per month.';

test('says when the value ended, and suggests the current one', async () => {
  expect(await lint(OLD)).toMatchObject([
    {
      text: '$24 per month',
      message: '“$24 per month” was the value of pricing.team until 2026-03-01; it is now $29 per month.',
      data: { fact: 'pricing.team', expected: '$29 per month', owner: '@tidewater/pricing', until: '2026-03-01' },
      suggested: ['The Team plan costs $29 per month.'],
    },
  ]);
});

test('reads tables and offers, with or without the name of the plan', async () => {
  expect(texts(await lint('| Plan | Price |\n| - | - |\n| Team | $24/month |'))).toEqual(['$24/month']);
  const offers = [{ name: 'Team' }, {}, { name: 'Solo' }].map((more) => ({
    '@type': 'Offer',
    price: '24.00',
    priceCurrency: 'USD',
    ...more,
  }));
  const page = htmlPage(jsonLd({ '@type': 'SoftwareApplication', name: 'Tidewater', offers }));
  expect(texts(await lint(page.replaceAll('\n', '\r\n'), HTML))).toEqual(['24.00', '24.00']);
});

test.each([
  ['archived: true', 0],
  ['archived: false', 1],
  ['validThrough: 2026-11-30', 0],
  ['validThrough: 2026-12-01', 1],
])('with %s there are %i findings', async (line, count) => {
  expect(await lint(`---\n${line}\n---\n\n${OLD}`)).toHaveLength(count);
});

test.each([
  [jsonLd({ '@graph': [{ '@type': 'Article', expires: '2026-02-28' }] }), 0],
  [jsonLd({ '@type': 'WebPage', validThrough: '2026-02-28' }), 0],
  ['<meta name="robots" content="unavailable_after: 2026-02-28">', 0],
  [jsonLd({ '@type': 'Offer', validThrough: '2026-02-28' }), 1],
])('with %s in the head there are %i findings', async (head, count) => {
  expect(await lint(htmlPage(head, `<p>${OLD}</p>`), HTML)).toHaveLength(count);
});

test('leaves history alone', async () => {
  expect(await lint('The Team plan was $24 per month.')).toEqual([]);
});
