import { expect, test } from 'vitest';
import { NON_PAGES, pageTester, withHead } from '../../../../../test-fixtures/page-rules.js';

const { lint } = pageTester('favicon');

test.each([
  ['none', withHead(), [{ severity: 'info', text: '<head>' }]],
  ['a link with no URL', withHead('<link rel="icon" href="">'), [{ text: '<head>' }]],
])('reports %s', async (_name, input, expected, settings) => {
  expect(await lint(input, settings)).toMatchObject(expected);
});

test.each([
  ['the old spelling', withHead('<link rel="Shortcut Icon" href="/favicon.ico">')],
  ['a touch icon', withHead('<link rel=apple-touch-icon href=/a.png>')],
  ...NON_PAGES,
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
