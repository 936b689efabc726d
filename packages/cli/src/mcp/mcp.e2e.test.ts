import { readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { expect, onTestFinished, test } from 'vitest';
import { answerwright, BIN, project } from '../../../../test-fixtures/project.js';
import { RECORD } from '../../../../test-fixtures/record.js';
import { serve } from '../../../../test-fixtures/server.js';

const FACTS = `${RECORD}  discount.floor:\n    value: { amount: 37, unit: percent }\n    terms: [discount]\n    public: false\n`;
const PRICING = '# Pricing\n\n## How much is the Team plan?\n\nThe Team plan costs $24 per month.\n';
const SITE = { 'answerwright.config.json': '{ "facts": "facts.yaml" }', 'facts.yaml': FACTS, 'pricing.md': PRICING };

async function connect(cwd, ...flags) {
  const client = new Client({ name: 'test', version: '1.0.0' });
  const errors = [];
  client.onerror = (error) => errors.push(error);
  const args = [BIN, 'mcp', ...flags];
  await client.connect(new StdioClientTransport({ command: process.execPath, args, cwd, stderr: 'ignore' }));
  onTestFinished(() => client.close());
  const call = async (name, given = {}) => {
    const { isError, content, structuredContent } = await client.callTool({ name, arguments: given });
    return isError ? content[0].text : structuredContent;
  };
  return { client, call, errors };
}

test('serves five tools, sees edits, and writes nothing', async () => {
  const cwd = project({ ...SITE, 'product.json': '{ "@context": "https://schema.org", "@type": "Prodcut" }' });
  const before = readdirSync(cwd, { recursive: true });
  const { client, call } = await connect(cwd);
  expect((await client.listTools()).tools.map(({ name }) => name)).toEqual([
    'check',
    'validate',
    'get_fact',
    'check_claims',
    'ask',
  ]);
  expect((await call('check')).findings[0]).toMatchObject({
    rule: 'fact-stale',
    file: 'pricing.md',
    start: { line: 5, column: 21 },
  });
  expect((await call('check', { text: PRICING, filename: 'new/draft.mdx' })).findings[0].file).toBe('new/draft.mdx');
  expect(JSON.stringify((await call('validate', { path: 'product.json' })).issues)).toContain('Product');
  expect((await call('validate', { text: '{' })).issues[0].severity).toBe('error');
  expect((await call('check_claims', { text: 'The trial lasts 30 days.' })).claims).toMatchObject([
    { verdict: 'mismatch', fact: 'trial.length' },
  ]);
  expect((await call('ask', { question: 'How much is Team?' })).passages[0].facts).toMatchObject([
    { verdict: 'stale' },
  ]);
  expect((await call('get_fact', { path: 'pricing.team' })).facts).toMatchObject([{ text: '$29 per month' }]);
  expect(await call('get_fact', { path: 'pricing.taem' })).toContain('“pricing.team”');
  writeFileSync(join(cwd, 'facts.yaml'), FACTS.replace('amount: 29', 'amount: 35'));
  expect((await call('get_fact', { path: 'pricing' })).facts).toMatchObject([{ text: '$35 per month' }]);
  expect(readdirSync(cwd, { recursive: true })).toEqual(before);
});

test('no tool gives away a fact that is not public', async () => {
  const text = '# Deals\n\nThe Tidewater discount is 20%. See :fact[discount.flor].\n';
  const cwd = project({ ...SITE, 'deals.md': text });
  expect(answerwright(cwd, ['check']).stdout).toContain('37%');
  const { call } = await connect(cwd);
  const results = [
    await call('check'),
    await call('check_claims', { text }),
    await call('get_fact'),
    await call('get_fact', { path: 'discount.flor' }),
    await call('ask', { question: 'discount' }),
  ];
  expect(JSON.stringify(results)).not.toMatch(/37%|"amount":37|discount\.floor/);
  expect(await call('get_fact', { path: 'discount.floor' })).toBe('The record has no fact “discount.floor”.');
});

test('reads only under its root', async () => {
  const outer = project({
    ...SITE,
    '.git/HEAD': '',
    '.gitignore': 'own.md\n',
    'root-two/page.html': '<h1>Beside</h1>',
    'root/own.md': '# Own\n\nThe Team plan costs $24 per month.\n',
    'root/.a/answerwright.config.json': '{ "facts": "../../facts.yaml" }',
    'root/.b/answerwright.config.json': '{ "facts": "facts" }',
    'root/.b/facts/.keep': '',
    'root/.c/.keep': '',
  });
  const links = {
    'out.md': 'pricing.md',
    out: 'root-two',
    '.b/facts/all.yaml': 'facts.yaml',
    '.c/answerwright.config.json': 'answerwright.config.json',
    '.inner.md': 'root/own.md',
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(join(outer, target), join(outer, 'root', name));
  const { call } = await connect(outer, '--root', 'root');
  const refused = expect.stringContaining('outside the root');
  for (const path of [
    '..',
    '../pricing.md',
    '../absent.md',
    join(outer, 'pricing.md'),
    '../*.md',
    '../root-two/page.html',
    'out.md',
    'out/page.html',
    'out/**',
  ]) {
    const results = [
      await call('check', { paths: [path] }),
      await call('check', { text: '', filename: path }),
      await call('ask', { question: 'Team', paths: [path] }),
      await call('validate', { path }),
      await call('get_fact', { near: path }),
    ];
    expect(results, path).toEqual(Array(5).fill(refused));
  }
  for (const near of ['.a', '.b', '.c']) expect(await call('get_fact', { near }), near).toEqual(refused);
  for (const path of ['.', '**/*', '.inner.md', join(outer, 'root/own.md')])
    expect(await call('check', { paths: [path] }), path).toMatchObject({ summary: { files: 1, errors: 0 } });
  expect(await call('check', { paths: ['{../pricing,absent}.md'] })).toMatch(/no Markdown|outside the root/);
  expect(await call('get_fact')).toContain('There is no record');
  expect(answerwright(outer, ['mcp', '--root', 'root', '--facts', '../facts.yaml'], '').stderr).toEqual(refused);

  const server = await serve();
  expect(await call('check', { paths: [server.url] })).toContain('not a URL');
  expect(server.requests).toEqual([]);
});

test('bounds its results, and keeps a config’s logs off stdout', async () => {
  const config = `console.log('Loading'); process.stdout.write('no newline'); export default { facts: 'facts.yaml' };`;
  const cwd = project({ 'answerwright.config.mjs': config, 'facts.yaml': FACTS });
  const { call, errors } = await connect(cwd);
  const result = await call('check', {
    text: 'The Team plan costs $24 per month.\n\n'.repeat(300),
    only: ['fact-stale'],
  });
  expect(JSON.stringify(result).length).toBeLessThanOrEqual(40_000);
  expect([result.findings.length + result.omitted, errors]).toEqual([300, []]);
});
