import { expect, test } from 'vitest';
import { canonical, NOINDEX, NON_PAGES, pageTester, withHead } from '../../../../../test-fixtures/page-rules.js';

const { lint, served } = pageTester('canonical-missing');

test.each([
  ['none', withHead(), [{ severity: 'info', text: '<head>' }]],
  [
    'one in noscript',
    withHead(`<noscript>${canonical('https://tidewater.example/')}</noscript>`),
    [{ text: '<head>' }],
  ],
])('reports %s', async (_name, input, expected, settings) => {
  expect(await lint(input, settings)).toMatchObject(expected);
});

test.each([
  ['a faulty one, which has its own rule', withHead('', canonical('/'))],
  ['a noindex page', withHead(NOINDEX)],
  ...NON_PAGES,
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});

test('accepts a Link header', async () => {
  expect(
    await served(withHead(), {
      headers: { link: '</a.css>; rel=preload, <https://tidewater.example/>; rel="canonical"' },
    }),
  ).toEqual([]);
});
