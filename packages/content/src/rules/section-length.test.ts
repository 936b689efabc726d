import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('section-length');
const html = { file: 'page.html' };
const mdx = { file: 'page.mdx' };
const inLanguage = (lang, text) => `---\nlang: ${lang}\n---\n\n${text}`;
const words = (count) => `${'tide '.repeat(count - 1)}ends.`;

test.each([
  [
    'a thin section',
    '## Pricing\n\nIt is free.',
    [{ text: '## Pricing', message: expect.stringContaining('words: 3; at least 20') }],
  ],
  [
    'a long section',
    `## Tides\n\n${words(200)}\n\n${words(201)}`,
    [{ text: '## Tides', message: '401 words follow without a subheading; the limit is 400.' }],
  ],
  ['a long page with no heading', words(401), [{ message: expect.stringContaining('401 words') }]],
  ['HTML', '<h2>Pricing</h2><p>It is free.</p>', ['<h2>Pricing</h2>'], html],
  ['a chosen limit', `## Tides\n\n${words(31)}`, ['## Tides'], { options: { max: 30 } }],
])('reports %s', async (_name, input, expected, settings) => {
  const findings = expected.map((text) => (typeof text === 'string' ? { text } : text));
  expect(await lint(input, settings)).toMatchObject(findings);
});

test.each([
  ['the limits themselves', `## Ebb\n\n${words(20)}\n\n## Flood\n\n${words(400)}`],
  [
    'a short lead to subsections',
    `## Tides\n\nThere are two.\n\n### Ebb\n\n${words(300)}\n\n### Flood\n\n${words(300)}`,
  ],
  ['code', '## Install\n\nRun:\n\n```sh\nnpm i tidewater\n```'],
  ['a component', '## Pricing\n\nSee the plans.\n\n<Pricing />', mdx],
  ['an empty section, which has its own rule', '## Pricing'],
  ['text without spaces', inLanguage('zh', `## 潮汐\n\n${'月球的引力使海水每天涨落两次。'.repeat(5)}`)],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
