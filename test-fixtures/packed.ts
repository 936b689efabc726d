import { spawn } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync } from 'node:fs';
import { renameSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { packages, tarballOf } from '../install/packages.js';
import { ROOT } from './project.js';

/** What npm and vitest add to the environment, and a user's shell would not have. */
const NOT_A_USERS =
  /^(?:npm_(?:package|lifecycle)_.*|npm_config_local_prefix|INIT_CWD|VITEST.*|NODE_(?:ENV|PATH)|TEST|MODE|DEV|PROD|SSR|BASE_URL|FORCE_COLOR)$/;
const LEFT_BEHIND = new Set(['node_modules', '.next', 'dist', 'package-lock.json']);

const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** The environment of a user outside the checkout. */
export function userEnvironment() {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !NOT_A_USERS.test(name)));
  const PATH = env.PATH.split(':').filter((folder) => !folder.includes('node_modules'));
  return { ...env, PATH: PATH.join(':'), NO_COLOR: '1', NEXT_TELEMETRY_DISABLED: '1', ASTRO_TELEMETRY_DISABLED: '1' };
}

/** Runs a program in a folder, and gives its `status`, `stdout` and `stderr`. */
export async function attempt(cwd, program, ...args) {
  const child = spawn(program, args, { cwd, env: userEnvironment(), stdio: ['ignore', 'pipe', 'pipe'] });
  const ended = new Promise((done, fail) => child.on('close', done).on('error', fail));
  const [status, stdout, stderr] = await Promise.all([ended, text(child.stdout), text(child.stderr)]);
  return { status, stdout, stderr };
}

/** Gives a program's output, and throws with all that it printed if it fails. */
export async function run(cwd, program, ...args) {
  const { status, stdout, stderr } = await attempt(cwd, program, ...args);
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} ended with ${status}:\n${stdout}\n${stderr}`);
  return stdout;
}

/** The folder that the workers of this test run share. */
export function runFolder() {
  if (!process.env.ANSWERWRIGHT_PACKED) throw new Error('packed.ts needs packed-setup.ts as a global setup.');
  return process.env.ANSWERWRIGHT_PACKED;
}

async function pack(folder) {
  const names = [...packages.keys()];
  await run(folder, process.execPath, join(ROOT, 'install/pack.js'), '.', ...names);
  return Object.fromEntries(names.map((name) => [name, join(folder, tarballOf(name))]));
}

/** The tarball of each package, by name, as last built. The first worker to ask packs them, and the others wait. */
export async function tarballs() {
  const folder = join(runFolder(), 'tarballs');
  const outcome = join(folder, 'outcome.json');
  if (claim(folder)) {
    const result = await pack(folder).then(
      (paths) => ({ paths }),
      (error) => ({ error: error.message }),
    );
    writeFileSync(`${outcome}.part`, JSON.stringify(result));
    renameSync(`${outcome}.part`, outcome);
  }
  while (!existsSync(outcome)) await setTimeout(100);
  const { paths, error } = readJson(outcome);
  if (error) throw new Error(error);
  return paths;
}

function claim(folder) {
  try {
    mkdirSync(folder);
    return true;
  } catch (error) {
    if (error.code !== 'EEXIST') throw error;
    return false;
  }
}

/**
 * Makes a project outside the checkout, installs it with npm, and gives its folder, which lasts for the test run.
 * It is a copy of `from`, a folder of the checkout, with `files` on top. Our packages come from their tarballs,
 * whether the project or another package asks for them.
 */
export async function installPacked({ from, files = {} }) {
  const folder = mkdtempSync(join(runFolder(), 'project-'));
  if (from)
    cpSync(resolve(ROOT, from), folder, { recursive: true, filter: (path) => !LEFT_BEHIND.has(basename(path)) });
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }

  const ours = await tarballs();
  const manifest = readJson(folder, 'package.json');
  for (const [name, path] of Object.entries(ours)) {
    for (const list of [manifest.dependencies, manifest.devDependencies]) if (list?.[name]) list[name] = `file:${path}`;
    manifest.overrides = { ...manifest.overrides, [name]: `file:${path}` };
  }
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest, null, 2));
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error');

  for (const [path, { resolved }] of Object.entries(readJson(folder, 'package-lock.json').packages)) {
    const name = path.split('node_modules/').at(-1);
    if (Object.hasOwn(ours, name) && !resolved?.endsWith(`/tarballs/${basename(ours[name])}`))
      throw new Error(`${name} came from ${resolved}, not from its tarball.`);
  }
  return folder;
}

/** The report of the project's own copy of `answerwright check`. */
export async function checkIn(folder, ...args) {
  const command = join(folder, 'node_modules/.bin/answerwright');
  const { status, stdout, stderr } = await attempt(folder, command, 'check', ...args, '--format', 'json');
  if (status !== 0 && status !== 1) throw new Error(stderr);
  return JSON.parse(stdout);
}
