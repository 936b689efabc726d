import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('self-contained');
const html = { file: 'page.html' };
const mdx = { file: 'page.mdx' };
const strict = { preset: 'strict' };
const inLanguage = (lang, text) => `---\nlang: ${lang}\n---\n\n${text}`;

test.each([
  ['a back reference', '## Limits\n\nAs mentioned above, each key has a quota.', ['As mentioned above']],
  ['one within the sentence', '## Limits\n\nEach key, as discussed earlier, has a quota.', ['as discussed earlier']],
  ['one across a soft break', '## Limits\n\nAs noted\nabove, each key has a quota.', ['As noted\nabove']],
  ['MDX', '## Limits\n\nAs we saw earlier, <Key /> has a quota.', ['As we saw earlier'], mdx],
  ['HTML', '<h2>Limits</h2><p>As mentioned above, keys have quotas.</p>', ['As mentioned above'], html],
  ['a bare pronoun in strict', '## Why?\n\nThis makes requests faster.', ['This makes'], strict],
  ['German', inLanguage('de', '## Limits\n\nWie oben erwähnt, gilt ein Kontingent.'), ['Wie oben erwähnt']],
  [
    'French',
    inLanguage('fr', '## Limites\n\nComme mentionné ci-dessus, un quota existe.'),
    ['Comme mentionné ci-dessus'],
  ],
  [
    'Spanish',
    inLanguage('es', '## Límites\n\nComo se mencionó anteriormente, hay una cuota.'),
    ['Como se mencionó anteriormente'],
  ],
  ['Chinese', inLanguage('zh', '## 限制\n\n如上所述，每个密钥都有配额。'), ['如上所述']],
  ['Japanese', inLanguage('ja', '## 制限\n\n前述のとおり、キーには上限があります。'), ['前述のとおり']],
])('reports %s', async (_name, input, expected, settings) => {
  const findings = expected.map((text) => (typeof text === 'string' ? { text } : text));
  expect(await lint(input, settings)).toMatchObject(findings);
});

test('names the fault', async () => {
  expect(await lint('## Limits\n\nAs mentioned above, keys have quotas.')).toMatchObject([
    { message: 'The section “Limits” opens by leaning on other text (“As mentioned above”).' },
  ]);
});

test.each([
  ['“above” as a measure', '## Limits\n\nRequests above 600 an hour are refused.'],
  ['“above” as a place', '## Layout\n\nThe tide is shown above the chart.'],
  ['a reference that is a link', '## Limits\n\n[As mentioned above](#keys), each key has a quota.'],
  ['a reference within the section', '## Limits\n\nEach key has a quota.\n\nAs mentioned above, it is per key.'],
  ['a quoted phrase', '## Style\n\nNever write “as mentioned above” in a guide.'],
  ['a pronoun in recommended', '## Why?\n\nThis makes requests faster.'],
  ['a pronoun that the heading explains', '## What is Tidewater?\n\nIt is a tide forecast service.', strict],
  ['a determiner', '## Install\n\nThis guide covers Linux.', strict],
  ['a dummy subject', '## Why?\n\nIt is important to check the tide.', strict],
  ['German', inLanguage('de', '## Menü\n\nDas Menü steht oben rechts.')],
  ['French', inLanguage('fr', '## Limites\n\nChaque clé a un quota.')],
  ['Spanish', inLanguage('es', '## Límites\n\nCada clave tiene una cuota.')],
  ['Chinese', inLanguage('zh', '## 限制\n\n六百次以上的请求会被拒绝。')],
  ['Japanese', inLanguage('ja', '## 制限\n\n600回以上のリクエストは拒否されます。')],
  ['a language with no table', inLanguage('fi', '## Rajat\n\nKuten edellä mainittiin, kiintiö on olemassa.')],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
