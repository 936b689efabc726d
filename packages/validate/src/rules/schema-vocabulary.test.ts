import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('schema-vocabulary');
const html = { file: 'page.html' };
const script = (data) =>
  `<script type="application/ld+json">${JSON.stringify({ '@context': 'https://schema.org', ...data })}</script>`;

test.each([
  ['a type', script({ '@type': 'Artcle' }), '"Artcle"', 'Artcle', 'Article'],
  ['a padded type', script({ '@type': ' Place ' }), '" Place "', ' Place ', 'Place'],
  ['a type in wide letters', script({ '@type': 'Ｐｌａｃｅ' }), '"Ｐｌａｃｅ"', 'Ｐｌａｃｅ', 'Place'],
  ['a property', script({ '@type': 'Article', headLine: 'Tides' }), '"headLine"', 'headLine', 'headline'],
  ['a Microdata type', '<p itemscope itemtype="https://schema.org/person"></p>', 'person', 'person', 'Person'],
  [
    'an RDFa property',
    '<p vocab="https://schema.org/" typeof="Person"><b property="nmae">A</b></p>',
    'nmae',
    'nmae',
    'name',
  ],
])('suggests the spelling of %s', async (_, page, text, wrong, right) => {
  expect(await lint(page, html)).toMatchObject([
    { rule: 'schema-vocabulary', severity: 'warning', text, fixed: undefined, suggested: [page.replace(wrong, right)] },
  ]);
});

test.each([
  ['Article', 'datePublished', '03/01/2026', '2026-03-01'],
  ['Article', 'datePublished', '2026-02-30', '2028-02-29'],
  ['Article', 'dateModified', '2026-03-01 09:00', '2026-03-01T09:00:00.5+01:00'],
  ['Recipe', 'cookTime', '30 minutes', 'PT30M'],
  ['Recipe', 'cookTime', 'PT', 'P0DT1H'],
  ['Article', 'url', 'www.tidewater.example', '/tides'],
  ['Article', 'url', 'https://tide water.example/', 'https://tidewater.example/?q=spring tides'],
  ['Article', 'image', 'A photo of the bay', '//tidewater.example/photos/the bay.jpg'],
  ['Article', 'image', 'undefined/a.jpg', 'https://tidewater.example/a.jpg'],
  ['Person', 'sameAs', 'https://a.example/, https://b.example/', ['https://a.example/', 'https://b.example/']],
  ['Offer', 'price', '$1,299', 1299],
  ['Offer', 'priceCurrency', '€', 'EUR'],
  ['Offer', 'availability', 'in stock', 'InStock'],
])('%s.%s rejects %j and accepts %j', async (type, property, bad, good) => {
  expect(await lint(script({ '@type': type, [property]: bad }), html)).toMatchObject([
    { text: `"${bad}"`, data: { code: 'invalid-value', property } },
  ]);
  expect(await lint(script({ '@type': type, [property]: good }), html)).toEqual([]);
});

test.each([
  ['wrong-domain', 'warning', { '@type': 'Product', price: 9 }, '"price"'],
  ['wrong-range', 'warning', { '@type': 'Article', author: { '@type': 'Place' } }, '"author"'],
  ['superseded', 'info', { '@type': 'Recipe', ingredients: 'Salt' }, '"ingredients"'],
])('reports %s', async (code, severity, data, text) => {
  expect(await lint(script(data), html)).toMatchObject([{ severity, text, data: { code } }]);
});
