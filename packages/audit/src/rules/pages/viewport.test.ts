import { expect, test } from 'vitest';
import { meta, NON_PAGES, pageTester, withHead } from '../../../../../test-fixtures/page-rules.js';

const { lint } = pageTester('viewport');
const GOOD = meta('viewport', 'width=device-width, initial-scale=1');

test.each([
  [
    'none',
    withHead('<title>Tides</title>'),
    [{ severity: 'warning', text: '<head>', suggested: [withHead(`${GOOD}<title>Tides</title>`)] }],
  ],
  [
    'a fixed width',
    withHead(meta('viewport', 'width=1024')),
    [{ text: 'content="width=1024"', suggested: [withHead(GOOD)] }],
  ],
])('reports %s', async (_name, input, expected, settings) => {
  expect(await lint(input, settings)).toMatchObject(expected);
});

test.each([
  ['a scale alone', withHead(meta('viewport', 'initial-scale=1.0'))],
  ['a minified tag', '<!doctype html><meta name=viewport content=width=device-width,minimum-scale=1><p>Noon'],
  ['a template tag', withHead(meta('viewport', '{{ viewport }}'))],
  ...NON_PAGES,
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
