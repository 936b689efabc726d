import { expect, test } from 'vitest';
import { pageTester, withBody, withHead } from '../../../../../test-fixtures/page-rules.js';

const { lint } = pageTester('html-size');

test.each([
  [
    'a page past 2 MB',
    withBody(`<!--${'a'.repeat(2.5 * 1024 ** 2)}-->`),
    [{ severity: 'warning', message: 'The HTML is 2.5 MB, and what follows the first 2 MB is not read.' }],
  ],
  [
    'bytes, at the character that passes the limit',
    `<!doctype html>\n${'潮'.repeat(40)}`,
    [{ start: { line: 2, column: 29 }, data: { bytes: 136 } }],
    { options: { maxBytes: 100 } },
  ],
])('reports %s', async (_name, input, expected, settings) => {
  expect(await lint(input, settings)).toMatchObject(expected);
});

test.each([['a page at the limit', withHead(), { options: { maxBytes: withHead().length } }]])(
  'accepts %s',
  async (_name, input, settings) => {
    expect(await lint(input, settings)).toEqual([]);
  },
);
