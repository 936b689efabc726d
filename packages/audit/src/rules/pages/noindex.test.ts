import { expect, test } from 'vitest';
import { meta, NOINDEX, pageTester, withHead } from '../../../../../test-fixtures/page-rules.js';

const { lint, served } = pageTester('noindex');

test.each([
  [
    'noindex and none, once',
    withHead(meta('ROBOTS', 'NOINDEX, none')),
    [{ severity: 'warning', text: meta('ROBOTS', 'NOINDEX, none') }],
  ],
  [
    'one crawler’s tag, in the body',
    withHead('', meta('bingbot', 'none')),
    [{ message: '“none” in the bingbot meta tag tells bingbot not to index the page.', data: { agent: 'bingbot' } }],
  ],
  [
    'a past date',
    withHead(meta('robots', 'unavailable_after: Wed, Nov 25 2026 15:00:00 GMT')),
    [{ data: { agent: '*' } }],
  ],
  [
    'its absence, when required',
    withHead(meta('googlebot', 'noindex')),
    [{ text: '<head>' }],
    { options: { require: true } },
  ],
])('reports %s', async (_name, input, expected, settings) => {
  expect(await lint(input, settings)).toMatchObject(expected);
});

test.each([
  ['none as a value', withHead(meta('robots', 'max-image-preview: none, noimageindex'))],
  ['a future date', withHead(meta('robots', 'unavailable_after: 2030-01-01'))],
  ['a comment', withHead(`<!-- ${NOINDEX} -->`)],
  ['a template tag', withHead(meta('robots', '{% if draft %} noindex {% endif %}'))],
  ['an error page', withHead(NOINDEX), { file: '404.html' }],
  ['its presence, when required', withHead(NOINDEX), { options: { require: true } }],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});

test('reads the header per agent', async () => {
  expect(
    await served(withHead(), { headers: { 'x-robots-tag': 'googlebot: noindex\nbingbot: nofollow' } }),
  ).toMatchObject([
    {
      start: { line: 1, column: 1 },
      message: '“noindex” in the X-Robots-Tag header tells googlebot not to index the page.',
    },
  ]);
});
