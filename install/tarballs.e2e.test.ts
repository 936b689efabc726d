import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { run, tarballs } from '../test-fixtures/packed.js';
import { packages, ROOT } from './packages.js';

const BUILT = /^(?:bin|dist)\/.*\.(?:c?js|d\.ts)$|^dist\/bundle\/LICENSES\.txt$|^record\.schema\.json$/;

const tool = (name, ...args) => run(ROOT, join(ROOT, 'node_modules/.bin', name), ...args);

describe.each([...packages.keys()])('the tarball of %s', (name) => {
  const tarball = async () => (await tarballs())[name];

  test('holds built code, a README and the licence, and no more', async () => {
    const listing = await run(ROOT, 'tar', '-tzf', await tarball());
    const files = listing
      .trim()
      .replaceAll(/^package\//gm, '')
      .split('\n');
    const others = files.filter((file) => !BUILT.test(file));
    expect(others.sort()).toEqual(['LICENSE', 'README.md', 'package.json']);
    expect(files.filter((file) => /\.test(?:-d)?\./.test(file))).toEqual([]);
    expect(await run(ROOT, 'tar', '-xzOf', await tarball(), 'package/LICENSE')).toBe(
      readFileSync(join(ROOT, 'LICENSE'), 'utf8'),
    );
  });

  test('passes publint', async () => {
    expect(await tool('publint', 'run', await tarball(), '--strict')).toContain('All good');
  });

  test('passes Are the Types Wrong', async () => {
    const output = await tool('attw', await tarball(), '--profile', 'esm-only', '--no-definitely-typed');
    expect(output).toContain(`"${name}"`);
  });
});
