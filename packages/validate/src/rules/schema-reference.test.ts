import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('schema-reference');
const html = { file: 'page.html' };
const script = (data) =>
  `<script type="application/ld+json">${JSON.stringify({ '@context': 'https://schema.org', ...data })}</script>`;
const page = (body) =>
  `<!doctype html><html><head><link rel="canonical" href="https://tidewater.example/tides"></head><body>${body}</body></html>`;
const article = (id) => script({ '@type': 'Article', author: { '@id': id } });
const editor = (rest) => script({ '@type': 'Person', '@id': '#editor', ...rest });

test.each(['#editor', '/tides#editor', 'https://tidewater.example/tides#editor', '_:editor'])(
  'reports %s, which points nowhere',
  async (id) => {
    expect(await lint(page(article(id)), html)).toMatchObject([
      {
        rule: 'schema-reference',
        text: '{',
        message: `author points at “${id}”, but nothing on this page has that id.`,
      },
    ]);
  },
);

test('reports the second of two values', async () => {
  expect(await lint(page(editor({ name: 'Editor' }) + editor({ name: 'Publisher' })), html)).toMatchObject([
    { text: '"Publisher"', data: { code: 'conflicting-values' } },
  ]);
});

test.each([
  ['a node in another block', page(article('https://tidewater.example/tides#editor') + editor({ name: 'Editor' }))],
  ['another page', page(article('https://tidewater.example/about#editor'))],
  ['an element’s id', page(`${article('#editor')}<p id="editor">Editor</p>`)],
  ['a fragment, whose layout may have the node', article('#editor')],
  ['a property that may have many values', page(editor({ sameAs: '/a' }) + editor({ sameAs: '/b' }))],
  ['one URL with and without a slash', page(editor({ url: '/a' }) + editor({ url: '/a/' }))],
])('accepts %s', async (_, text) => {
  expect(await lint(text, html)).toEqual([]);
});
