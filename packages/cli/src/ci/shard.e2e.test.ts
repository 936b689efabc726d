import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { answerwright, project } from '../../../../test-fixtures/project.js';

const page = (body: string) =>
  `<!doctype html><html lang="en"><title>Tides</title><main>${body}</main><a href="/gone">Gone</a>`;
const FILES = {
  'answerwright.config.mjs': `export default { preset: 'strict', thresholds: { maxWarnings: 0 }, customRules: [{
    id: 'census', scope: 'site', description: 'Count', messages: { count: { message: '{{n}} files', help: 'None.' } },
    collect: ({ locate }) => locate({ start: 0, end: 1 }),
    check: ({ summaries, report }) => report('count', summaries[0].summary, { n: summaries.length }),
  }] };`,
  'docs/a.md': '## How much is it?\n\nGreat question! It is $9.\n',
  ...Object.fromEntries(
    ['index', 'a', 'b', 'c', 'd', 'e'].map((name) => [
      `dist/${name}.html`,
      page(`<h1>${name}</h1><a href="/a#no">A</a>`),
    ]),
  ),
};

function shard(cwd: string, count: number, args = ['.']) {
  return Array.from({ length: count }, (_, at) => {
    const name = `shards/${at + 1}.json`;
    const { status, stderr } = answerwright(cwd, ['check', ...args, '--shard', `${at + 1}/${count}`, '--output', name]);
    expect([status, stderr]).toEqual([0, '']);
    return name;
  });
}

test.each([3, 9])('%i shards merge to the report of a single run, without the build', (count) => {
  const cwd = project(FILES);
  const single = answerwright(cwd, ['check', '--format', 'json']);
  shard(cwd, count);
  rmSync(join(cwd, 'dist'), { recursive: true });
  const merged = answerwright(cwd, ['merge', 'shards', '--format', 'json']);
  expect(JSON.parse(merged.stdout)).toEqual(JSON.parse(single.stdout));
  expect([merged.status, merged.stderr]).toEqual([1, single.stderr]);
});

test('a real site merges to the report of a single run', () => {
  const cwd = project();
  const args = ['/usr/share/doc/python3.11/html'];
  const merged = answerwright(cwd, ['merge', ...shard(cwd, 3, args), '--format', 'json']);
  expect(merged.stdout).toBe(answerwright(cwd, ['check', ...args, '--format', 'json']).stdout);
}, 300_000);

test('a missing, repeated, foreign or cut shard is an error', () => {
  const cwd = project(FILES);
  const [one, two] = shard(cwd, 2);
  const fails = (args, message) =>
    expect(answerwright(cwd, args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  fails(['merge', one], /missing: 2\/2/);
  fails(['merge', one, two, two], /2\/2 is given twice/);
  answerwright(cwd, ['check', '--shard', '2/2', '--preset', 'none', '--output', 'other.json']);
  fails(['merge', one, 'other.json'], /different runs/);
  writeFileSync(join(cwd, 'cut.json'), readFileSync(join(cwd, two)).subarray(0, 200));
  fails(['merge', one, 'cut.json'], /cut.json:1:\d+/);
  fails(['check', '--shard', '3/2'], /i\/n/);
  fails(['check', '--shard', '1/2', '--changed'], /to `merge`/);
  rmSync(join(cwd, 'answerwright.config.mjs'));
  fails(['merge', one, two], /not the one that the shards ran with/);
});

test('merge applies a baseline, and a drop in score can fail it', () => {
  const cwd = project(FILES);
  shard(cwd, 2);
  expect(answerwright(cwd, ['merge', 'shards', '--baseline', 'base.json', '--update-baseline']).status).toBe(0);
  expect(answerwright(cwd, ['check', '--baseline', 'base.json']).stdout).toMatch(
    /No findings.*Baseline: \d+ known, 0 fixed/,
  );
  writeFileSync(join(cwd, 'docs/a.md'), '# A\n\n# B\n\n### C\n\nLorem ipsum. Studies show it.\n\n## D\n');
  const dropped = answerwright(cwd, [
    'check',
    '--baseline',
    'base.json',
    '--max-warnings',
    '99',
    '--max-score-drop',
    '0',
  ]);
  expect(dropped).toMatchObject({ status: 1, stderr: expect.stringContaining('The score fell') });
});
