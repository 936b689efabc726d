// npm run pack -- [FOLDER [PACKAGE …]] writes the tarballs of these packages, and of those that they depend on.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { packages, siblingsOf } from './packages.js';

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
const folders = [...names].map((name) => packages.get(name).folder);
// On Windows, `npm` is a batch file, which only a shell starts.
const npm = process.env.npm_execpath?.endsWith('npm-cli.js') ? [process.execPath, process.env.npm_execpath] : ['npm'];
execFileSync(npm[0], [...npm.slice(1), 'pack', '--ignore-scripts', '--loglevel=error', ...folders], {
  cwd: destination,
  stdio: 'inherit',
});

// pnpm asks the registry for what a tarball depends on, even when the project has it.
// Optional peers are left out: pnpm would turn an overridden peer into a dependency.
const fileOf = (name) => `${name.replace('@', '').replace('/', '-')}-${packages.get(name).manifest.version}.tgz`;
const present = [...packages.keys()].filter((name) => existsSync(join(destination, fileOf(name))));
const overrides = [...new Set(present.flatMap(siblingsOf))].map(
  (name) => `  "${name}": ${JSON.stringify(`file:${basename(destination)}/${fileOf(name)}`)}\n`,
);
writeFileSync(join(destination, 'pnpm-overrides.yaml'), overrides.length ? `\noverrides:\n${overrides.join('')}` : '');
