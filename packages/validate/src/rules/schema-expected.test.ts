import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('schema-expected');
const html = { file: 'page.html' };
const script = (data) =>
  `<script type="application/ld+json">${JSON.stringify({ '@context': 'https://schema.org', ...data })}</script>`;
const expecting = (...types) => ({ ...html, options: { types } });
const POST = `<title>Tides</title>${script({ '@type': 'BlogPosting' })}`;

test('reports each missing type at the title; a subtype will do', async () => {
  expect(await lint(POST, expecting('Article', 'BreadcrumbList'))).toMatchObject([
    {
      rule: 'schema-expected',
      text: expect.stringContaining('Tides'),
      message: 'The page has no BreadcrumbList markup.',
    },
  ]);
});

test('types are set per path', async () => {
  const overrides = [{ files: ['shop/**'], rules: { 'schema-expected': ['error', { types: ['Product'] }] } }];
  expect(await lint({ 'shop/a.html': POST, 'blog/a.html': POST }, { config: { overrides } })).toMatchObject([
    { file: 'shop/a.html', severity: 'error' },
  ]);
});

test('a misspelt type is refused', async () => {
  await expect(lint(POST, expecting('Artcle'))).rejects.toThrow('Did you mean “Article”?');
});
