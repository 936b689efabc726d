import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('answer-first');
const html = { file: 'page.html' };
const mdx = { file: 'page.mdx' };
const strict = { preset: 'strict' };
const inLanguage = (lang, text) => `---\nlang: ${lang}\n---\n\n${text}`;

test.each([
  ['praise', '## How much does it cost?\n\nGreat question! Plans start at $9.', ['Great question!']],
  [
    'an announcement',
    '## How do tides work?\n\nIn this section, we will explore how tides work.',
    ['In this section, we will explore how tides work.'],
  ],
  [
    'a deferral',
    '## Is it safe?\n\nBefore we answer that, some background is needed.',
    ['Before we answer that, some background is needed.'],
  ],
  [
    'scene-setting',
    '## What is Tidewater?\n\nIn today’s fast-paced world, data matters more than ever.',
    ['In today’s fast-paced world, data matters more than ever.'],
  ],
  [
    'another question',
    '## Why do tides matter?\n\nHave you ever run aground? Many sailors have.',
    ['Have you ever run aground?'],
  ],
  [
    'thanks for the question',
    '## Is it free?\n\nWe appreciate your question. It is.',
    ['We appreciate your question.'],
  ],
  ['a call to scroll', '## Is it free?\n\nScroll down to find out.', ['Scroll down to find out.']],
  [
    'a call to settle in',
    '## Is it free?\n\nGrab a coffee, because this is long.',
    ['Grab a coffee, because this is long.'],
  ],
  ['history', '## What does it cost?\n\nBack in 2019, we had one plan.', ['Back in 2019, we had one plan.']],
  [
    'praise in other words',
    '## Is it vegan?\n\nThat question lands in our inbox weekly.',
    ['That question lands in our inbox weekly.'],
  ],
  [
    'a deferral in other words',
    '## Is it worth it?\n\nThe verdict can wait a moment.',
    ['The verdict can wait a moment.'],
  ],
  ['history in other words', '## How do I deploy?\n\nDeploying used to mean FTP.', ['Deploying used to mean FTP.']],
  [
    'a verdict that comes second',
    '## Can I pay monthly?\n\nBudgets are tight right now. Yes, you can.',
    ['Budgets are tight right now.'],
  ],
  ['an empty answer', '## Is there a trial?\n\n## Pricing\n\nPlans start at $9.', ['## Is there a trial?']],
  ['a deep heading with an id', '##### Why? {#why}\n\nGood question. The moon pulls.', ['Good question.']],
  [
    'the second of two like phrases',
    'Great question!\n\n## Why?\n\nGreat question! The moon pulls.',
    [{ text: 'Great question!', start: { line: 5, column: 1 } }],
  ],
  ['after a BOM, CRLF and emoji', '\uFEFF## 🌊 Why?\r\n\r\nGreat question! The moon pulls.\r\n', ['Great question!']],
  ['after bare CRs', '## Why?\r\rGreat question! The moon pulls.\r', ['Great question!']],
  ['MDX with a comment id', '## Why? {/* #why */}\n\nGreat question! The moon pulls.', ['Great question!'], mdx],
  [
    'a summary',
    '<details><summary>Is it free?</summary><p>Great question! It is.</p></details>',
    ['Great question!'],
    html,
  ],
  ['a term', '<dl><dt>Is it free?</dt><dd>Glad you asked! It is.</dd></dl>', ['Glad you asked!'], html],
  ['any H2 in strict', '## Pricing\n\nLet’s dive in. Plans start at $9.', ['Let’s dive in.'], strict],
  ['German', inLanguage('de', '## Was kostet es?\n\nGute Frage! Es kostet 9 €.'), ['Gute Frage!']],
  ['French', inLanguage('fr', '## Quel est le prix ?\n\nBonne question ! Il est de 9 €.'), ['Bonne question !']],
  ['Spanish', inLanguage('es', '## ¿Cuánto cuesta?\n\n¡Buena pregunta! Cuesta 9 €.'), ['¡Buena pregunta!']],
  ['Chinese', inLanguage('zh', '## 价格是多少？\n\n这是一个好问题。每月九元。'), ['这是一个好问题。']],
  ['Japanese', inLanguage('ja', '## 料金はいくらですか？\n\nいい質問ですね。月額900円です。'), ['いい質問ですね。']],
  ['an empty answer in a language with no table', inLanguage('ar', '## كم السعر؟\n'), ['## كم السعر؟']],
])('reports %s', async (_name, input, expected, settings) => {
  const findings = expected.map((text) => (typeof text === 'string' ? { text } : text));
  expect(await lint(input, settings)).toMatchObject(findings);
});

test('names the fault', async () => {
  expect(await lint('## How much does it cost?\n\nGreat question! Plans start at $9.')).toMatchObject([
    { message: 'The answer to “How much does it cost?” opens with preamble (“Great question!”).' },
  ]);
});

