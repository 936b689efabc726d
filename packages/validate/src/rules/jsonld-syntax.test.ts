import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('jsonld-syntax');
const html = { file: 'page.html' };
const script = (data) =>
  `<script type="application/ld+json">${JSON.stringify({ '@context': 'https://schema.org', ...data })}</script>`;
const block = (text) => `<script type="application/ld+json">${text}</script>`;
const BROKEN = '{"@context": "https://schema.org", "@type": "WebPage",}';

test.each([
  ['a trailing comma', block(BROKEN), { severity: 'error', text: '}' }],
  ['a comment', block('{/* page */}'), { text: '/* page */', message: expect.stringContaining('no comments') }],
  ['escaped quotes', block('{&quot;a&quot;:1}'), { help: expect.stringContaining('Do not HTML-escape') }],
  ['a code fence', block('```json\n{}\n```'), { help: 'Remove the Markdown code fence around the JSON.' }],
  ['script tags pasted twice', block('<script>{}'), { help: 'Remove the <script> tags around the JSON.' }],
  ['no context', block('{"@type": "WebPage"}'), { text: '{', help: 'Add "@context": "https://schema.org".' }],
  ['no type', script({ name: 'Tides' }), { severity: 'error', text: '{', data: { code: 'missing-type' } }],
  [
    'an untyped value',
    script({ '@type': 'Product', offers: { price: 9 } }),
    { severity: 'warning', text: '{', data: { path: 'Product.offers.@type' } },
  ],
  [
    'a repeated key',
    block(BROKEN.replace('}', '\n"@type": "Article"}')),
    { severity: 'warning', text: '"@type"', start: { line: 2, column: 1 } },
  ],
])('reports %s', async (_, text, finding) => {
  expect(await lint(text, html)).toMatchObject([{ rule: 'jsonld-syntax', ...finding }]);
});

test.each([
  ['page.md', `# Tides\n\n${block(BROKEN)}\n`, 90],
  ['page.mdx', `# Tides\n\n${block(`{\`${BROKEN}\`}`)}\n`, 92],
])('reads scripts in %s', async (file, text, column) => {
  expect(await lint(text, { file })).toMatchObject([{ text: '}', start: { line: 3, column } }]);
});

test.each([
  ['a code sample', 'page.md', `\`\`\`html\n${block(BROKEN)}\n\`\`\`\n`],
  ['an MDX expression', 'page.mdx', block('{JSON.stringify(data)}')],
  ['a Liquid template', 'page.html', block('{"name": {{ page.title | jsonify }}}')],
  ['other JSON', 'page.html', '<script type="application/json">{,}</script>'],
  [
    'one key in two objects',
    'page.html',
    script({ '@type': 'Book', name: 'A', author: { '@type': 'Person', name: 'B' } }),
  ],
])('accepts %s', async (_, file, text) => {
  expect(await lint(text, { file })).toEqual([]);
});
