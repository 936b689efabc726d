import { ask } from 'answerwright';
import { expect, test } from 'vitest';
import { project } from '../../../test-fixtures/project.js';

const FACTS = `version: 1
brand: { name: Tidewater }
facts:
  trial.length:
    value: { amount: 14, unit: day }
    terms: [trial]
    history: [{ value: { amount: 30, unit: day }, until: 2026-03-01 }]
  trial.margin: { value: Harbor secret, public: false }
`;
const site = () =>
  project({
    'answerwright.config.json': JSON.stringify({ facts: './facts.yaml', ignore: ['old'] }),
    'facts.yaml': FACTS,
    'faq.md':
      '# FAQ\n\n## How long is the trial?\n\nIt lasts :fact[trial.length]. :fact[trial.margin] \\:fact[trial.length]\n',
    'post.md': '# Hello\n\nTidewater has a 30-day trial.\n',
    'old/trial.md': '# Trial\n\nThe trial.\n',
    'draft.md': '---\ndraft: true\n---\nThe trial.\n',
    'hidden.html': '<!doctype html><meta name="robots" content="noindex"><p>The trial.</p>',
    'broken.mdx': 'The trial <Open>\n',
  });

test('gives passages with their places and facts, and says what it skipped', async () => {
  const notices = [];
  const options = { cwd: site(), now: '2026-12-01', onNotice: (notice) => notices.push(notice) };
  expect((await ask('How long is the trial?', '.', options)).passages).toMatchObject([
    {
      file: 'faq.md',
      anchor: 'how-long-is-the-trial',
      start: { line: 3 },
      text: 'It lasts 14 days. :fact[trial.margin] :fact[trial.length]',
      facts: [{ fact: 'trial.length', verdict: 'valid', text: '14 days', start: { line: 5, column: 10 } }],
    },
    { file: 'post.md', facts: [{ fact: 'trial.length', verdict: 'stale', text: '30-day', expected: '14 days' }] },
  ]);
  expect(notices).toEqual([
    expect.stringContaining('Skipped broken.mdx'),
    expect.stringMatching(/draft\.md.*hidden|hidden.*draft\.md/),
  ]);
});

test.each([
  [' ', '.', {}, 'The question is empty'],
  ['trial', 'nowhere', {}, 'no such file'],
  ['trial', 'old', {}, 'Nothing to search'],
  ['trial', 'https://tidewater.example', {}, 'not URLs'],
  ['trial', '.', { top: 1.5 }, 'whole number'],
])('refuses %j in %s with %j', async (question, path, options, message) => {
  await expect(ask(question, path, { cwd: site(), ...options })).rejects.toThrow(message);
});
