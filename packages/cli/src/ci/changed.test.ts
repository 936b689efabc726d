import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { check } from 'answerwright';
import { expect, test } from 'vitest';
import { project } from '../../../../test-fixtures/project.js';

const BURIED = '## How much is it?\n\nGreat question! It is $9.\n';
const RECORD = (days: number) =>
  `version: 1\nbrand: { name: Tidewater }\nfacts:\n  trial.length:\n    value: { amount: ${days}, unit: day }\n  sla.uptime:\n    value: { amount: 99.9, unit: percent }\n`;
const page = (body: string) => `<!doctype html><title>Tides</title><main>${body}</main>`;
const only = ['answer-first', 'link-broken', 'fragment-broken', 'fact-mismatch'];

function repository(files) {
  const cwd = project(files);
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@tidewater.example', ...args], {
      cwd,
      stdio: 'pipe',
    });
  const commit = () => [git('add', '-A'), git('commit', '-m', 'Change')];
  git('init', '-b', 'main');
  commit();
  const run = (changed: string | true = true, paths = ['.']) => check(paths, { cwd, changed, only });
  const found = async (...args) => (await run(...args)).findings.map(({ rule, file }) => `${rule} ${file}`);
  const write = (name: string, text: string) => writeFileSync(join(cwd, name), text);
  return { cwd, git, commit, run, found, write };
}

test('reports edited and new files, and no others', async () => {
  const { run, found, write } = repository({ 'a.md': BURIED, 'b.md': BURIED });
  expect(await run()).toMatchObject({ findings: [], changed: { files: 0, hidden: 2 } });
  write('b.md', `${BURIED}\nMore.\n`);
  write('ü "c".md', BURIED);
  expect(await found()).toEqual(['answer-first b.md', 'answer-first ü "c".md']);
});

test('compares with the point where the branch left the ref', async () => {
  const { git, commit, found, write } = repository({ 'a.md': BURIED, 'b.md': BURIED });
  git('branch', 'topic');
  write('a.md', `${BURIED}\nMain.\n`);
  commit();
  git('checkout', 'topic');
  write('b.md', `${BURIED}\nTopic.\n`);
  commit();
  expect(await found('main')).toEqual(['answer-first b.md']);
});

test('reports the pages of a changed fact', async () => {
  const { found, write } = repository({
    'answerwright.config.json': '{"facts": "facts.yaml"}',
    'facts.yaml': RECORD(14),
    'trial.md': 'The trial lasts 14 days.',
    'uptime.md': 'We promise 98% uptime.',
  });
  write('facts.yaml', RECORD(21));
  expect(await found()).toEqual(['fact-mismatch trial.md']);
});

const BUILD = {
  'dist/index.html': page(
    '<a href="/docs/a/">A</a> <a href="/b#cost">B</a> <a href="/old">Old</a> <img src="/logo.png" alt="">',
  ),
  'dist/docs/a/index.html': page('<h1>A</h1>'),
  'dist/b.html': page('<h2 id="cost">Cost</h2>'),
  'dist/logo.png': '',
};

test('reports links to a deleted page, a deleted asset and a lost id', async () => {
  const { cwd, run, write } = repository(BUILD);
  rmSync(join(cwd, 'dist/docs'), { recursive: true });
  rmSync(join(cwd, 'dist/logo.png'));
  write('dist/b.html', page('<h2>Cost</h2>'));
  expect((await run()).findings.map(({ data }) => data?.target)).toEqual(['/docs/a/', '/b#cost', '/logo.png']);
});

test('follows `sources` to built pages that git ignores', async () => {
  const sources = { 'content/**/*.md': 'dist/[path]', layouts: 'dist/**' };
  const files = {
    ...BUILD,
    '.gitignore': 'dist',
    'content/docs/a.md': 'A',
    'content/b.md': 'B',
    'layouts/page.njk': '',
  };
  const { cwd, run, write } = repository({ ...files, 'answerwright.config.json': JSON.stringify({ sources }) });
  const targets = async () => (await run(true, ['dist'])).findings.map(({ data }) => data?.target);
  rmSync(join(cwd, 'content/docs/a.md'));
  rmSync(join(cwd, 'dist/docs'), { recursive: true });
  write('content/b.md', 'B, again');
  write('dist/b.html', page('<h2 id="cost">Cost</h2><a href="/typo">x</a>'));
  expect(await targets()).toEqual(['/typo', '/docs/a/']);
  write('layouts/page.njk', 'changed');
  expect(await targets()).toEqual(['/typo', '/docs/a/', '/old']);
});

test('says so when nothing leads from the changes to the build', async () => {
  const { run, write } = repository({ ...BUILD, '.gitignore': 'dist', 'b.md': 'B' });
  write('b.md', 'B, again');
  expect((await run(true, ['dist'])).notices).toEqual([expect.stringContaining('`sources`')]);
});

test('explains a shallow clone, a wrong ref and a folder outside git', async () => {
  const { cwd, git, commit, run, write } = repository({ 'a.md': BURIED });
  write('a.md', 'Fine.');
  commit();
  const clone = join(project(), 'clone');
  git('clone', '--depth', '1', `file://${cwd}`, clone);
  await expect(check('.', { cwd: clone, changed: 'HEAD~1' })).rejects.toThrow(/shallow clone.*fetch-depth: 0/);
  await expect(run('nope')).rejects.toThrow('“nope” is not a git ref');
  await expect(run('--output=x')).rejects.toThrow('is not a git ref');
  await expect(check('.', { cwd: project({ 'a.md': '' }), changed: true })).rejects.toThrow('needs a git repository');
});
