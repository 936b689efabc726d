import { parseDocument } from '@answerwright/document';
import { checkClaims, parseRecord } from '@answerwright/facts';
import { discover, formatValue, starterRecord } from '@answerwright/facts/internal';
import { expect, test } from 'vitest';

const PRICING = `# Quillpost pricing

Every paid plan starts with a 14-day free trial.

## Grower

$19 per month, or $190 a year.

- Up to 5,000 subscribers

## Business

$79 per month, or $65 a month billed annually.

## Compare plans

|               | Grower  | Business |
| ------------- | ------- | -------- |
| Monthly price | $19     | $79      |
| Seats         | 3       | 10       |
| Log retention | 30 days | 1 year   |
`;

const run = (texts, options) =>
  discover(
    texts.map((text) => parseDocument(text, { format: text.startsWith('<') ? 'html' : 'markdown' }).document),
    options,
  );
const valuesOf = ({ facts }) =>
  Object.fromEntries(
    facts.map(({ path, values }) => [path, values.map(({ value }) => formatValue(value)).join(' | ')]),
  );

test('finds the brand, its plans, and their prices and limits', () => {
  const found = run([PRICING]);
  expect(found.brand).toBe('Quillpost');
  expect(found.plans.map(({ name }) => name).sort()).toEqual(['Business', 'Grower']);
  expect(valuesOf(found)).toEqual({
    'pricing.business': '$79 per month',
    'pricing.business.annual': '$65 per month',
    'pricing.grower': '$19 per month',
    'pricing.grower.yearly': '$190 per year',
    'limits.business.log-retention': '1 year',
    'limits.business.seat': '10 seats',
    'limits.grower.log-retention': '30 days',
    'limits.grower.seat': '3 seats',
    'limits.grower.subscriber': '5,000 subscribers',
    'trial.length': '14 days',
  });
});

test('puts a disagreement first, with the commonest value first and each place', () => {
  const [{ path, values }] = run([PRICING, '# Billing\n\nThe Grower plan costs $15 a month.']).facts;
  expect(path).toBe('pricing.grower');
  expect(values.map(({ value, places }) => [value.amount, places.length])).toEqual([
    [19, 2],
    [15, 1],
  ]);
  expect(values[1].places[0]).toMatchObject({ text: '$15 a month', start: { line: 3, column: 23 } });
});

test.each([
  ['equal units', 'Your trial lasts two weeks.'],
  ['a rival', '# Mailhawk alternatives\n\n## Mailhawk\n\nThe Business plan costs $49 a month. It has a 7-day trial.'],
  ['a table of rivals', '| Tool | Price |\n|-|-|\n| Mailhawk | $49/mo |\n| Lettermint | $12/mo |'],
  ['an example', 'For example, 12 seats on Business would cost $95 a month.'],
  ['a saving', 'Save $38 a year on the Grower plan.'],
  ['history', 'In 2023 the Grower plan was $12 a month.'],
  ['a manual', 'Follow these 3 steps. Tokens expire after 2 hours. Names are limited to 63 characters.'],
])('%s changes nothing', (_, text) => {
  expect(valuesOf(run([PRICING, text]))).toEqual(valuesOf(run([PRICING])));
});

test('a stray value that is commoner does not hide the price', () => {
  const stray = 'A Pro team of 5 pays $100 a month.';
  const found = run([stray, stray, 'The Pro plan is $25 per seat per month.'], { brand: 'Quillpost' });
  expect(valuesOf(found)).toEqual({ 'pricing.pro': '$25 per seat per month' });
});

test('reads cards in HTML, and a brand of two words', () => {
  const found = run([
    '<!doctype html><title>Pricing - Brine Labs</title><main><h1>Pricing</h1><h3>Pro</h3><p><b>$20</b><i>per month</i>',
    '# How a ferry line cut costs with Brine Labs',
    '# A year with Brine Labs',
  ]);
  expect([found.brand, valuesOf(found)]).toEqual(['Brine Labs', { 'pricing.pro': '$20 per month' }]);
});

test('reads German', () => {
  const table = '| Tarif | Preis |\n|-|-|\n| Profi | 29 € pro Monat |';
  const found = run([`---\nlang: de\n---\n\nDer Tarif Profi kostet 24 € pro Monat.\n\n${table}`]);
  expect(valuesOf(found)).toEqual({ 'pricing.profi': '€24 per month | €29 per month' });
});

test.each(['yaml', 'json'])('the %s record holds the agreed facts, and the pages pass it', (format) => {
  const found = run([PRICING, 'Your trial lasts 30 days.']);
  const record = parseRecord(starterRecord(found, format), { file: `facts.${format}` });
  expect([...record.facts.keys()]).toEqual(found.facts.slice(1).map(({ path }) => path));
  expect(checkClaims(PRICING, record).filter(({ verdict }) => verdict === 'mismatch')).toEqual([]);
});

test('a disagreement is a comment that loads once a value is chosen', () => {
  const text = starterRecord(run(['Your trial lasts 30 days.', 'Start a 14-day trial.']));
  expect(parseRecord(text).facts.size).toBe(0);
  const chosen = text.replace(/^.*amount: 30.*\n/m, '').replace(/^( {2})# |^# (?=facts:)/gm, '$1');
  expect(parseRecord(chosen).get('trial.length')).toEqual({ amount: 14, unit: 'day' });
});

test.each(['null', '1.10', 'A: "b" #c', 'x\nversion: 2', '*a\u2028\u0085{'])('the name %j stays text', (brand) => {
  const found = { ...run([PRICING]), brand };
  found.facts[0].values[0].places[0].file = brand;
  const record = parseRecord(starterRecord(found));
  expect([record.brand.name, record.facts.size]).toEqual([brand, found.facts.length]);
});
