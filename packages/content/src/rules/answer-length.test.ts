import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('answer-length');
const html = { file: 'page.html' };
const mdx = { file: 'page.mdx' };
const inLanguage = (lang, text) => `---\nlang: ${lang}\n---\n\n${text}`;
const words = (count) => `${'tide '.repeat(count - 1)}ends.`;

test.each([
  ['a short answer', '## Is it free?\n\nYes, it is.', ['Yes, it is.']],
  ['29 words', `## Why?\n\n${words(29)}`, [words(29)]],
  [
    '61 words',
    `## Why?\n\n${words(61)}`,
    [{ text: words(61), message: 'The opening answer to “Why?” has 61 words; the limit is 60.' }],
  ],
  [
    'a chosen limit',
    '## Why?\n\nThe moon pulls the sea.',
    ['The moon pulls the sea.'],
    { options: { min: 1, max: 4 } },
  ],
  ['HTML', '<dl><dt>Is it free?</dt><dd>Yes.</dd></dl>', [{ message: expect.stringContaining('words: 1;') }], html],
  [
    'text without spaces',
    inLanguage('zh', `## 为什么？\n\n${'月球的引力使海水每天涨落两次。'.repeat(15)}`),
    [{ message: expect.stringContaining('the limit is 60') }],
  ],
])('reports %s', async (_name, input, expected, settings) => {
  const findings = expected.map((text) => (typeof text === 'string' ? { text } : text));
  expect(await lint(input, settings)).toMatchObject(findings);
});

test.each([
  ['30 words', `## Why?\n\n${words(30)}`],
  ['60 words, with more after them', `## Why?\n\n${words(60)}\n\n${words(90)}`],
  ['a statement heading', '## Pricing\n\nIt is free.'],
  ['a list', '## What do I need?\n\n- A boat'],
  ['a lead-in to code', '## How do I install it?\n\nRun this:\n\n```sh\nnpm i tidewater\n```'],
  ['a component', '## What does it cost?\n\n<Pricing />', mdx],
  [
    'Japanese of a fair length',
    inLanguage('ja', `## なぜですか？\n\n${'月の引力によって海面は一日に二回上下します。'.repeat(4)}`),
  ],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
