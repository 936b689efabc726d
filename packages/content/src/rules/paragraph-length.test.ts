import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('paragraph-length');
const html = { file: 'page.html' };
const mdx = { file: 'page.mdx' };
const strict = { preset: 'strict' };
const inLanguage = (lang, text) => `---\nlang: ${lang}\n---\n\n${text}`;
const words = (count) => `${'tide '.repeat(count - 1)}ends.`;

test.each([
  ['151 words', words(151), [{ text: words(151), message: 'This paragraph has 151 words; the limit is 150.' }]],
  ['HTML', `<p>${words(151)}</p>`, [{ text: expect.stringContaining(words(151)) }], html],
  ['text within a component', `<Note>\n\n${words(151)}\n\n</Note>`, [words(151)], mdx],
  [
    'four sentences in strict',
    'Tides rise. Tides fall. Boats float. Crews wait.',
    [{ message: 'This paragraph has 4 sentences; the limit is 3.' }],
    strict,
  ],
  ['Chinese sentences', inLanguage('zh', '潮涨。潮落。船浮起。船员等待。'), ['潮涨。潮落。船浮起。船员等待。'], strict],
  [
    'text without spaces',
    inLanguage('ja', '月の引力によって海面は一日に二回上下します。'.repeat(30)),
    [{ message: expect.stringContaining('the limit is 150') }],
  ],
])('reports %s', async (_name, input, expected, settings) => {
  const findings = expected.map((text) => (typeof text === 'string' ? { text } : text));
  expect(await lint(input, settings)).toMatchObject(findings);
});

test.each([
  ['150 words', words(150)],
  ['four sentences in recommended', 'Tides rise. Tides fall. Boats float. Crews wait.'],
  ['a long list', '- The harbour fills again.\n'.repeat(60), strict],
  ['a long code block', `~~~\n${words(200)}\n~~~`],
  ['paragraphs made with line breaks', `<div>${words(100)}<br><br>${words(100)}</div>`, html],
  [
    'stops that end no sentence',
    'Node.js is fast, e.g. 2.5% faster\nthan before. Dr. Okafor agrees. So do we.',
    strict,
  ],
  [
    'German abbreviations',
    inLanguage('de', 'Es gibt z. B. Ebbe bzw. Flut. Das dauert ca. 6 Stunden. Dann dreht es.'),
    strict,
  ],
  ['lines set by hard breaks', 'The harbour fills and drains again.  \n'.repeat(30)],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
