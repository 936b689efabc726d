import { ESLint } from 'eslint';
import plugin from 'eslint-plugin-answerwright';
import { expect, test } from 'vitest';

async function lint(code) {
  const eslint = new ESLint({ overrideConfigFile: true, overrideConfig: plugin.configs.recommended });
  const [{ messages }] = await eslint.lintText(code, { filePath: 'page.tsx' });
  return messages
    .filter(({ ruleId, fatal }) => fatal || ruleId === 'answerwright/jsonld-literal')
    .map(({ message, line, column, endColumn, suggestions = [] }) => ({
      message,
      text: code.split('\n')[line - 1].slice(column - 1, endColumn - 1),
      suggested: suggestions.map(({ fix }) => code.slice(0, fix.range[0]) + fix.text + code.slice(fix.range[1])),
    }));
}

const data = (members, after = '') => `const data = { '@context': 'https://schema.org', ${members} }${after};`;
const PRODUCT = "'@type': 'Product', name";

test.each([
  ['a missing property', data(PRODUCT), "'Product'", 'lacks offers'],
  ['a literal behind satisfies', data(PRODUCT, ' satisfies WithContext<Product>'), "'Product'", 'lacks offers'],
  [
    'a nested value',
    data(`${PRODUCT}, offers: [{ '@type': 'Offer', price, priceCurrency: 'usd' }]`),
    "'usd'",
    'ISO 4217',
  ],
  ['a node of a graph', data(`'@graph': [site, { '@type': 'Recipe', name }]`), "'Recipe'", 'lacks image'],
  [
    'a context in a constant',
    `const CONTEXT = 'https://schema.org';\nuse({ '@context': CONTEXT, ${PRODUCT} });`,
    "'Product'",
    'lacks offers',
  ],
])('reports %s', async (_, code, text, words) => {
  expect(await lint(code)).toEqual([{ text, message: expect.stringContaining(words), suggested: [] }]);
});

test.each([
  ["'@type': 'Artcle'", "'Artcle'", "'@type': 'Article'"],
  ["'@type': 'Article', headLine: title", 'headLine', "'@type': 'Article', headline: title"],
  ["'@type': 'Article', headLine", 'headLine', "'@type': 'Article', headline: headLine"],
])('suggests a spelling in %s', async (members, text, mended) => {
  expect(await lint(data(members))).toMatchObject([{ text, suggested: [data(mended)] }]);
});

test.each([
  [
    'computed values',
    data(`${PRODUCT}, offers: { '@type': 'Offer', price: cents / 100, availability: inStock ? A : B }`),
  ],
  ['a spread', data(`${PRODUCT}, ...rest`)],
  [
    'a spread that may set the scale',
    data(`${PRODUCT}, aggregateRating: { '@type': 'AggregateRating', ratingValue: 9, ...scale }`),
  ],
  ['a computed type', data("'@type': kind, name")],
  ['a mapped list', data("'@type': 'BreadcrumbList', itemListElement: crumbs.map(toCrumb)")],
  ['a reference to another file’s node', data("'@type': 'Article', publisher: { '@id': '#organization' }")],
  ['a later assignment', data(PRODUCT, '; if (price) data.offers = offer')],
  ['a later push', data("'@type': 'BreadcrumbList', itemListElement: []", '; data.itemListElement.push(crumb)')],
  ['a base for other objects', data(PRODUCT, '; use({ ...data, offers })')],
  ['missing recommended properties', data("'@type': 'Article'")],
  ['another vocabulary', "use({ '@context': 'https://tides.example/context', '@type': 'Product' });"],
])('accepts %s', async (_, code) => {
  expect(await lint(code)).toEqual([]);
});
