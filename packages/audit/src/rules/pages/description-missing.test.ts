import { expect, test } from 'vitest';
import { meta, NOINDEX, NON_PAGES, pageTester, withHead } from '../../../../../test-fixtures/page-rules.js';

const { lint, served } = pageTester('description-missing');

test.each([
  ['none', withHead(meta('og:description', 'Tides.')), [{ severity: 'warning', text: '<head>' }]],
  ['an empty one', withHead(meta('description', ' ')), [{ text: meta('description', ' ') }]],
  ['one in a comment', withHead(`<!-- ${meta('description', 'Tides.')} -->`), [{ text: '<head>' }]],
])('reports %s', async (_name, input, expected, settings) => {
  expect(await lint(input, settings)).toMatchObject(expected);
});

test.each([
  ['unquoted attributes in any case', '<!doctype html><meta name=Description content=Tides><p>Noon'],
  ['a bound value', withHead('<meta name="description" th:content="${summary}">')],
  ['a noindex page', withHead(NOINDEX)],
  ...NON_PAGES,
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});

test('passes over a page whose header says noindex', async () => {
  expect(await served(withHead(), { headers: { 'x-robots-tag': 'noindex' } })).toEqual([]);
});

test('reports a template’s fault once', async () => {
  const files = Object.fromEntries(
    ['a', 'b', 'c', 'd', 'e'].map((name) => [`${name}.html`, withHead(`<title>${name}</title>`)]),
  );
  expect(await lint(files)).toMatchObject([{ file: 'a.html', related: { length: 4 } }]);
});
