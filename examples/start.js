// `npm start` shows the findings of the example site; `npm start -- <path>` those of your own.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const own = process.argv.slice(2);
// npm runs scripts in the package's folder, and keeps the one that it was called from in INIT_CWD.
const cwd = own.length > 0 ? process.env.INIT_CWD : here('..');
const command = [here('../packages/cli/bin/answerwright.js'), 'check', ...(own.length > 0 ? own : ['examples/site'])];
process.exitCode = spawnSync(process.execPath, command, { cwd, stdio: 'inherit' }).status ?? 2;
