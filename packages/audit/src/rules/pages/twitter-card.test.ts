import { expect, test } from 'vitest';
import { meta, NOINDEX, NON_PAGES, pageTester, withHead } from '../../../../../test-fixtures/page-rules.js';

const { lint } = pageTester('twitter-card');
const LARGE = meta('twitter:card', 'summary_large_image');
const OPEN_GRAPH = meta('og:type', 'website') + meta('og:title', 'Tides') + meta('og:description', 'Times.');

test.each([
  ['no card', withHead(), [{ severity: 'info', text: '<head>' }]],
  ['no type, in strict', withHead(OPEN_GRAPH), [{ text: '<head>' }], { preset: 'strict' }],
  [
    'an unknown type',
    withHead(meta('twitter:card', 'summary-large-image')),
    [{ text: 'content="summary-large-image"', suggested: [withHead(LARGE)] }],
  ],
  [
    'a large card with no image',
    withHead(LARGE + OPEN_GRAPH),
    [{ text: LARGE, message: 'The summary_large_image card has no image.' }],
  ],
])('reports %s', async (_name, input, expected, settings) => {
  expect(await lint(input, settings)).toMatchObject(expected);
});

test.each([
  ['Open Graph alone', withHead(OPEN_GRAPH)],
  ['a large card from Open Graph', withHead(LARGE + OPEN_GRAPH + meta('og:image', 'https://tidewater.example/a.png'))],
  ['a noindex page', withHead(NOINDEX)],
  ...NON_PAGES,
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
