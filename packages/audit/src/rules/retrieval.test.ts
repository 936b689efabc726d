import { describe, expect, test } from 'vitest';
import { lintFiles } from '../../../../test-fixtures/lint.js';
import { auditFiles, page } from '../../../../test-fixtures/site.js';

const monthly = (amount) => ({ amount, currency: 'USD', per: 'month' });
const facts = {
  version: 1,
  brand: { name: 'Tidewater' },
  entities: { team: { type: 'Plan', name: 'Team', aliases: ['Team plan'] } },
  facts: {
    'pricing.team': { about: 'team', value: monthly(29), history: [{ value: monthly(24), until: '2026-03-01' }] },
  },
};
const COST = 'How much does the Team plan cost?';
const PRICING =
  '# Pricing\n\n## Plans\n\n### Team\n\nThe Team plan is $29 per month.\n\n## Refunds\n\nWe repay you in 30 days.\n';
const POST = `# Notes\n\n## ${COST}\n\nThe Team plan costs $24 per month.\n`;

const lint = (files, question, config = { facts }) =>
  lintFiles(files, { ...config, rules: { retrieval: ['error', { questions: [question] }] } }, { only: ['retrieval'] });

describe('a question that is answered', () => {
  test.each([
    { page: 'docs/pricing.md#team' },
    { page: '/pricing/#plans' },
    { page: 'https://tidewater.example/pricing' },
    { facts: 'pricing.team' },
    { text: ['$29 PER month'] },
  ])('passes with %j', async (expected) => {
    const files = { 'docs/de/pricing.md': '# Preise\n\nBald.\n', 'docs/pricing.md': PRICING };
    expect(await lint(files, { question: COST, top: 1, ...expected })).toEqual([]);
  });

  test('counts a reference as its value, but not in code', async () => {
    const question = { question: COST, page: 'pricing', facts: ['pricing.team'], text: '$29' };
    expect(await lint({ 'pricing.md': '## Team\n\nIt is :fact[pricing.team].\n' }, question)).toEqual([]);
    expect(await lint({ 'pricing.md': '## Team\n\nIt is `:fact[pricing.team]`.\n' }, question)).toHaveLength(1);
  });

  test('is not beaten by a draft', async () => {
    const files = { 'pricing.md': PRICING, 'post.md': `---\ndraft: true\n---\n${POST}` };
    expect(await lint(files, { question: COST, page: 'pricing', top: 1 })).toEqual([]);
  });
});

test('says at the expected section what ranked instead', async () => {
  const files = { 'pricing.md': PRICING, 'post.md': POST };
  expect(await lint(files, { question: COST, page: 'pricing#team', top: 1 }, {})).toMatchObject([
    {
      rule: 'retrieval',
      severity: 'error',
      file: 'pricing.md',
      text: '### Team',
      message: `For “${COST}”, pricing#team ranks 2, outside the top 1; post.md#how-much-does-the-team-plan-cost ranks first.`,
      related: [{ file: 'post.md', start: { line: 3 } }],
    },
  ]);
});

test.each([{ page: 'pricing#team' }, { facts: ['pricing.team'] }])(
  'reports a stale winner with %j',
  async (expected) => {
    expect(await lint({ 'pricing.md': PRICING, 'post.md': POST }, { question: COST, ...expected })).toMatchObject([
      {
        file: 'post.md',
        text: expect.stringContaining('$24'),
        message: expect.stringMatching(/ranks 1 with an old value of pricing\.team .* above pricing\.md#team\.$/),
        related: [{ file: 'pricing.md', start: { line: 5 } }],
        data: { fact: 'pricing.team' },
      },
    ]);
  },
);

test('lets a stale passage rank below the true one', async () => {
  const files = { 'pricing.md': POST.replace('$24', '$29'), 'post.md': 'The Team plan is $24 per month.\n' };
  expect(await lint(files, { question: COST, facts: 'pricing.team' })).toEqual([]);
});

test.each([
  [{ question: 'Is there an app?', page: 'pricing#refunds' }, '## Refunds', 'shares no word with pricing#refunds'],
  [
    { page: 'pricing#refunds', facts: 'pricing.team' },
    '## Refunds',
    'does not state the current value of pricing.team',
  ],
  [{ page: 'pricing#team', text: '$2' }, '### Team', 'does not state “$2”'],
  [{ page: 'pricing#refund' }, '# Pricing', 'Did you mean “refunds”'],
  [{ facts: 'pricing.teem' }, '### Team', 'Did you mean “pricing.team”'],
  [{ page: 'draft' }, '# Soon', 'is a draft'],
])('reports %j', async (expected, text, message) => {
  const files = { 'pricing.md': PRICING, 'draft.md': '---\ndraft: true\n---\n# Soon\n' };
  expect(await lint(files, { question: COST, ...expected })).toMatchObject([
    { severity: 'error', text, message: expect.stringContaining(message) },
  ]);
});

test('a page that is not there is an error only when the whole site was read', async () => {
  const question = { question: COST, page: '/plans' };
  expect(await lint({ 'a.md': 'Hello.' }, question)).toEqual([]);
  expect(await lint({ 'a.md': 'Hello.', 'b.md': 'Hi.' }, question)).toMatchObject([{ severity: 'warning' }]);
  const settings = { only: ['retrieval'], rules: { retrieval: ['error', { questions: [question] }] } };
  const home = { 'index.html': page('<h1>Tidewater</h1><p>Hello.</p>') };
  expect((await auditFiles(home, settings)).findings).toMatchObject([{ rule: 'retrieval', severity: 'error' }]);
  const plans = { 'plans/index.html': page('<h1>Team plan</h1><p>It is $29.</p>') };
  expect((await auditFiles({ ...home, ...plans }, settings)).findings).toEqual([]);
});

test('refuses a question that expects nothing', async () => {
  await expect(lint({ 'a.md': '' }, { question: COST })).rejects.toThrow('give the page, the facts or the text');
});
