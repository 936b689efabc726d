import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('undefined-acronym');
const html = { file: 'page.html' };
const mdx = { file: 'page.mdx' };
const inLanguage = (lang, text) => `---\nlang: ${lang}\n---\n\n${text}`;

test.each([
  [
    'the first use only',
    'Depths are given from MLLW. Check MLLW daily.',
    [{ text: 'MLLW', start: { column: 23 }, message: 'The page never spells out “MLLW”.' }],
  ],
  ['a plural', 'Ports publish their TSRs monthly.', [{ text: expect.stringContaining('TSR') }]],
  ['HTML', '<p>Depths are given from MLLW.</p>', ['MLLW'], html],
  ['text without spaces', inLanguage('ja', '水深はMLLWを基準とします。'), ['MLLW']],
])('reports %s', async (_name, input, expected, settings) => {
  const findings = expected.map((text) => (typeof text === 'string' ? { text } : text));
  expect(await lint(input, settings)).toMatchObject(findings);
});

test.each([
  ['words, then the acronym', 'Depths are from mean lower low water (MLLW).'],
  ['the acronym, then words', 'Depths are from MLLW (mean lower low water).'],
  ['a later definition', 'Depths are from MLLW.\n\nMLLW stands for mean lower low water.'],
  ['an abbr element', '<p>Depths are from <abbr title="mean lower low water">MLLW</abbr>.</p>', html],
  ['common acronyms', 'The API returns JSON or a PDF over HTTPS, in UTC. Prices are in USD.'],
  ['code and file names', 'Set `MLLW` and TIDE_KEY, then read CHANGELOG.md.'],
  ['words in capitals', 'You MUST NOT sail. This is VERY important. NEVER guess.'],
  ['an aside marker', '> [!WARNING]\n> Mind the rocks.'],
  ['a Roman numeral', 'Henry VIII built the harbour.'],
  ['a component', '<MLLW /> marks the datum.', mdx],
  ['an allowed acronym', 'Depths are from MLLW.', { options: { allow: ['MLLW'] } }],
  ['full-width brackets', inLanguage('zh', '水深以平均低低潮面（MLLW）为准。')],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
