import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { manifestOf, packages, ROOT } from './packages.js';

/** What the built code and declarations import. A stray file of an earlier build does not count. */
function importsOf(folder) {
  return readdirSync(join(folder, 'dist'), { recursive: true })
    .filter(
      (file) => /\.(?:js|d\.ts)$/.test(file) && existsSync(join(folder, 'src', file.replace(/\.(?:js|d\.ts)$/, '.ts'))),
    )
    .flatMap((file) => {
      const { importedFiles } = ts.preProcessFile(readFileSync(join(folder, 'dist', file), 'utf8'), true, true);
      return importedFiles.map(({ fileName }) => ({ file, name: fileName.match(/^(?:@[^/]+\/)?[^/]+/)[0] }));
    })
    .filter(({ name }) => !/^(?:\.|node:)/.test(name));
}

// An install cannot show this: every package can reach what the user's project has.
test.each([...packages])('%s declares all that it imports', (_, { folder, manifest }) => {
  const declared = { ...manifest.dependencies, ...manifest.peerDependencies };
  const undeclared = importsOf(folder).filter(
    ({ file, name }) => !declared[name] && !(file.endsWith('.d.ts') && declared[`@types/${name}`]),
  );
  expect(undeclared).toEqual([]);
});

test('an install from git has every package but the monitor', () => {
  const { dependencies, bundleDependencies } = manifestOf(ROOT);
  const expected = [...packages.keys()].filter((name) => name !== '@answerwright/monitor').sort();
  expect(Object.keys(dependencies)).toEqual(expected);
  expect(bundleDependencies).toEqual(expected);
});

test('the lockfile names no registry', () => {
  expect(readFileSync(join(ROOT, 'pnpm-lock.yaml'), 'utf8')).not.toMatch(/tarball:|registry:/);
});
