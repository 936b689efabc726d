import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('schema-provenance');
const html = { file: 'page.html' };
const script = (data) =>
  `<script type="application/ld+json">${JSON.stringify({ '@context': 'https://schema.org', ...data })}</script>`;
const party = { '@type': 'Organization', name: 'Tidewater', url: 'https://tidewater.example' };
const article = (rest) =>
  script({
    '@type': 'Article',
    author: party,
    publisher: party,
    datePublished: '2026-03-01',
    dateModified: '2026-03-02',
    ...rest,
  });

test.each([
  [
    'missing fields',
    { publisher: undefined, dateModified: '' },
    '"Article"',
    'Article does not give its dateModified, publisher.',
  ],
  [
    'an author as text',
    { author: 'Editor' },
    '"Editor"',
    'The author of Article is not typed as a Person or an Organization.',
  ],
  [
    'an author with no link',
    { author: { '@type': 'Person', name: 'Editor' } },
    '"Person"',
    'Person “Editor” has neither url nor sameAs.',
  ],
])('reports %s', async (_, rest, text, message) => {
  expect(await lint(article(rest), html)).toMatchObject([{ rule: 'schema-provenance', text, message }]);
});

test.each([
  ['an author on another page', { author: { '@id': 'https://tidewater.example/about#editor' } }],
  ['a commenter with no link', { comment: { '@type': 'Comment', author: { '@type': 'Person', name: 'A reader' } } }],
])('accepts %s', async (_, rest) => {
  expect(await lint(article(rest), html)).toEqual([]);
});
