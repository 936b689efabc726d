import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('placeholder-text');
const html = { file: 'page.html' };
const mdx = { file: 'page.mdx' };
const inLanguage = (lang, text) => `---\nlang: ${lang}\n---\n\n${text}`;

test.each([
  [
    'lorem ipsum',
    'Lorem ipsum dolor sit amet, consectetur.',
    [{ text: expect.stringMatching(/^Lorem ipsum/), message: expect.stringContaining('is placeholder text') }],
  ],
  ['a printed object', '<p>Written by [object Object]</p>', ['[object Object]'], html],
  ['a printed object in Markdown', 'Written by [object Object].', ['[object Object]']],
  [
    'a marker',
    'Plans start at $9. TODO: check the price.',
    [{ text: 'TODO', message: 'A “TODO” marker is left in the text.' }],
  ],
  ['a marker alone', '## Pricing\n\nTODO', ['TODO']],
  ['a marker in brackets', 'It costs [TODO] a month.', [{ text: expect.stringContaining('TODO') }]],
  ['a FIXME in a list', '- FIXME: add the steps', ['FIXME']],
  ['a marker with a full-width colon', inLanguage('ja', '料金は未定です。TODO：確認する'), ['TODO']],
])('reports %s', async (_name, input, expected, settings) => {
  const findings = expected.map((text) => (typeof text === 'string' ? { text } : text));
  expect(await lint(input, settings)).toMatchObject(findings);
});

test.each([
  ['code', 'It prints `[object Object]`.\n\n```js\n// TODO: lorem ipsum dolor\n```'],
  ['comments', 'Tides rise. <!-- TODO: more -->'],
  ['MDX comments', 'Tides rise. {/* TODO: more */}', mdx],
  ['a TODO app', '# Build a TODO app\n\nTODO comments are listed in the panel.'],
  ['talk about lorem ipsum', 'Designers often use lorem ipsum in drafts.'],
  ['a quoted symptom', '## Why do I see “[object Object]”?\n\nYou printed an object.'],
  ['Spanish', inLanguage('es', 'Todo: eso incluye el plan. TODO INCLUIDO.')],
  ['a rendered sample', '```md\n> Lorem ipsum dolor sit amet.\n```\n\nThat gives:\n\nLorem ipsum dolor sit amet.'],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
