import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { answerwright, project, ROOT } from '../../../test-fixtures/project.js';
import { RECORD } from '../../../test-fixtures/record.js';

const facts = (cwd, ...args) => answerwright(cwd, ['facts', ...args]);
const CONFIG = { 'answerwright.config.json': '{ "facts": "./facts.yaml" }' };
const SCHEDULED = RECORD.replace('amount: 29', 'amount: 35')
  .replace('since: 2026-03-01', 'since: 2031-01-01')
  .replace('    owner:', '      - { value: { amount: 29, currency: USD, per: month } }\n    owner:');

describe('facts get', () => {
  test.each([
    [['--now', '2026-01-01'], '$24 per month'],
    [['--now', '2030-12-31'], '$29 per month'],
    [['--now', '2031-01-01', '--locale', 'de'], '35\u00A0$ pro Monat'],
  ])('prints the value for %j', (flags, text) => {
    const cwd = project({ ...CONFIG, 'facts.yaml': SCHEDULED });
    expect(facts(cwd, 'get', 'pricing.team', ...flags)).toMatchObject({ status: 0, stdout: `${text}\n` });
  });

  test('prints JSON', () => {
    const { stdout } = facts(project({ 'f.yml': RECORD }), 'get', 'trial.length', '--facts=f.yml', '--format=json');
    expect(JSON.parse(stdout)).toMatchObject({ value: { amount: 14, unit: 'day' }, text: '14 days' });
  });

  test.each([
    [['pricing.tem', '--facts=facts.yaml'], 'Did you mean “pricing.team”?'],
    [['pricing.team', '--facts=facts.yaml', '--now=01/02/2026'], 'is not a date'],
    [['pricing.team', '--facts=bad.yaml'], 'bad.yaml:15:5: '],
    [['pricing.team'], 'There is no record'],
  ])('exits with 2 for %j', (args, reason) => {
    const cwd = project({ 'facts.yaml': RECORD, 'bad.yaml': RECORD.replace('about: team-plan', 'about: solo') });
    expect(facts(cwd, 'get', ...args)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(reason),
    });
  });
});

test.each(['', '/pure'])('facts types makes a wrong path fail to compile in @answerwright/facts%s', (entry) => {
  const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', skipLibCheck: true, types: [] };
  const cwd = project({
    ...CONFIG,
    'facts.yaml': RECORD,
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'page.ts': `import { parseRecord } from '@answerwright/facts${entry}';
const record = parseRecord('');
export const amount: number | undefined = record.get('pricing.team')?.amount;
record.format('pricing.tem');`,
  });
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  expect(facts(cwd, 'types', '--output', 'facts.d.ts').status).toBe(0);
  const { stdout } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc'], { cwd, encoding: 'utf8' });
  expect(stdout.trim().split('\n')).toEqual([expect.stringMatching(/^page\.ts\(4,15\): .*"pricing\.tem"/)]);
});

describe('facts diff', () => {
  const pages = { 'a.md': 'The Team plan is $29 a month.\n', 'b.md': 'See :fact[pricing.team].\n', 'c.md': 'Hello.\n' };

  function repository(files) {
    const cwd = project(files);
    const git = (...args) =>
      execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@tidewater.example', ...args], { cwd });
    git('init', '--quiet');
    git('commit', '--quiet', '--allow-empty', '--no-gpg-sign', '-m', 'Start');
    git('add', '.');
    git('commit', '--quiet', '--no-gpg-sign', '-m', 'Add the record');
    return cwd;
  }

  test('lists a change with its owner and pages', () => {
    const cwd = project({ ...CONFIG, ...pages, 'facts.yaml': SCHEDULED, 'old.yaml': RECORD });
    const { status, stdout } = facts(cwd, 'diff', 'old.yaml', '--now=2031-01-01');
    expect(stdout.split('\n')).toEqual([
      'changed pricing.team: $29 per month → $35 per month (owner: @tidewater/pricing)',
      '  a.md:1:18  stale  $29 a month',
      '  b.md:1:5  reference  :fact[pricing.team]',
      '',
      '1 fact changed, 0 added, 0 removed; 2 pages affected.',
      '',
    ]);
    expect(status).toBe(0);
    expect(facts(cwd, 'diff', 'old.yaml', '--now=2030-01-01').stdout).toContain('→ $35 per month from 2031-01-01');
  });

  test.each(['facts.yaml', 'facts/plans/all.yaml'])('fails when %s lost a value since a git ref', (file) => {
    const cwd = repository({ ...pages, [file]: RECORD });
    const diff = (ref) => facts(cwd, 'diff', ref, '--facts', file.split('/')[0], '--now=2026-06-01', '--format=json');
    writeFileSync(join(cwd, file), RECORD.replace('amount: 14, unit: day', 'amount: 2, unit: week'));
    expect(JSON.parse(diff('HEAD').stdout).changes).toEqual([]);
    writeFileSync(join(cwd, file), RECORD.replace('amount: 29', 'amount: 35'));
    const { status, stdout } = diff('HEAD');
    expect(JSON.parse(stdout).changes).toMatchObject([
      { path: 'pricing.team', historyKept: false, pages: [{ file: 'a.md', verdict: 'mismatch' }, { file: 'b.md' }] },
    ]);
    expect(status).toBe(1);
    expect(JSON.parse(diff('HEAD~1').stdout).summary).toMatchObject({ added: 3, historyLost: 0 });
  });

  test.each(['mian', '--output=made', 'HEAD; touch made', '$(touch made)', 'HEAD:facts.yaml', 'HEAD~1..HEAD', ''])(
    'takes %j for a name, and nothing more',
    (ref) => {
      const cwd = repository({ ...CONFIG, 'facts.yaml': RECORD });
      const { status, stderr } = facts(cwd, 'diff', '--', ref);
      expect(stderr).toContain(`“${ref}” is not a file, a folder or a git ref`);
      expect(status).toBe(2);
      expect(readdirSync(cwd)).not.toContain('made');
    },
  );
});
