import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { check } from 'answerwright';
import { expect, test } from 'vitest';
import { project } from '../../../../test-fixtures/project.js';

const RECORD = (days: number) =>
  `version: 1\nbrand: { name: Tidewater }\nfacts:\n  trial.length:\n    value: { amount: ${days}, unit: day }\n`;
/** A rule that leaves a trace of each file that it sees, and whose wording comes from another module. */
const CONFIG = `import { word } from './word.mjs';
export default { facts: './facts.yaml', rules: { 'stale-content': 'warning' }, customRules: [{
  id: 'spy', scope: 'document', description: 'Spy', messages: { seen: { message: '{{word}}', help: 'None.' } },
  check({ document, report }) { globalThis.seen.push(document.source.file); report('seen', { start: 0, end: 1 }, { word }); },
}] };`;

function setUp() {
  const cwd = project({
    'answerwright.config.mjs': CONFIG,
    'word.mjs': 'export const word = "ebb";',
    'facts.yaml': RECORD(14),
    'a.md': '---\ndate: 2026-01-01\n---\n\nThe trial lasts 14 days.\n',
    'dist/index.html': '<!doctype html><title>Home</title><a href="b.html">B</a>',
    'dist/b.html': '<!doctype html><title>B</title>',
  });
  const write = (name: string, text: string) => writeFileSync(join(cwd, name), text);
  /** The files that a cached run checked. Its report must be that of a run without the cache. */
  async function rechecked(options = {}) {
    globalThis.seen = [];
    const { notices, ...cached } = await check('.', { cwd, now: '2026-02-01', cache: true, ...options });
    const files = [...globalThis.seen, ...(notices ?? [])];
    expect(cached).toEqual(await check('.', { cwd, now: '2026-02-01', ...options }));
    return files;
  }
  return { cwd, write, rechecked };
}

test('only an edited file is checked again, and site rules still see every page', async () => {
  const { cwd, write, rechecked } = setUp();
  expect(await rechecked()).toHaveLength(3);
  expect(await rechecked()).toEqual([]);
  write('a.md', 'The trial lasts 30 days.');
  expect(await rechecked()).toEqual(['a.md']);
  rmSync(join(cwd, 'dist/b.html'));
  expect(await rechecked()).toEqual([]);
});

test.each([
  ['the record', ({ write }) => write('facts.yaml', RECORD(21))],
  ['the config', ({ write }) => write('answerwright.config.mjs', CONFIG.replace('warning', 'error'))],
  ['a module of a custom rule', ({ write }) => write('word.mjs', 'export const word = "flood";')],
  ['the date', () => ({ now: '2029-01-01' })],
  ['a flag', () => ({ preset: 'strict' })],
])('every file is checked again when %s changes', async (_, change) => {
  const site = setUp();
  await site.rechecked();
  expect(await site.rechecked(change(site))).toHaveLength(3);
});

test('a page is checked again when its headers change', async () => {
  const { write, rechecked } = setUp();
  await rechecked();
  write('dist/_headers', '/b*\n  X-Robots-Tag: noindex\n');
  expect(await rechecked()).toContain('dist/b.html');
});

test.each([(text) => text.slice(0, 300), (text) => text.replace('ebb', 'ebx'), () => ''])(
  'a damaged cache is ignored',
  async (damage) => {
    const { cwd, write, rechecked } = setUp();
    await rechecked();
    const name = join(
      '.answerwright/cache',
      readdirSync(join(cwd, '.answerwright/cache')).find((entry) => entry !== '.gitignore')!,
    );
    write(name, damage(readFileSync(join(cwd, name), 'utf8')));
    expect(await rechecked()).toHaveLength(4);
    expect(await rechecked()).toEqual([]);
  },
);
