import { expect, test } from 'vitest';
import { meta, pageTester, withHead } from '../../../../../test-fixtures/page-rules.js';

const { lint, served } = pageTester('meta-refresh');
const refresh = (content) => `<meta http-equiv="refresh" content="${content}">`;

test.each([
  ['a stub', withHead(refresh('0;URL=/a')), [{ severity: 'info', text: refresh('0;URL=/a') }]],
  [
    'a delay',
    withHead(refresh("5; url='/a?b&amp;c'")),
    [{ suggested: [withHead(refresh('0; url=/a?b&amp;c'))] }],
    { options: { allowInstant: true } },
  ],
  ['a reload', withHead(refresh('30')), [{ message: 'The page reloads itself every 30 s.' }]],
])('reports %s', async (_name, input, expected, settings) => {
  expect(await lint(input, settings)).toMatchObject(expected);
});

test.each([
  ['a stub, when allowed', withHead(refresh('0; url=/a')), { options: { allowInstant: true } }],
  ['a fallback in noscript', withHead(`<noscript>${refresh('0; url=/basic')}</noscript>`)],
  ['a name, which refreshes nothing', withHead(meta('refresh', '30'))],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});

test('accepts the body of an HTTP redirect', async () => {
  expect(await served(withHead(refresh('1; url=/a')), { status: 307 })).toEqual([]);
});
