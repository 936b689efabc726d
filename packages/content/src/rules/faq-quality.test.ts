import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('faq-quality');
const html = { file: 'page.html' };
const mdx = { file: 'page.mdx' };
const inLanguage = (lang, text) => `---\nlang: ${lang}\n---\n\n${text}`;
const item = (question, answer) => `  - question: ${question}\n    answer: ${answer}\n`;
const listed = (...items) => `---\nfaq:\n${items.join('')}---\n`;
const good = 'Tidewater is free for one boat.';
const dependent = { message: expect.stringContaining('does not stand alone') };

test.each([
  [
    'a duplicate in front matter',
    listed(item('Is it free?', good), item('is it FREE?', good)),
    [{ start: { line: 5 }, message: 'The question “is it FREE?” is asked twice.' }],
  ],
  [
    'a duplicate in the body',
    `## FAQ\n\n### Is it free?\n\n${good}\n\n### Is it free?\n\n${good}`,
    [{ text: '### Is it free?', start: { line: 7 } }],
  ],
  [
    'a missing answer',
    listed('  - question: Is it free?\n'),
    [{ message: 'The question “Is it free?” has no answer.' }],
  ],
  [
    'a long answer',
    listed(item('Why?', 'tide '.repeat(51))),
    [{ message: 'The answer to “Why?” has 51 words; the limit is 50.' }],
  ],
  ['a bare yes', '<h2>FAQ</h2><details><summary>Is it free?</summary><p>Yes.</p></details>', [dependent], html],
  ['a back reference', listed(item('Is it free?', 'As mentioned above, one boat is free.')), [dependent]],
  [
    'no brand',
    listed(item('Is it free?', 'We charge nothing for one boat.')),
    [{ message: 'The answer to “Is it free?” never names Tidewater.' }],
    { options: { brand: 'Tidewater' } },
  ],
  ['German', inLanguage('de', '## Häufig gestellte Fragen\n\n### Ist es gratis?\n\nJa.'), [dependent]],
  ['French', inLanguage('fr', '## Questions fréquentes\n\n### Est-ce gratuit ?\n\nOui.'), [dependent]],
  ['Spanish', inLanguage('es', '## Preguntas frecuentes\n\n### ¿Es gratis?\n\nSí.'), [dependent]],
  ['Chinese', inLanguage('zh', '## 常见问题\n\n### 免费吗？\n\n是的。'), [dependent]],
  ['Japanese', inLanguage('ja', '## よくある質問\n\n### 無料ですか？\n\nはい。'), [dependent]],
])('reports %s', async (_name, input, expected, settings) => {
  const findings = expected.map((text) => (typeof text === 'string' ? { text } : text));
  expect(await lint(input, settings)).toMatchObject(findings);
});

test.each([
  ['a good item', listed(item('Is it free?', good)), { options: { brand: ['Tidewater Ltd', 'Tidewater'] } }],
  ['50 words', listed(item('Why?', 'tide '.repeat(50)))],
  ['questions outside an FAQ', '## Is it free?\n\nYes.'],
  ['questions that differ by a symbol', listed(item('Does it support C?', good), item('Does it support C++?', good))],
  ['a component as the answer', '## FAQ\n\n### What does it cost?\n\n<Pricing />', mdx],
  ['a field that is no list', '---\nfaq: true\n---\n'],
  [
    'German',
    inLanguage('de', '## Häufig gestellte Fragen\n\n### Ist es gratis?\n\nTidewater ist für ein Boot gratis.'),
  ],
  [
    'French',
    inLanguage('fr', '## Questions fréquentes\n\n### Est-ce gratuit ?\n\nTidewater est gratuit pour un bateau.'),
  ],
  ['Spanish', inLanguage('es', '## Preguntas frecuentes\n\n### ¿Es gratis?\n\nTidewater es gratis para un barco.')],
  ['Chinese', inLanguage('zh', '## 常见问题\n\n### 免费吗？\n\nTidewater 对第一艘船永久免费。')],
  ['Japanese', inLanguage('ja', '## よくある質問\n\n### 無料ですか？\n\nTidewaterは一隻まで無料で使えます。')],
  ['a language with no table', inLanguage('fi', '## Usein kysyttyä\n\n### Onko se ilmainen?\n\nOn.')],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
