import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('author-missing');
const html = { file: 'page.html' };
const post = (fields) => `---\ntitle: Tides\ndate: 2026-03-01\n${fields}\n---\n\nTides rise.`;
const page = (head) =>
  `<!doctype html><html><head><meta property="og:type" content="article">${head}</head><body><h1>Tides</h1><p>They rise.</p></body></html>`;

test.each([
  ['a dated post', post(''), [{ message: 'This article names no author.' }]],
  ['an empty list', post('authors: []'), [{ message: 'This article names no author.' }]],
  ['a name for nobody', post('author: Admin'), [{ text: 'Admin', message: 'The author “Admin” names nobody.' }]],
  ['an HTML article', page(''), [{ message: 'This article names no author.' }], html],
])('reports %s', async (_name, input, expected, settings) => {
  const findings = expected.map((text) => (typeof text === 'string' ? { text } : text));
  expect(await lint(input, settings)).toMatchObject(findings);
});

test.each([
  ['a name', post('author: Ada Okafor')],
  ['a list', post('authors: [ada, kim]')],
  ['an object', post('author:\n  name: Ada Okafor')],
  ['a list of objects', post('authors:\n  - name: Ada Okafor')],
  ['a page that is no article', '---\ntitle: Install\n---\n\nRun the installer.'],
  ['a meta tag', page('<meta name="author" content="Ada Okafor">'), html],
  [
    'structured data',
    page(
      '<script type="application/ld+json">{"@context":"https://schema.org","@type":"Article","author":{"@type":"Person","name":"Ada Okafor"}}</script>',
    ),
    html,
  ],
  [
    'an author by reference',
    page(
      '<script type="application/ld+json">{"@context":"https://schema.org","@graph":[{"@type":"Article","author":{"@id":"#ada"}},{"@type":"Person","@id":"#ada","name":"Ada Okafor"}]}</script>',
    ),
    html,
  ],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
