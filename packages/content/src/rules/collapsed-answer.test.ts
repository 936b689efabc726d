import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('collapsed-answer');
const html = { file: 'page.html' };
const mdx = { file: 'page.mdx' };
const closed = '<details><summary>Is it free?</summary><p>Yes, for one boat.</p></details>';

test.each([
  [
    'only closed answers, once',
    `<h1>FAQ</h1>${closed}${closed.replace('free', 'fast')}`,
    [
      {
        text: expect.stringContaining('Is it free?'),
        message: 'Every answer on this page, starting with “Is it free?”, is in a closed <details>.',
      },
    ],
    html,
  ],
  [
    'Markdown',
    '# FAQ\n\n<details>\n<summary>Is it free?</summary>\n\nYes, for one boat.\n\n</details>',
    [{ text: expect.stringContaining('Is it free?') }],
  ],
  [
    'MDX',
    '# FAQ\n\n<details>\n  <summary>Is it free?</summary>\n\n  Yes, for one boat.\n\n</details>',
    [{ text: expect.stringContaining('Is it free?') }],
    mdx,
  ],
  [
    'closed answers after a short lead',
    `<h1>FAQ</h1><p>These are the things that sailors ask us most.</p>${closed}`,
    ['<summary>Is it free?</summary>'],
    html,
  ],
])('reports %s', async (_name, input, expected, settings) => {
  const findings = expected.map((text) => (typeof text === 'string' ? { text } : text));
  expect(await lint(input, settings)).toMatchObject(findings);
});

test.each([
  ['an open answer', closed.replace('<details>', '<details open>'), html],
  ['an answer under a plain heading', `<h2>What is Tidewater?</h2><p>A tide forecast.</p>${closed}`, html],
  ['details that ask nothing', '<details><summary>Full log</summary><p>All is well.</p></details>', html],
  [
    'an article with a folded FAQ',
    `<h1>Tides</h1><h2>Causes</h2><p>${'The harbour fills and drains again. '.repeat(30)}</p>${closed}`,
    html,
  ],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
