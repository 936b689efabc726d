import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('frontmatter-description');
const html = { file: 'page.html' };
const mdx = { file: 'page.mdx' };
const described = (text) => `---\ntitle: Tides\ndescription: ${text}\n---\n`;

test.each([
  ['none', '---\ntitle: Tides\n---\n', [{ message: 'The front matter has no description.' }]],
  ['a blank one', described('""'), [{ message: 'The front matter has no description.' }]],
  [
    'a short one',
    described('About tides.'),
    [{ text: expect.stringContaining('About tides.'), message: 'The description has 12 characters.' }],
  ],
  ['161 characters', described('a'.repeat(161)), [{ start: { line: 3 } }]],
  ['wide characters, which count double', described('潮'.repeat(81)), [{ start: { line: 3 } }]],
  ['TOML in MDX', '+++\ndescription = "Tides."\n+++\n', [{ start: { line: 2 } }], mdx],
])('reports %s', async (_name, input, expected, settings) => {
  const findings = expected.map((text) => (typeof text === 'string' ? { text } : text));
  expect(await lint(input, settings)).toMatchObject(findings);
});

test.each([
  ['50 characters', described('a'.repeat(50))],
  ['160 characters', described('é'.repeat(160))],
  ['25 wide characters', described('潮'.repeat(25))],
  ['a folded one', described('>\n  The moon pulls the sea into two bulges,\n  and the earth turns through both.')],
  ['a lower limit', described('About tides.'), { options: { min: 10 } }],
  ['broken front matter', described('a: b')],
  ['HTML', '<h1>Tides</h1>', html],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
