import { expect, test } from 'vitest';
import { meta, pageTester, withBody, withHead } from '../../../../../test-fixtures/page-rules.js';

const { lint, served } = pageTester('snippet-blocked');

test.each([
  ['nosnippet', withHead(meta('robots', 'nosnippet')), [{ severity: 'warning', text: meta('robots', 'nosnippet') }]],
  [
    'max-snippet:0',
    withHead(meta('googlebot', 'max-snippet: 0')),
    [{ message: expect.stringContaining('“max-snippet:0”') }],
  ],
  [
    'a wrapper around the content',
    withBody('<div data-nosnippet><main><p>High tide is at noon.</p></main></div>'),
    [{ text: 'data-nosnippet' }],
  ],
])('reports %s', async (_name, input, expected, settings) => {
  expect(await lint(input, settings)).toMatchObject(expected);
});

test.each([
  ['a limit', withHead(meta('robots', 'max-snippet:50'))],
  ['a banner', withBody('<div data-nosnippet>Cookies?</div><p>High tide is at noon, and low tide at six.</p>')],
  [
    'an element that the attribute has no effect on',
    withBody('<main data-nosnippet><p>High tide is at noon.</p></main>'),
  ],
  ['a noindex page', withHead(meta('robots', 'noindex, nosnippet'))],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});

test('reads the header', async () => {
  expect(await served(withHead(), { headers: { 'x-robots-tag': 'nosnippet' } })).toMatchObject([
    { start: { line: 1, column: 1 } },
  ]);
});
