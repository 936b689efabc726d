import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { answerwright, project } from '../../../test-fixtures/project.js';

const PAGE = '# Trials\n\n## Is it free?\n\nGreat question! It is free.\n';
const read = (...path) => readFileSync(join(...path), 'utf8');

test.each([
  '--format csv:a --format junit:b --format github',
  '--format github --format csv --output a --format junit --output b',
  '--output a --format csv --output b --format junit --format github:-',
  '--format=csv --output=a --format=junit:b --format=github',
])('%s', (flags) => {
  const cwd = project({ 'a.md': PAGE });
  const { status, stdout } = answerwright(cwd, ['check', ...flags.split(' ')]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^::warning file=a.md,line=5,/);
  expect(read(cwd, 'a')).toContain('"warning","answer-first","a.md",5,1');
  expect(read(cwd, 'b')).toContain('<testcase classname="a.md"');
});

test('--output alone takes the pretty format, and a drive letter stays in the name', () => {
  const cwd = project({ 'a.md': PAGE });
  expect(answerwright(cwd, ['check', '--output', 'out.txt']).stdout).toBe('');
  expect(read(cwd, 'out.txt')).toContain('a.md:5:1  warning');
  answerwright(cwd, ['check', '--format', 'json:C:\\out.json']);
  expect(JSON.parse(read(cwd, 'C:\\out.json')).summary.warnings).toBe(1);
});

test.each([
  ['--format json --format csv', 'Both json and csv would go to standard output.'],
  ['--format json:out/a --format csv:./out/../out/a', 'Both json and csv would go to ./out/../out/a.'],
  ['--format json:out/a --format csv:link/a', 'Both json and csv would go to link/a.'],
  ['--format json:a --output b', '--output b has no --format of its own.'],
  ['--format json:', 'needs the name of a file'],
  ['--format json:out', 'out cannot be written: it is a folder.'],
  ['--format serif', 'there is no format “serif”. Choose from pretty, json,'],
])('%s is refused before the run', (flags, message) => {
  const cwd = project({ 'out/keep': '' });
  symlinkSync('out', join(cwd, 'link'));
  for (const command of ['check', 'merge']) {
    const { status, stderr } = answerwright(cwd, [command, 'no-such-path', ...flags.split(' ')]);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  }
});

test('a file that cannot be written does not cost the other formats', () => {
  const cwd = project({ 'a.md': PAGE });
  const { status, stderr } = answerwright(cwd, ['check', '--format', 'csv:a.md/x', '--format', 'json:b']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('a.md/x cannot be written')]);
  expect(existsSync(join(cwd, 'b'))).toBe(true);
});

test('merge writes what one run writes, with paths from the root of the repository', () => {
  const root = project({ '.git': 'gitdir: elsewhere', 'apps/web/a.md': PAGE, 'apps/web/b.md': '# B\n' });
  const cwd = join(root, 'apps/web');
  const formats = ['sarif', 'junit', 'gitlab', 'csv', 'markdown', 'prometheus', 'github'];
  const into = (folder) => ['--max-warnings=0', ...formats.map((name) => `--format=${name}:${folder}/${name}`)];
  expect(answerwright(cwd, ['check', ...into('one')]).status).toBe(1);
  for (const at of [1, 2]) answerwright(cwd, ['check', `--shard=${at}/2`, `--output=shards/${at}.json`]);
  expect(answerwright(cwd, ['merge', 'shards', ...into('merged')]).status).toBe(1);
  for (const name of formats) {
    expect(read(cwd, 'one', name)).toContain('apps/web/a.md');
    expect(read(cwd, 'merged', name)).toBe(read(cwd, 'one', name));
  }
  expect(read(cwd, 'one/markdown')).toContain('**Missed:** Warnings: 1; the maximum is 0.');
  expect(JSON.parse(read(cwd, 'one/sarif')).runs[0].tool.driver.rules[0].help.text).toContain('When not to use it');
  expect(answerwright(cwd, ['check', '--shard=1/2', '--format=sarif']).stderr).toContain('to `merge`, not to a shard');
});

test('a run loads only the formatters that it uses', () => {
  const cwd = project({
    'a.md': PAGE,
    // The bundle is one file, so this runs the modules, as every other command does.
    'run.mjs': `import { main } from '${new URL('../dist/main.js', import.meta.url)}'; await main(process.argv);`,
    'register.mjs': `import { register } from 'node:module'; register('./hooks.mjs', import.meta.url);`,
    'hooks.mjs': `import { writeSync } from 'node:fs';
      export const load = (url, context, next) => (writeSync(2, url + '\\n'), next(url, context));`,
  });
  const loaded = (format) =>
    spawnSync(process.execPath, ['--import', './register.mjs', 'run.mjs', 'check', 'a.md', '--format', format], { cwd })
      .stderr.toString()
      .match(/(?<=report\/dist\/formats\/)[\w-]+/g);
  expect(loaded('pretty')).toEqual(['format-report']);
  expect(loaded('csv')).toEqual(['format-report', 'csv']);
});
