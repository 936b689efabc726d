import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('question-heading');
const html = { file: 'page.html' };
const mdx = { file: 'page.mdx' };
const inLanguage = (lang, text) => `---\nlang: ${lang}\n---\n\n${text}`;

test.each([
  ['a label', '## Pricing', [{ text: '## Pricing', suggested: undefined }]],
  ['“How it works”, with no suggestion', '## How it works', [{ text: '## How it works', suggested: undefined }]],
  ['“What you need”, with no suggestion', '## What you need', [{ suggested: undefined }]],
  ['an order, with no suggestion', '## Do not edit the lock file', [{ suggested: undefined }]],
  ['a missing mark', '## How do I export', [{ text: '## How do I export', suggested: ['## How do I export?'] }]],
  ['a missing mark before an id', '## Is it free {#free}', [{ suggested: ['## Is it free? {#free}'] }]],
  ['a missing mark after code', '## What is `tide`', [{ suggested: ['## What is `tide`?'] }]],
  ['a full stop for a mark', '## Can I cancel.', [{ suggested: ['## Can I cancel?'] }]],
  ['HTML', '<h2>Can I cancel</h2>', [{ suggested: ['<h2>Can I cancel?</h2>'] }], html],
  ['a chosen level', '## Plans\n\n#### Limits', ['#### Limits'], { options: { levels: [4] } }],
  [
    'German',
    inLanguage('de', '## Wie funktioniert der Export'),
    [{ suggested: [inLanguage('de', '## Wie funktioniert der Export?')] }],
  ],
  [
    'French',
    inLanguage('fr', '## Est-ce que je peux annuler'),
    [{ suggested: [inLanguage('fr', '## Est-ce que je peux annuler\u00A0?')] }],
  ],
  [
    'Spanish',
    inLanguage('es', '## Cuánto cuesta el plan'),
    [{ suggested: [inLanguage('es', '## ¿Cuánto cuesta el plan?')] }],
  ],
  ['Chinese', inLanguage('zh', '## 可以取消吗'), [{ suggested: [inLanguage('zh', '## 可以取消吗？')] }]],
  ['Japanese', inLanguage('ja', '## 料金'), ['## 料金']],
  ['a language with no table', inLanguage('fi', '## Hinnat'), ['## Hinnat']],
])('reports %s', async (_name, input, expected, settings) => {
  const findings = expected.map((text) => (typeof text === 'string' ? { text } : text));
  expect(await lint(input, settings)).toMatchObject(findings);
});

test('names the fault', async () => {
  expect(await lint('## Pricing')).toMatchObject([{ message: 'The heading “Pricing” is not a question.' }]);
});

test.each([
  ['the title and deep levels', '# Tides\n\n## Why?\n\n#### Details'],
  ['ids', '## Why? {#why}\n\n## How? {: .wide}'],
  ['an MDX id', '## Why? {/* #why */}', mdx],
  ['emphasis and emoji', '## **Is it free?**\n\n## Is it fast? 🚀'],
  ['a permalink', '<h2 id="why">Why?<a class="headerlink" href="#why">¶</a></h2>', html],
  ['an allowed heading', '## See Also', { options: { allow: ['see also'] } }],
  ['a pattern', '## How to export', { options: { pattern: '^How to ' } }],
  ['a share that is met', '## Why?\n\n## Pricing', { options: { share: 0.5 } }],
  ['German', inLanguage('de', '## Was kostet es?')],
  ['French', inLanguage('fr', '## Quel est le prix ?')],
  ['Spanish', inLanguage('es', '## ¿Cuánto cuesta?')],
  ['Chinese', inLanguage('zh', '## 可以取消吗？')],
  ['Japanese, where か needs no mark', inLanguage('ja', '## 解約できますか？\n\n## 無料ですか')],
  ['a language with no table', inLanguage('ar', '## كم السعر؟')],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