test.each([
  ['a bare yes', '## Is it free?\n\nYes.'],
  ['a list', '## What do I need?\n\n- A boat\n- A chart'],
  ['a table', '## What does it cost?\n\n| Plan | Price |\n|---|---|\n| Solo | $9 |'],
  ['code', '## How do I install it?\n\n```sh\nnpm i tidewater\n```'],
  ['a lead-in to steps', '## How do I install it?\n\nFollow these steps:\n\n1. Download it.\n2. Run it.'],
  ['a precondition', '## How do I upgrade?\n\nBefore you upgrade, back up the database.'],
  ['a name that starts like preamble', '## Who issues the certificates?\n\nLet’s Encrypt issues them.'],
  ['praise as the subject', '## What makes a survey work?\n\nGood questions are short and neutral.'],
  ['a security question', '## How do I reset my password?\n\nAnswer your security question, then choose a new one.'],
  ['a question that was sent', '## What happens after I submit the form?\n\nYour question goes to our support team.'],
  ['directions on a screen', '## How do I cancel?\n\nScroll down to Billing and choose Cancel.'],
  ['a return to a screen', '## How do I finish?\n\nBack in the dashboard, choose Export.'],
  ['advice to keep a default', '## Which datum should I use?\n\nStick with the default.'],
  ['advice to stay', '## What if we capsize?\n\nStay with the boat.'],
  ['advice to keep something', '## How do I get a refund?\n\nHold on to your receipt and write to us.'],
  ['a tool to fetch', '## How do I clean the sensor?\n\nGrab a dry cloth and wipe the lens.'],
  ['the cause of an error', '## Why do I see error 401?\n\nThis comes up when the key has expired.'],
  ['history that was asked for', '## When was Tidewater founded?\n\nTidewater was founded in 2019.'],
  ['a qualified answer', '## How long does it take?\n\nIt depends on the size: about one minute for each gigabyte.'],
  ['a quoted question', '## What does the prompt say?\n\nIt says “Overwrite the file?”'],
  ['a feeling that is the verdict', '## Is the hike hard?\n\nThe last mile is challenging. Bring poles.'],
  ['a feeling that is denied', '## How do I cancel?\n\nCancelling is hassle-free from the Billing page.'],
  ['a past that settles the matter', '## Do you support IE?\n\nWe dropped it years ago.'],
  ['subsections', '## How do I install it?\n\n### macOS\n\nUse the installer.'],
  ['a shortcode', '## What does it cost?\n\n{{< pricing >}}'],
  ['a Liquid include', '## What does it cost?\n\n{% include pricing.html %}'],
  ['a component', '## What does it cost?\n\n<Pricing />', mdx],
  ['an aside', '## Is it free?\n\n> [!NOTE]\n> Yes, for one boat.'],
  ['a call to action', '<h2>Ready to sail?</h2><a href="/signup">Start a trial</a>', html],
  ['a statement heading', '## Pricing\n\nLet’s dive in. Plans start at $9.'],
  ['German', inLanguage('de', '## Was kostet es?\n\nDer Tarif kostet z. B. 9 € im Monat.')],
  ['French', inLanguage('fr', '## Est-ce gratuit ?\n\nOui, pour un bateau.')],
  ['Spanish', inLanguage('es', '## ¿Es gratis?\n\nSí, para un barco.')],
  ['Chinese', inLanguage('zh', '## 价格是多少？\n\n每月九元。')],
  ['Japanese', inLanguage('ja', '## 料金はいくらですか？\n\n月額900円です。')],
  ['a language with no table', inLanguage('fi', '## Mitä se maksaa?\n\nHyvä kysymys! Yhdeksän euroa.')],
  [
    'a checklist for the reader',
    '## Before you buy\n\n### Crew\n\nWho will sail with you?\n\n### Budget\n\nWhat can you spend? Who pays for repairs?\n\n### Where will you moor?\n\nDoes the harbour dry out? Find out early.',
  ],
  [
    'signatures with an optional parameter',
    '### find(name, options?)\n\n### find(matcher, options?)\n\nReturns the port.',
  ],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});

const labelled = readFileSync(new URL('../../../../test-fixtures/answer-first.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

test.each(Object.entries({ en: 40, de: 7, fr: 9, es: 8, zh: 10, ja: 8 }))(
  'in the labelled %s sections, finds at least %i buried answers and faults no real one',
  async (language, least) => {
    const reported = [];
    for (const section of labelled.filter(({ lang }) => lang === language)) {
      const findings = await lint(inLanguage(language, `## ${section.heading}\n\n${section.body}`));
      if (findings.length > 0) reported.push(section);
    }
    expect(reported.filter(({ kind }) => kind === 'answer')).toEqual([]);
    expect(reported.length).toBeGreaterThanOrEqual(least);
  },
);
