import { expect, test } from 'vitest';
import { NON_PAGES, pageTester, withHead } from '../../../../../test-fixtures/page-rules.js';

const { lint, served } = pageTester('title-missing');

test.each([
  ['no title, at the head’s start tag', withHead(), [{ rule: 'title-missing', severity: 'error', text: '<head>' }]],
  [
    'an empty title',
    withHead('<title> </title>'),
    [{ text: '<title> </title>', message: 'The page’s title is empty.' }],
  ],
  ['a minified page', '<!doctype html><html lang=en><meta charset=utf-8><p>Tides', [{ text: '<html lang=en>' }]],
  ['a title only in SVG', withHead('', '<svg><title>Wave</title></svg>'), [{ text: '<head>' }]],
  ['a title only in a comment', withHead('<!-- <title>Tides</title> -->'), [{ text: '<head>' }]],
  ['a title only in a template element', withHead('<template><title>Tides</title></template>'), [{ text: '<head>' }]],
  ['a title only in noscript', withHead('<noscript><title>Tides</title></noscript>'), [{ text: '<head>' }]],
])('reports %s', async (_name, input, expected, settings) => {
  expect(await lint(input, settings)).toMatchObject(expected);
});

test.each([
  ['a minified page', '<!doctype html><title>Tides</title><p>Noon'],
  ['a title after a noscript pixel', withHead('<noscript><img src="/p.gif"></noscript><title>Tides</title>')],
  ...NON_PAGES,
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});

test('passes over a page that is served as an error', async () => {
  expect(await served(withHead(), { status: 404 })).toEqual([]);
});
