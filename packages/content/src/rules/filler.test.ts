import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('filler');
const html = { file: 'page.html' };
const mdx = { file: 'page.mdx' };
const inLanguage = (lang, text) => `---\nlang: ${lang}\n---\n\n${text}`;

test.each([
  [
    'dense filler',
    '## Tides\n\nIt is important to note that, at the end of the day, tides rise.',
    [
      {
        text: 'It is important to note that',
        message: expect.stringMatching(/^Filler makes up \d+% .*at the end of the day/),
      },
    ],
  ],
  ['HTML', '<p>Needless to say, tides rise.</p>', ['Needless to say'], html],
  [
    'wordy phrases, with a fix',
    'In order to sail, check the tide on a daily basis.',
    [{ text: 'In order to', fixed: 'To sail, check the tide daily.' }],
  ],
  ['text within a component', '<Note>\n  Needless to say, tides rise.\n</Note>', ['Needless to say'], mdx],
  [
    'German',
    inLanguage('de', 'Es ist wichtig zu beachten, dass die Flut im Grunde genommen steigt.'),
    [{ text: expect.stringContaining('Es ist wichtig zu beachten') }],
  ],
  [
    'French',
    inLanguage('fr', 'Il est important de noter que la marée monte.'),
    [{ text: expect.stringContaining('Il est important de noter') }],
  ],
  [
    'Spanish',
    inLanguage('es', 'Es importante destacar que la marea sube.'),
    [{ text: expect.stringContaining('Es importante destacar') }],
  ],
  ['Chinese', inLanguage('zh', '值得注意的是，毫无疑问，潮水会上涨。'), ['值得注意的是']],
  ['Japanese', inLanguage('ja', '言うまでもなく、基本的に潮は満ちます。'), ['言うまでもなく']],
])('reports %s', async (_name, input, expected, settings) => {
  const findings = expected.map((text) => (typeof text === 'string' ? { text } : text));
  expect(await lint(input, settings)).toMatchObject(findings);
});

test.each([
  [
    'a little filler in a long passage',
    `Needless to say, tides rise. ${'The harbour fills and drains again. '.repeat(10)}`,
  ],
  ['one word', 'Basically, tides rise.'],
  ['code', 'Search for `it is important to note that` in the drafts.'],
  ['quoted phrases', 'Cut “needless to say” and “at the end of the day”.'],
  ['a higher share', 'Needless to say, tides rise twice a day.', { options: { maxShare: 0.5 } }],
  ['German', inLanguage('de', 'Die Flut steigt zweimal am Tag.')],
  ['French', inLanguage('fr', 'La marée monte deux fois par jour.')],
  ['Spanish', inLanguage('es', 'La marea sube dos veces al día.')],
  ['Chinese', inLanguage('zh', '潮水每天上涨两次。')],
  ['Japanese', inLanguage('ja', '潮は一日に二回満ちます。')],
  ['a language with no table', inLanguage('fi', 'On tärkeää huomata, että vesi nousee.')],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
