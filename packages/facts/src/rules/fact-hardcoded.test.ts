import { expect, test } from 'vitest';
import { factTester, HTML } from '../../../../test-fixtures/fact-rules.js';
import { RECORD } from '../../../../test-fixtures/record.js';

const lint = factTester('fact-hardcoded');

test.each([
  ['The Team plan is $29 per month.', 'The Team plan is :fact[pricing.team].'],
  ['Team costs **$29/mo**.', 'Team costs **:fact[pricing.team]**.'],
  ['The trial lasts 14 days.', 'The trial lasts :fact[trial.length].'],
])('fixes %s', async (text, fixed) => {
  expect(await lint(text)).toMatchObject([{ fixed }]);
  expect(await lint(fixed)).toEqual([]);
});

test.each([
  ['Start your 14-day trial.', 'Start your :fact[trial.length] trial.'],
  ['Team costs $29.', 'Team costs :fact[pricing.team].'],
  ['## Team costs $29/mo', '## Team costs :fact[pricing.team]'],
  ['---\ndescription: Team costs $29 per month.\n---', '---\ndescription: Team costs :fact[pricing.team].\n---'],
  ['---\nnotes: [Team costs $29 per month]\n---', undefined],
  ['Team costs **$29** per month.', undefined],
])('does not fix %s', async (text, suggestion) => {
  expect(await lint(text)).toMatchObject([{ fixed: undefined, suggested: suggestion && [suggestion] }]);
});

test('leaves alone HTML, quotations, wrong values and facts that are not public', async () => {
  expect(await lint('<p>Team costs $29 per month.</p>', HTML)).toEqual([]);
  expect(await lint('> Team costs $29 per month.\n\nTeam costs $35 per month.')).toEqual([]);
  const record = RECORD.replace('terms: [trial]', 'terms: [trial]\n    public: false');
  expect(await lint('The trial lasts 14 days.', { record })).toEqual([]);
});
