import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { validateWorkflow } from '@action-validator/core';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { userEnvironment } from '../../../../test-fixtures/packed.js';
import { answerwright, BIN, project, ROOT } from '../../../../test-fixtures/project.js';

const PAGE = readFileSync(join(ROOT, 'docs/recipes/ci.md'), 'utf8');
const BLOCKS = [...PAGE.matchAll(/^```(\w+)(?: title="(.+)")?\n([^]*?)^```$/gm)].map(([, language, title, code]) => ({
  language,
  title,
  code,
}));
const block = (wanted) => BLOCKS.find(({ title }) => title === wanted).code;

const record = (amount) => `version: 1
brand: { name: Tidewater }
facts:
  trial.length:
    value: { amount: ${amount}, unit: day }
    terms: [trial]
    history: [{ value: { amount: ${amount === 14 ? 7 : 14}, unit: day }, until: 2020-01-01 }]
`;
const CLEAN = '# Trials\n\nThe Tidewater trial lasts 14 days.\n';
const ONE_WARNING = `${CLEAN}\n## Is it free?\n\nGreat question! It is free.\n`;

function commit(cwd) {
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@tidewater.example', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Start']])
    execFileSync('git', [...identity, ...args], { cwd, stdio: 'pipe' });
}

test('the workflows pass the schema of GitHub Actions', () => {
  const workflows = BLOCKS.filter(({ title }) => title?.startsWith('.github/'));
  expect(workflows.map(({ code }) => validateWorkflow(code).errors)).toEqual([[], [], []]);
  expect(validateWorkflow(workflows[0].code.replace('runs-on', 'run-on')).errors).not.toEqual([]);
});

test('every file parses, and every answerwright line runs and writes what later steps read', () => {
  const strings = (value) => (typeof value === 'object' && value ? Object.values(value).flatMap(strings) : [value]);
  const lines = BLOCKS.flatMap(({ language, code }) =>
    strings({ json: JSON.parse, yaml: parse, sh: (text) => text.split('\n') }[language](code)),
  ).flatMap((value) => /^(?:npx )?answerwright (.+)/.exec(value)?.[1] ?? []);
  expect(lines).toHaveLength(PAGE.match(/answerwright (?:check|merge)/g).length);

  const cwd = project({ 'dist/index.md': CLEAN, 'dist/free.md': ONE_WARNING });
  commit(cwd);
  const { matrix } = parse(block('.github/workflows/site-shards.yml')).jobs.shard.strategy;
  const expanded = (line) => new Set(matrix.shard.map((shard) => line.replaceAll('${{ matrix.shard }}', shard)));
  for (const line of lines.flatMap((one) => [...expanded(one)])) {
    const { status, stderr } = answerwright(cwd, line.split(' '));
    expect(status, `${line}\n${stderr}`).toBe(0);
  }
  expect(PAGE.match(/reports\/\w+\.\w+/g).filter((file) => !existsSync(join(cwd, file)))).toEqual([]);
});

test('Turborepo holds two apps to their own thresholds, and replays only what cannot have changed', () => {
  const { scripts } = JSON.parse(block('apps/*/package.json'));
  const build = `node -e "fs.cpSync('content', 'dist', { recursive: true })"`;
  const app = (name) => ({
    [`apps/${name}/package.json`]: JSON.stringify({ name, scripts: { build, ...scripts } }),
    [`apps/${name}/answerwright.config.yaml`]: block(`apps/${name}/answerwright.config.yaml`),
    [`apps/${name}/content/index.md`]: ONE_WARNING,
  });
  const cwd = project({
    'package.json': JSON.stringify({ name: 'tidewater', packageManager: 'npm@10.8.2', workspaces: ['apps/*'] }),
    'package-lock.json': JSON.stringify({ lockfileVersion: 3, packages: { 'apps/www': {}, 'apps/docs': {} } }),
    '.npmrc': 'offline=true\nupdate-notifier=false\n',
    '.gitignore': 'node_modules\ndist\nreports\n.turbo\n',
    'turbo.json': block('turbo.json'),
    'facts.yaml': record(14),
    ...app('www'),
    ...app('docs'),
  });
  mkdirSync(join(cwd, 'node_modules/.bin'), { recursive: true });
  symlinkSync(BIN, join(cwd, 'node_modules/.bin/answerwright'));
  symlinkSync(createRequire(import.meta.url).resolve('turbo/bin/turbo'), join(cwd, 'node_modules/.bin/turbo'));
  commit(cwd);
  const env = {
    ...userEnvironment(),
    TURBO_TELEMETRY_DISABLED: '1',
    TURBO_NO_UPDATE_NOTIFIER: '1',
    TURBO_CACHE: 'local:rw',
    TURBO_DAEMON: 'false',
    TURBO_LOG_ORDER: 'stream',
  };
  function turbo(day = '2026-06-01') {
    const command = block('Run').replace('$(date -u +%F)', day);
    const { status, stdout, stderr } = spawnSync('sh', ['-c', command], { cwd, env, encoding: 'utf8' });
    const replayed = ['docs', 'www'].filter((name) => stdout.includes(`${name}:check:site: cache hit`));
    return { status, replayed, output: stdout + stderr };
  }

  const first = turbo();
  expect(first.output).toContain('www:check:site: Warnings: 1; the maximum is 0.');
  expect(first.output).toMatch(/Failed: +www#check:site$/m);
  expect(first.status).toBe(1);

  writeFileSync(join(cwd, 'apps/www/content/index.md'), CLEAN);
  rmSync(join(cwd, 'apps/docs/reports'), { recursive: true });
  expect(turbo()).toMatchObject({ status: 0, replayed: ['docs'] });
  const [result] = JSON.parse(readFileSync(join(cwd, 'apps/docs/reports/site.sarif'), 'utf8')).runs[0].results;
  expect(result.locations[0].physicalLocation.artifactLocation.uri).toBe('apps/docs/dist/index.md');

  expect(turbo('2026-06-02')).toMatchObject({ status: 0, replayed: [] });

  writeFileSync(join(cwd, 'facts.yaml'), record(30));
  const stale = turbo();
  expect(stale).toMatchObject({ status: 1, replayed: [] });
  expect(stale.output).toMatch(/^docs:check:site: .*error {2}fact-stale/m);
});
