import { expect, test } from 'vitest';
import { factTester, HTML, htmlPage, jsonLd, texts } from '../../../../test-fixtures/fact-rules.js';
import { ruleTester } from '../../../../test-fixtures/lint.js';
import { RECORD } from '../../../../test-fixtures/record.js';

const lint = factTester('fact-mismatch');

test('names the fact, the right value and the owner', async () => {
  expect(await lint('The Team plan costs $35 a month.')).toMatchObject([
    {
      text: '$35 a month',
      severity: 'error',
      message: '“$35 a month” contradicts the record: pricing.team is $29 per month.',
      help: 'Write $29 per month. If the record is wrong, ask @tidewater/pricing to change it.',
      data: { fact: 'pricing.team', expected: '$29 per month', owner: '@tidewater/pricing', found: '$35 a month' },
      suggested: ['The Team plan costs $29 a month.'],
    },
  ]);
});

test('is silent without a record', async () => {
  expect(await ruleTester('fact-mismatch')('The Team plan costs $35 a month.')).toEqual([]);
});

test.each([
  ['Team costs **$35.00**/mo.', 'Team costs **$29.00**/mo.'],
  ['Start your 30-day trial.', 'Start your 14-day trial.'],
  ['Start your three-week trial.', 'Start your 14-day trial.'],
  ['The trial lasts 3 weeks.', 'The trial lasts 14 days.'],
  ['The trial lasts 1 day.', 'The trial lasts 14 days.'],
  ['The trial lasts **3** weeks.', undefined],
])('suggests the smallest safe edit for %s', async (text, mended) => {
  expect((await lint(text)).map(({ suggested }) => suggested?.[0])).toEqual([mended]);
});

test('writes the edit in the language of the sentence', async () => {
  const findings = await lint('Team costs $29 per month. Tidewater has a three-week trial.');
  expect(findings).toMatchObject([{ data: { expected: '14 days' }, suggestions: [{ edits: [{ text: '14-day' }] }] }]);
});

test('does not suggest publishing a fact that is not public', async () => {
  const record = RECORD.replace('terms: [trial]', 'terms: [trial]\n    public: false');
  expect(await lint('The trial lasts 30 days.', { record })).toMatchObject([{ suggested: undefined }]);
});

test('reads front matter with its keys and names as labels', async () => {
  const text = `---
description: "Team costs $31 per month."
trial: 30 days
cache: 30 days
plans:
  - name: Team
    price: $32/month
  - name: Enterprise
    price: $99/month
rivals:
  harborline:
    trial: 7 days
faq:
  - question: How long is the Harborline trial?
    answer: The trial lasts 21 days.
---`;
  expect(texts(await lint(text))).toEqual(['$31 per month', '30 days', '$32/month']);
});

test('reads the head, JSON-LD text and what lies around the main content', async () => {
  const head = `<title>Q&amp;A: Team costs $31/month</title>
<meta name="twitter:description" property="og:description" content="&quot;Yes&quot;. Team costs $32/month.">
${jsonLd({ '@type': 'Question', name: 'What is the price?', acceptedAnswer: { text: '"Yes".\nTeam costs $33/month.' } })}`;
  const body = `<header><p>Start your <b>30-day</b> trial</p></header><main><p>Team costs $34/month.</p></main>
<footer><div><h3>Harborline</h3><p>The trial lasts 7 days.</p></div><p>Team is $36/month</p><pre>Team is $37/month</pre></footer>`;
  expect((await lint(htmlPage(head, body), HTML)).map(({ text, data }) => [text, data.where])).toEqual([
    ['$31/month', 'head'],
    ['$32/month', 'head'],
    ['$33/month', 'structured data'],
    ['30-day', 'template'],
    ['$34/month', 'content'],
    ['$36/month', 'template'],
  ]);
});

test('a footer is one finding, and content is one for each page', async () => {
  const page = htmlPage('', '<main><p>Team costs $34/month.</p></main><footer>Team is $36/month</footer>');
  const findings = await lint(Object.fromEntries([...'abcdef'].map((name) => [`${name}.html`, page])));
  expect(findings.filter(({ data }) => data.where === 'content')).toHaveLength(6);
  expect(findings.filter(({ data }) => data.where === 'template').map(({ related }) => related.length)).toEqual([5]);
});

const offer = (more) => ({ '@type': 'Offer', price: 35, priceCurrency: 'USD', ...more });
const product = (name, offers, more) => ({ '@type': 'Product', name, offers, ...more });
const specified = (more) => ({ '@type': 'UnitPriceSpecification', price: 35, priceCurrency: 'USD', ...more });

test.each([
  ['a named offer', product('Tidewater', [offer({ name: 'Team plan' })])],
  ['a named product', product('Tidewater Team', offer(), { brand: { name: 'Tidewater' } })],
  ['a specification', { '@type': 'Offer', name: 'Team', priceSpecification: specified({ unitCode: 'MON' }) }],
  [
    'a linked item',
    { '@graph': [{ '@id': '#t', '@type': 'Service', name: 'Team' }, offer({ itemOffered: { '@id': '#t' } })] },
  ],
])('finds the price of %s', async (_, data) => {
  const text = htmlPage(jsonLd(data));
  expect(await lint(text, HTML)).toMatchObject([{ text: '35', suggested: [text.replace('35', '29')] }]);
});

test.each([
  ['the right price', offer({ name: 'Team', price: '29.00' })],
  ['an offer that has ended', offer({ name: 'Team', priceValidUntil: '2026-01-31' })],
  ['another currency', offer({ name: 'Team', priceCurrency: 'EUR' })],
  ['a rival', product('Harborline', offer({ name: 'Team' }))],
  ['a stranger', product('Team', offer(), { brand: 'Quayside' })],
  ['an unlisted plan', product('Tidewater', offer({ name: 'Team Plus' }))],
  ['an offer for any plan', product('Tidewater', offer())],
  ['a yearly name', offer({ name: 'Team (annual)' })],
  ['a yearly specification', offer({ name: 'Team', priceSpecification: specified({ billingDuration: 'P1Y' }) })],
  ['twelve months', specified({ name: 'Team', referenceQuantity: { value: 12, unitCode: 'MON' } })],
  ['what looks like a year', offer({ name: 'Team', price: 290 })],
  ['a struck price', specified({ name: 'Team', priceType: 'https://schema.org/StrikethroughPrice' })],
  ['a review', product('Tidewater', [], { review: { reviewBody: 'Team costs $35 per month.' } })],
])('leaves alone %s', async (_, data) => {
  expect(await lint(htmlPage(jsonLd(data)), HTML)).toEqual([]);
});

test('reads Microdata, and JSON-LD in Markdown outside code', async () => {
  const body = `<div itemscope itemtype="https://schema.org/Product"><h2 itemprop="name">Team</h2>
<div itemprop="offers" itemscope itemtype="https://schema.org/Offer">
<meta itemprop="priceCurrency" content="USD"><meta itemprop="price" content="35.00"></div></div>`;
  expect(await lint(body, HTML)).toMatchObject([{ text: '35.00', suggested: [body.replace('35', '29')] }]);
  const script = jsonLd(offer({ name: 'Team' }));
  expect(texts(await lint(`${script}\n\n~~~html\n${script}\n~~~\n`))).toEqual(['35']);
});
