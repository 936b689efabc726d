import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { check } from 'answerwright';
import { expect, test } from 'vitest';
import { project } from '../../../../test-fixtures/project.js';

const BURIED = '## How much is it?\n\nGreat question! It is $9.\n';
const page = (body: string, asset = 'app-BxKq3mNa.js') =>
  `<!doctype html><html lang="en"><title>Tides</title><script src="/${asset}"></script><main>${body}</main>`;
const site = (asset?: string) =>
  Object.fromEntries(
    ['index', 'a', 'b', 'c', 'd', 'e'].map((name) => [
      `dist/${name}.html`,
      page(`<h1 id="top-${name}">${name}</h1>`, asset),
    ]),
  );
const places = ({ findings }) => findings.map(({ rule, file, start }) => `${rule} ${file}:${start.line}`);

async function adopt(files, options = {}) {
  const cwd = project(files);
  const run = (more = {}, paths = ['.']) => check(paths, { cwd, baseline: 'base.json', ...options, ...more });
  const first = await run({ updateBaseline: true });
  const write = (name: string, text: string) => writeFileSync(join(cwd, name), text);
  return { cwd, run, first, write, saved: () => readFileSync(join(cwd, 'base.json'), 'utf8') };
}

test('a finding stays known when its line moves, and only a new one is reported', async () => {
  const { run, first, write } = await adopt({ 'a.md': BURIED });
  expect(first).toMatchObject({ findings: [], baseline: { known: 1, fixed: 0 } });
  write('a.md', `Tides rise.\n\n${BURIED}\n## Is it safe?\n\nGood question. Yes.\n`);
  const report = await run();
  expect(places(report)).toEqual(['answer-first a.md:9']);
  expect(report).toMatchObject({ summary: { warnings: 1 }, baseline: { known: 1, fixed: 0 } });
});

test('a second copy of a known finding is new', async () => {
  const { run, write } = await adopt({ 'a.md': BURIED });
  write('a.md', `${BURIED}\n${BURIED}`);
  expect(places(await run())).toEqual(['answer-first a.md:7']);
});

test('a count in the message is no part of the identity', async () => {
  const { run, write } = await adopt({ 'a.md': `${'Tides rise. '.repeat(90)}\n` });
  write('a.md', `${'Tides rise. '.repeat(99)}\n`);
  expect(await run()).toMatchObject({ findings: [], baseline: { known: 1 } });
});

test.each([
  ['app-BxKq3mNa.js', 'app-C_9-zTqw.js'],
  ['main.3f2a9c1b.css', 'main.90ab77e1.css'],
  ['app.js?v=1a2b', 'app.js?v=9f'],
  ['_next/static/chunks/0k3x9zq1v7p2m.js', '_next/static/chunks/1w8e5r2t6y4u0.js'],
])('%s may become %s', async (before, after) => {
  const { run, write } = await adopt(site(before), { only: ['link-broken'] });
  for (const [name, text] of Object.entries(site(after))) write(name, text);
  expect(await run()).toMatchObject({ findings: [], baseline: { known: 6, fixed: 0 } });
  write('dist/a.html', page('<a href="/page/2">More</a>', after));
  expect(places(await run())).toEqual(['link-broken dist/a.html:1']);
});

test('a template’s cause is stored once, holds for new pages, and not for a page that was clean', async () => {
  const clean = '<!doctype html><html lang="en"><title>Tides</title><main><h1>f</h1></main>';
  const { run, write, saved } = await adopt({ ...site(), 'dist/f.html': clean }, { only: ['link-broken'] });
  expect(JSON.parse(saved()).files).toEqual({});
  write('dist/new.html', page('<h1>New</h1>'));
  write('dist/f.html', page('<h1>f</h1>'));
  expect(places(await run())).toEqual(['link-broken dist/f.html:1']);
});

test('fixed findings are counted, and pruning accepts nothing new', async () => {
  const { cwd, run, write, saved } = await adopt({ 'a.md': BURIED, 'b.md': BURIED, 'c.md': BURIED, 'd.md': 'Fine.' });
  write('a.md', '## How much is it?\n\nIt is $9.\n');
  write('d.md', BURIED);
  rmSync(join(cwd, 'b.md'));
  const report = await run({ pruneBaseline: true });
  expect([places(report), report.baseline?.fixed]).toEqual([['answer-first d.md:3'], 2]);
  expect(Object.keys(JSON.parse(saved()).files)).toEqual(['c.md']);
});

test('a run over some files or rules leaves the rest of the baseline alone', async () => {
  const { run, saved } = await adopt({ 'a.md': BURIED, 'b.md': BURIED, ...site() });
  const before = saved();
  expect((await run({}, ['a.md'])).baseline).toMatchObject({ fixed: 0 });
  await run({ updateBaseline: true }, ['a.md']);
  await run({ updateBaseline: true }, ['dist/a.html']).then(() => expect(saved()).toContain('"b.md"'));
  await run({ updateBaseline: true });
  await run({ updateBaseline: true, only: ['single-h1'] });
  expect(saved()).toBe(before);
});

test('it applies from any folder', async () => {
  const { cwd } = await adopt({ 'docs/a.md': BURIED });
  expect((await check('.', { cwd: join(cwd, 'docs'), baseline: '../base.json' })).findings).toEqual([]);
});

test('anchor-removed reports a lost id, but not one that moved to another element', async () => {
  const { run, write } = await adopt({ ...site(), 'a.md': '## Pricing\n\nText.\n\n## Trial\n\nText.\n' });
  write('a.md', '## Plans\n\nText.\n\n<a id="trial"></a>\n\n## Trying it\n\nText.\n');
  write('dist/a.html', page('<h1 id="other">a</h1>'));
  write('dist/b.html', page('<span id="top-b"></span><h1>b</h1>'));
  expect((await run()).findings.map(({ rule, data }) => [rule, data?.id])).toEqual([
    ['anchor-removed', 'pricing'],
    ['anchor-removed', 'top-a'],
  ]);
  await run({ updateBaseline: true });
  expect((await run()).findings).toEqual([]);
});

test.each([
  ['{"version": 2}', /base.json: .*format version 2/],
  ['{\n  "version": 1,\n  "files" {}\n}', /base.json:3:\d+: /],
  ['{\n<<<<<<< HEAD\n}', /merge conflict/],
  ['{"version": 1, "score": 9, "files": {"a.md": 3}}', /files/],
])('a broken baseline is explained, and never overwritten', async (text, message) => {
  const cwd = project({ 'a.md': BURIED, 'base.json': text });
  await expect(check('.', { cwd, baseline: 'base.json', updateBaseline: true })).rejects.toThrow(message);
  expect(readFileSync(join(cwd, 'base.json'), 'utf8')).toBe(text);
});

test('a missing baseline is an error', async () => {
  await expect(check('.', { cwd: project({ 'a.md': BURIED }), baseline: 'x.json' })).rejects.toThrow(
    '--update-baseline',
  );
});
