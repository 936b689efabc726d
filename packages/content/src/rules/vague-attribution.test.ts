import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('vague-attribution');
const html = { file: 'page.html' };
const inLanguage = (lang, text) => `---\nlang: ${lang}\n---\n\n${text}`;

test.each([
  [
    'studies',
    'Studies show that sailors sleep badly.',
    [{ text: 'Studies show', message: '“Studies show” names no source.' }],
  ],
  ['experts', 'Most sailors nap, and experts agree that it helps.', ['experts agree']],
  [
    'a link in another paragraph',
    'Research suggests that naps help.\n\nSee [our plans](https://tidewater.example).',
    ['Research suggests'],
  ],
  [
    'each place',
    'Studies show naps help.\n\nStudies show tea helps.',
    [{ start: { line: 1 } }, { start: { line: 3 } }],
  ],
  ['text between shortcodes', '{{< note >}}\nStudies show that naps help.\n{{< /note >}}', ['Studies show']],
  [
    'HTML',
    '<p>Studies <em>show</em> that naps help.</p>',
    [{ text: expect.stringContaining('Studies <em>show') }],
    html,
  ],
  ['German', inLanguage('de', 'Studien zeigen, dass Schlaf den Seglern hilft.'), ['Studien zeigen']],
  [
    'French',
    inLanguage('fr', 'Des études montrent que la sieste aide.'),
    [{ text: expect.stringContaining('études montrent') }],
  ],
  [
    'Spanish',
    inLanguage('es', 'Los estudios demuestran que la siesta ayuda.'),
    [{ text: expect.stringContaining('estudios demuestran') }],
  ],
  ['Chinese', inLanguage('zh', '研究表明，午睡有益。'), ['研究表明']],
  ['Japanese', inLanguage('ja', '研究によると、昼寝は効果的です。'), ['研究によると']],
])('reports %s', async (_name, input, expected, settings) => {
  const findings = expected.map((text) => (typeof text === 'string' ? { text } : text));
  expect(await lint(input, settings)).toMatchObject(findings);
});

test.each([
  ['a link', '[Studies show](https://sleep.example/naps) that naps help.'],
  ['a reference link', 'Studies show that [naps help][naps].\n\n[naps]: https://sleep.example'],
  ['a footnote', 'Studies show that naps help.[^1]\n\n[^1]: Sleep Review, 2024.'],
  ['a shortcode as the target', 'Studies show that [naps help]({{< ref "naps.md" >}}).'],
  ['a citation', 'Studies show that naps help (Okafor et al., 2024).'],
  ['a numbered citation', 'Studies show that naps help [3].'],
  ['a named source', 'Studies show that naps help, according to the Harbour Sleep Institute.'],
  ['the author’s own research', 'Our research shows that naps help.'],
  ['case studies', 'These case studies show how ports use Tidewater.'],
  ['a quoted phrase', 'Avoid phrases such as “studies show”.'],
  ['a cite element', '<p>Studies show that naps help (<cite>Sleep at Sea</cite>).</p>', html],
  ['German', inLanguage('de', 'Studien zeigen, dass Schlaf hilft (Okafor, 2024).')],
  ['French', inLanguage('fr', 'Des études montrent que la sieste aide, selon l’Institut Tidewater.')],
  ['Spanish', inLanguage('es', 'Los estudios demuestran que la siesta ayuda, según el Instituto Tidewater.')],
  ['Chinese', inLanguage('zh', '潮水大学的研究表明，午睡有益。')],
  ['Japanese', inLanguage('ja', '潮見大学の研究によると、昼寝は効果的です。')],
  ['a language with no table', inLanguage('fi', 'Tutkimukset osoittavat, että uni auttaa.')],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
