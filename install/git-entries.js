// An install from git is one package, with the others bundled inside it, where a user's imports cannot reach.
// This writes its entry points: `answerwright/remark/facts` re-exports `remark-answerwright/facts`, and so on.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { manifestOf, packages, ROOT } from './packages.js';

for (const name of manifestOf(ROOT).bundleDependencies) {
  const { folder, manifest } = packages.get(name);
  for (const [subpath, target] of Object.entries(manifest.exports)) {
    if (subpath.startsWith('./internal') || !target.endsWith('.js')) continue;
    const specifier = name + subpath.slice(1);
    const types = readFileSync(join(folder, target.replace(/\.js$/, '.d.ts')), 'utf8');
    const lines = [`export * from '${specifier}';\n`];
    if (/^export (?:default |\{.*\bdefault\b)/m.test(types)) lines.push(`export { default } from '${specifier}';\n`);

    const entry = join(ROOT, 'dist', basename(folder), subpath.slice(2));
    mkdirSync(dirname(entry), { recursive: true });
    for (const extension of ['.js', '.d.ts']) writeFileSync(entry + extension, lines.join(''));
  }
}
