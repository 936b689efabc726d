import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const BIN = join(ROOT, 'packages/cli/bin/answerwright.js');

/** A folder with these files, removed when the test ends. */
export function project(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'answerwright-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Runs the command as a user would. */
export function answerwright(cwd, args, input) {
  const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: '0' };
  return spawnSync(process.execPath, [BIN, ...args], { cwd, input, env, encoding: 'utf8', maxBuffer: 1e9 });
}

/** A path in the outside corpora. */
export function corpus(path) {
  if (!process.env.ANSWERWRIGHT_CORPORA)
    throw new Error('Set ANSWERWRIGHT_CORPORA to the folder that holds the corpora.');
  return join(process.env.ANSWERWRIGHT_CORPORA, path);
}
