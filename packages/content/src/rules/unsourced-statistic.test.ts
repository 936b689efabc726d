import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('unsourced-statistic');
const html = { file: 'page.html' };
const inLanguage = (lang, text) => `---\nlang: ${lang}\n---\n\n${text}`;

test.each([
  [
    'a share of people',
    '73% of travellers check the tide daily.',
    [
      {
        text: expect.stringContaining('73%'),
        message: expect.stringMatching(/^The statistic “73%.*” has no source\.$/),
      },
    ],
  ],
  ['a decimal', 'Only 2.5% of businesses survive a flood.', [{ text: expect.stringContaining('2.5%') }]],
  ['a ratio', 'Nine out of ten consumers prefer paper charts.', [{ text: expect.stringContaining('Nine out of ten') }]],
  ['HTML', '<p>About 40 percent of adults cannot swim.</p>', [{ text: expect.stringContaining('40 percent') }], html],
  ['German', inLanguage('de', '73 % der Unternehmen nutzen Karten.'), [{ text: expect.stringContaining('73 %') }]],
  [
    'French',
    inLanguage('fr', '73 % des entreprises utilisent des cartes.'),
    [{ text: expect.stringContaining('73 %') }],
  ],
  ['Spanish', inLanguage('es', 'El 73 % de las empresas usa mapas.'), [{ text: expect.stringContaining('73 %') }]],
  ['Chinese', inLanguage('zh', '73%的企业使用海图。'), [{ text: expect.stringContaining('73%') }]],
  ['Japanese', inLanguage('ja', '企業の73%が海図を使っています。'), [{ text: expect.stringContaining('73%') }]],
])('reports %s', async (_name, input, expected, settings) => {
  const findings = expected.map((text) => (typeof text === 'string' ? { text } : text));
  expect(await lint(input, settings)).toMatchObject(findings);
});

test.each([
  ['a link', '73% of travellers [check the tide](https://survey.example).'],
  ['a footnote', '73% of adults swim.[^a]\n\n[^a]: Harbour Survey.'],
  ['a named source', 'According to the Harbour Institute, 73% of adults swim.'],
  ['versions and prices', 'Version 2.5 costs $9. Save 20% with a yearly plan.'],
  ['settings', 'Set the width to 50% of the container.'],
  ['a rollout', 'Roll the flag out to 10% of users first.'],
  ['a condition', 'If 5% of users see errors, the release stops.'],
  ['a position', 'Step 1 of 3 asks for your name.'],
  ['code', 'The log prints `73% of users`.'],
  ['a recorded fact', ':fact[customers.share] of customers renew.'],
  ['German', inLanguage('de', 'Setzen Sie die Breite auf 50 %.')],
  ['French', inLanguage('fr', 'Profitez de 20 % de réduction.')],
  ['Spanish', inLanguage('es', 'Obtén un 20 % de descuento.')],
  ['Chinese', inLanguage('zh', '将宽度设置为50%。')],
  ['Japanese', inLanguage('ja', '幅を50%に設定します。')],
  ['a language with no table', inLanguage('fi', 'Aseta leveydeksi 50 %.')],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
