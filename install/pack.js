// npm run pack -- [FOLDER [PACKAGE …]] writes the tarballs of these packages, and of those that they depend on.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { packages, siblingsOf, tarballOf } from './packages.js';

/** It brings a database and the assistants' SDKs. */
const ONLY_BY_NAME = '@answerwright/monitor';

const [path = 'vendor', ...named] = process.argv.slice(2);
const unknown = named.find((name) => !packages.has(name));
if (unknown !== undefined) {
  console.error(`There is no package “${unknown}”. Choose from: ${[...packages.keys()].join(', ')}.`);
  process.exit(2);
}
if (packages.has(path)) {
  console.error(`Name the folder first: npm run pack -- vendor ${path}`);
  process.exit(2);
}

const names = new Set(named.length > 0 ? named : [...packages.keys()].filter((name) => name !== ONLY_BY_NAME));
for (const name of names) for (const sibling of siblingsOf(name)) names.add(sibling);

const destination = resolve(process.env.INIT_CWD ?? '.', path);
mkdirSync(destination, { recursive: true });

// npm packs copies, since it would first walk all of a package's node_modules, which takes several times as long.
const stage = mkdtempSync(join(tmpdir(), 'answerwright-pack-'));
try {
  const copies = [...names].map((name) => {
    const { folder } = packages.get(name);
    const copy = join(stage, basename(folder));
    cpSync(folder, copy, { recursive: true, filter: (path) => basename(path) !== 'node_modules' });
    return copy;
  });
  // On Windows, `npm` is a batch file, which only a shell starts.
  const script = process.env.npm_execpath;
  const [program, ...args] = script?.endsWith('npm-cli.js') ? [process.execPath, script] : ['npm'];
  execFileSync(program, [...args, 'pack', '--loglevel=error', ...copies], { cwd: destination, stdio: 'inherit' });
} finally {
  rmSync(stage, { recursive: true });
}

// pnpm asks the registry for what a tarball depends on, even when the project has it.
// Optional peers are left out: pnpm would turn an overridden peer into a dependency.
const present = [...packages.keys()].filter((name) => existsSync(join(destination, tarballOf(name))));
const overrides = [...new Set(present.flatMap(siblingsOf))].map(
  (name) => `  "${name}": ${JSON.stringify(`file:${basename(destination)}/${tarballOf(name)}`)}\n`,
);
writeFileSync(join(destination, 'pnpm-overrides.yaml'), overrides.length ? `\noverrides:\n${overrides.join('')}` : '');
