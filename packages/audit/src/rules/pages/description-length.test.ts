import { expect, test } from 'vitest';
import { meta, NOINDEX, pageTester, withHead } from '../../../../../test-fixtures/page-rules.js';

const { lint } = pageTester('description-length');

test.each([
  ['a short one', withHead(meta('description', 'Tides.')), [{ severity: 'info', text: 'content="Tides."' }]],
  [
    'wide characters, counted double',
    withHead(meta('description', '潮'.repeat(81))),
    [{ message: expect.stringContaining('long, at a length of 162') }],
  ],
])('reports %s', async (_name, input, expected, settings) => {
  expect(await lint(input, settings)).toMatchObject(expected);
});

test.each([
  ['runs of spaces, counted once', withHead(meta('description', `${'a'.repeat(80)}\n      ${'a'.repeat(79)}`))],
  ['a higher maximum', withHead(meta('description', 'a'.repeat(200))), { options: { max: 200 } }],
  ['a template tag', withHead(meta('description', '{{ summary }}'))],
  ['a noindex page', withHead(meta('description', 'Tides.') + NOINDEX)],
  ['an empty one, which has its own rule', withHead(meta('description', ''))],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
