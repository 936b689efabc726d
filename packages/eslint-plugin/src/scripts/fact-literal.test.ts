import { expect, test } from 'vitest';
import { lintScripts } from '../../../../test-fixtures/hosts.js';
import { RECORD } from '../../../../test-fixtures/record.js';
import { parseRecord } from '@answerwright/facts';

const facts = parseRecord(RECORD);
const lint = (code, file = 'page.tsx', config = { facts }) => lintScripts({ [file]: code }, config);
const card = (inner) => `<section><h2>Team</h2>${inner}</section>;`;

test('names the fact, its value and its owner', async () => {
  expect(await lint('<p>The Team plan is $24 a month.</p>;\n<p>The Team plan is $39 a month.</p>;')).toMatchObject([
    {
      ruleId: 'answerwright/fact-literal',
      severity: 2,
      message: expect.stringContaining(
        '“$24 a month” is a past value of pricing.team; it is now $29 per month. Write $29 per month. If the record is wrong, ask @tidewater/pricing',
      ),
    },
    { line: 2, message: expect.stringContaining('“$39 a month” contradicts the record: pricing.team is $29') },
  ]);
});

test.each([
  ['a card', card('<p><b>$24</b> a month</p>'), '$24</b> a month'],
  [
    'a price in pieces',
    card('<div><span>$</span><span>24</span><span>/mo</span></div>'),
    '$</span><span>24</span><span>/mo',
  ],
  ['components', '<Card><CardTitle>Team</CardTitle><CardContent>$24/month</CardContent></Card>;', '$24/month'],
  ['props', '<Plan name="Team" price="$24" period="month" />;', '$24'],
  ['a table', '<table><tr><th>Plan</th><th>Price</th></tr><tr><td>Team</td><td>$24</td></tr></table>;', '$24'],
  ['entities', '<p>It&apos;s&nbsp;simple: Team is $24&nbsp;a month.</p>;', '$24&nbsp;a month'],
  ['alt text', '<img alt="The Team plan costs $24 a month" />;', '$24 a month'],
  ['a string with escapes', String.raw`show('It\'s \u{1F30A} simple: Team is $24 a month.');`, '$24 a month'],
  ['a template', 'show(`Thanks for joining, ${name}. The Team plan costs $24 a month.`);', '$24 a month'],
  ['joined strings', "show('The Team plan costs ' + '$24 a month.');", '$24 a month'],
  ['a branch', "<p>{signedIn ? 'Hello' : 'The Team plan costs $24 a month.'}</p>;", '$24 a month'],
  ['a text to translate', card("<p>{t('Only $24 a month')}</p>"), '$24 a month'],
  ['a constant', "const TEAM_PLAN_PRICE = '$24' as const;", '$24'],
  ['data', "const plans = [{ name: 'Solo', price: '$9' }, { name: 'Team', price: '$24' }];", '$24'],
  ['an offer', "use({ '@type': 'Offer', name: 'Team', price: 24, priceCurrency: 'USD' });", '24'],
  ['metadata', "export const metadata = { description: 'The Team plan costs $24.00 a month.' };", '$24.00 a month'],
])('reports %s once, and suggests the figure', async (_, code, text) => {
  expect(await lint(code)).toMatchObject([{ text, suggested: [code.replace('24', '29')] }]);
});

test('suggests the unit too when it differs', async () => {
  expect(await lint('<p>Start your 3-week trial.</p>;')).toMatchObject([
    { text: '3-week', suggested: ['<p>Start your 14-day trial.</p>;'] },
  ]);
});

test('keeps a number a number', async () => {
  const offer = (price) => `use({ name: 'Team', price: ${price}, currency: 'USD' });`;
  const dear = parseRecord(RECORD.replace('amount: 29', 'amount: 12000'));
  expect(await lint(offer(11000), 'a.js', { facts: dear })).toMatchObject([{ suggested: [offer(12000)] }]);
});

test.each([
  ['the current value', card('<p>$29 a month, with a two-week trial</p>')],
  ['a computed price', card('<p>${price} a month, or ${whole}.50, or $2{digit}</p>')],
  ['a struck price', card('<p><s>$24</s> <span className="line-through">{"$39"}</span> $29 a month</p>')],
  ['a switch between periods', card("<p>{yearly ? '$290' : '$29'}</p>")],
  ['a switch between elements', card('{yearly ? <p>$290</p> : <p>$29</p>}')],
  ['a switch around a period', card("<p>$290{yearly ? '/year' : '/month'}</p>")],
  ['prices by period', "use({ name: 'Team', price: { monthly: '$29', yearly: '$290' }, annualPrice: '$290' });"],
  ['a list of yearly prices', "use({ yearly: [{ name: 'Team', price: '$290' }] });"],
  ['a tab of yearly prices', '<Tab value="annual"><h3>Team</h3><p>$290</p></Tab>;'],
  ['prices above their headings', '<ul><li><p>$29</p><h3>Team</h3></li><li><p>$99</p><h3>Fleet</h3></li></ul>;'],
  ['a former price', "use({ name: 'Team', price: '$29', oldPrice: '$24' });"],
  ['history', '<p>The Team plan was $24 a month.</p>;'],
  ['a rival', "use([{ name: 'Harborline', price: '$24 a month' }, { name: 'Team', price: '$29 a month' }]);"],
  ['a branch about a rival', "<div><h2>Harborline</h2><p>{long ? 'It has a 30-day trial.' : 'Try it.'}</p></div>;"],
  ['a call about a rival', "use({ name: 'Harborline', note: markdown('It has a 30-day trial.') });"],
  ['a figure on its own', "format('$24');"],
  ['code', '<pre>{`The Team plan is $24 a month.`}</pre>;'],
  ['a log', "console.log('The Team plan is $24 a month.');"],
  ['a comparison', "if (text === 'The Team plan is $24 a month.') stop();"],
  ['a type and a key', "type A = 'Team is $24 a month'; use({ 'Team is $24 a month': 1 });"],
  ['a tagged template', 'sql`The Team plan is $24 a month.`;'],
  ['mock data', "const MOCK_PLANS = [{ name: 'Team', price: '$24' }];"],
  ['a comment', '// The Team plan is $24 a month.'],
])('accepts %s', async (_, code) => {
  expect(await lint(code)).toEqual([]);
});

test('is silent in tests, and without a record', async () => {
  const code = '<p>The Team plan is $24 a month.</p>;';
  expect(await lint(code, 'card.test.tsx')).toEqual([]);
  expect(await lint(code, 'card.tsx', {})).toEqual([]);
});
