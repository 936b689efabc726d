// An install from git is one package, the root, with the others bundled inside it. This runs after the build.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { manifestOf, packages, ROOT } from './packages.js';

/** A user cannot import a bundled package, so `answerwright/remark/facts` re-exports `remark-answerwright/facts`. */
function writeEntries(name) {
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

/**
 * When a development tool wants another version of a dependency, npm puts ours under packages/NAME/node_modules.
 * It bundles that at the same path, out of the bundled package's reach, unless the package is a folder and not a link.
 */
function replaceLink(name) {
  const link = join(ROOT, 'node_modules', name);
  rmSync(link, { recursive: true });
  cpSync(packages.get(name).folder, link, { recursive: true });
}

const { bundleDependencies } = manifestOf(ROOT);
bundleDependencies.forEach(writeEntries);
// npm sets this only in the temporary clone of a git dependency.
if (process.env._PACOTE_NO_PREPARE_) bundleDependencies.forEach(replaceLink);
