import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('stale-content');
const html = { file: 'page.html' };
// The fixture's clock stands at 2026-12-01.
const dated = (fields) => `---\n${fields}\n---\n\nTides rise.`;

test.each([
  ['no date', dated('title: Tides'), [{ message: 'The page has no date.' }]],
  [
    'a year in a URL, which is no date',
    'See https://tidewater.example/2026/11/01/tides.',
    [{ message: 'The page has no date.' }],
  ],
  [
    'an old page',
    dated('date: 2025-11-30'),
    [{ text: '2025-11-30', message: 'The page was last updated on 2025-11-30, more than 365 days ago.' }],
  ],
  ['an old update', dated('date: 2020-01-01\nupdated: 2024-01-01'), ['2024-01-01']],
  [
    'an update before publication',
    dated('date: 2026-06-01\nupdated: 2026-05-01'),
    [{ text: '2026-05-01', message: 'The update date 2026-05-01 is before the publish date 2026-06-01.' }],
  ],
  ['an ambiguous date', dated('date: 03/04/2026'), ['03/04/2026']],
  ['a day that does not exist', dated('date: 2026-02-30'), ['2026-02-30']],
  ['a chosen age', dated('date: 2026-10-01'), ['2026-10-01'], { options: { maxAgeDays: 30 } }],
  [
    'HTML',
    '<html><head><meta property="article:modified_time" content="2023-01-01T09:00:00Z"></head><body><p>Tides rise.</p></body></html>',
    [{ message: expect.stringContaining('2023-01-01') }],
    html,
  ],
])('reports %s', async (_name, input, expected, settings) => {
  const findings = expected.map((text) => (typeof text === 'string' ? { text } : text));
  expect(await lint(input, settings)).toMatchObject(findings);
});

test.each([
  ['exactly the age', dated('date: 2025-12-01')],
  ['a recent update', dated('date: 2019-01-01\nlastmod: 2026-11-01')],
  ['an update on the day of publication', dated('date: 2026-06-01T15:00:00Z\nupdated: 2026-06-01')],
  ['a Jekyll date', dated('date: 2026-06-01 15:00:00 +0200')],
  ['an Astro date', dated('pubDate: Jul 08 2026')],
  ['a Docusaurus update', dated('last_update:\n  date: 2026-06-01')],
  ['TOML', '+++\ndate = 2026-06-01T09:00:00Z\n+++\n\nTides rise.'],
  ['an archived page', dated('date: 2019-01-01\narchived: true')],
  ['no date when none is required', 'Tides rise.', { options: { requireDate: false } }],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
