import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('lead-summary');
const html = { file: 'page.html' };
const mdx = { file: 'page.mdx' };
const strict = { preset: 'strict' };
const inLanguage = (lang, text) => `---\nlang: ${lang}\n---\n\n${text}`;

test.each([
  [
    'an announcement',
    '# Tides\n\nIn this article, we will explore the world of tides.',
    ['In this article, we will explore the world of tides.'],
  ],
  [
    'scene-setting',
    '---\ntitle: Tides\n---\n\nIn today’s fast-paced world, time matters.',
    ['In today’s fast-paced world, time matters.'],
  ],
  [
    'a summary that comes too late',
    `# Tides\n\nHave you ever wondered why the sea moves?\n\n${'The harbour fills and drains again. '.repeat(25)}\n\nTL;DR: the moon pulls it.`,
    ['Have you ever wondered why the sea moves?'],
  ],
  ['MDX after imports', 'import Chart from "./chart.js"\n\n# Tides\n\nLet’s dive in.', ['Let’s dive in.'], mdx],
  [
    'HTML',
    '<main><h1>Tides</h1><p>In today’s digital age, time matters.</p></main>',
    ['In today’s digital age, time matters.'],
    html,
  ],
  [
    'no summary in strict',
    `# Tides\n\n${'The harbour fills and drains again. '.repeat(40)}`,
    [{ message: 'The page gives no summary in its first 120 words.' }],
    strict,
  ],
  [
    'German',
    inLanguage('de', 'In der heutigen schnelllebigen Welt zählt jede Minute.'),
    ['In der heutigen schnelllebigen Welt zählt jede Minute.'],
  ],
  [
    'French',
    inLanguage('fr', 'Dans cet article, nous allons explorer les marées.'),
    ['Dans cet article, nous allons explorer les marées.'],
  ],
  [
    'Spanish',
    inLanguage('es', 'En este artículo vamos a explorar las mareas.'),
    ['En este artículo vamos a explorar las mareas.'],
  ],
  ['Chinese', inLanguage('zh', '在当今快节奏的世界中，时间很重要。'), ['在当今快节奏的世界中，时间很重要。']],
  [
    'Japanese',
    inLanguage('ja', '現代社会では、時間の管理がますます重要です。'),
    ['現代社会では、時間の管理がますます重要です。'],
  ],
])('reports %s', async (_name, input, expected, settings) => {
  const findings = expected.map((text) => (typeof text === 'string' ? { text } : text));
  expect(await lint(input, settings)).toMatchObject(findings);
});

test('names the fault', async () => {
  expect(await lint('Let’s dive in.')).toMatchObject([
    { message: 'The page opens with preamble (“Let’s dive in.”) and gives no summary in its first 120 words.' },
  ]);
});

test.each([
  ['a direct opening', '# Tides\n\nTides are caused by the moon.'],
  ['a statement of scope', '# Install\n\nThis guide shows how to install Tidewater on Linux.'],
  ['a tldr field', '---\ntldr: The moon pulls the sea.\n---\n\nLet’s dive in.', strict],
  ['a TOML summary field', '+++\nsummary = "The moon pulls the sea."\n+++\n\nLet’s dive in.'],
  ['a TL;DR paragraph', 'Let’s dive in.\n\n**TL;DR:** the moon pulls the sea.'],
  ['a summary in an aside', 'Let’s dive in.\n\n> [!NOTE]\n> In short, the moon pulls the sea.'],
  ['a summary section', 'Let’s dive in.\n\n## Key takeaways\n\n- The moon pulls the sea.'],
  ['an empty page', ''],
  ['a question that directs the reader', '# Install\n\nUsing Windows? See the installer page.'],
  [
    'German',
    inLanguage('de', 'In der heutigen schnelllebigen Welt zählt jede Minute.\n\nKurz gesagt: Der Mond zieht.'),
  ],
  ['French', inLanguage('fr', 'Dans cet article, nous allons explorer les marées.\n\nEn bref, la Lune attire la mer.')],
  ['Spanish', inLanguage('es', 'En este artículo vamos a explorar las mareas.\n\nEn resumen, la Luna atrae el mar.')],
  ['Chinese', inLanguage('zh', '在当今快节奏的世界中，时间很重要。\n\n简而言之，潮汐由月球引起。')],
  ['Japanese', inLanguage('ja', '現代社会では、時間の管理がますます重要です。\n\n## 要約\n\n潮は月の引力で起きます。')],
  [
    'a language with no table, even in strict',
    inLanguage('fi', 'Kuu vetää merta puoleensa joka päivä. '.repeat(40)),
    strict,
  ],
  ['an abstract', '# Datums\n\nThis article describes the datums that forecasts use.'],
  ['a French abstract', inLanguage('fr', 'Cet article explique le calcul des marées.')],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
