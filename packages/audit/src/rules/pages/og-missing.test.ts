import { expect, test } from 'vitest';
import { meta, NOINDEX, NON_PAGES, pageTester, withHead } from '../../../../../test-fixtures/page-rules.js';

const { lint } = pageTester('og-missing');

test.each([
  [
    'all that is missing, as one finding',
    withHead(meta('og:title', 'Tides') + meta('og:image', '')),
    [
      {
        severity: 'info',
        text: '<head>',
        message: 'The page lacks og:type, og:image and og:url for its link previews.',
      },
    ],
  ],
  ['a chosen tag', withHead(), [{ data: { missing: ['og:description'] } }], { options: { tags: ['og:description'] } }],
])('reports %s', async (_name, input, expected, settings) => {
  expect(await lint(input, settings)).toMatchObject(expected);
});

test.each([
  ['the four', withHead(['og:title', 'og:type', 'og:image:url', 'og:url'].map((name) => meta(name, 'a')).join(''))],
  ['a noindex page', withHead(NOINDEX)],
  ...NON_PAGES,
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
