import { readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project } from '../../../../test-fixtures/project.js';
import { runCached } from './cached-script.js';
import { isCurrent } from './launch.js';

test('a bundle is stale once any package has been compiled after it', () => {
  const folder = project({ 'cli/check.cjs': '', 'cli/dist/.tsbuildinfo': '', 'core/dist/.tsbuildinfo': '' });
  const save = (file, seconds) => utimesSync(join(folder, file), seconds, seconds);
  const current = () => isCurrent(join(folder, 'cli/check.cjs'), join(folder, 'cli'));
  save('cli/dist/.tsbuildinfo', 10);
  save('core/dist/.tsbuildinfo', 10);
  save('cli/check.cjs', 20);
  expect(current()).toBe(true);
  save('core/dist/.tsbuildinfo', 30);
  expect(current()).toBe(false);
});

test('a published bundle is current whatever its neighbours hold, and a missing one is not', () => {
  const folder = project({ 'cli/check.cjs': '', 'other/dist/.tsbuildinfo': '' });
  utimesSync(join(folder, 'cli/check.cjs'), 10, 10);
  expect(isCurrent(join(folder, 'cli/check.cjs'), join(folder, 'cli'))).toBe(true);
  expect(isCurrent(join(folder, 'cli/absent.cjs'), join(folder, 'cli'))).toBe(false);
});

test('compiled code is not reused for another script of the same length', () => {
  const folder = project({ 'a.cjs': '// one\n1 + 1' });
  const run = () => runCached(join(folder, 'a.cjs'), join(folder, 'compiled'));
  run().keep();
  expect(readdirSync(join(folder, 'compiled'))).toHaveLength(1);
  writeFileSync(join(folder, 'a.cjs'), '// two\n2 + 2');
  expect(run().value).toBe(4);
});

test('a script runs when its compiled code is damaged or cannot be saved', () => {
  const folder = project({ 'a.cjs': '// one\n1 + 1' });
  const run = (compiled) => runCached(join(folder, 'a.cjs'), join(folder, compiled));
  run('compiled').keep();
  writeFileSync(join(folder, 'compiled', readdirSync(join(folder, 'compiled'))[0]), `${'// one'.padEnd(64)}cut short`);
  expect(run('compiled').value).toBe(2);
  expect(() => run('a.cjs/compiled').keep()).not.toThrow();
});
