// `npm start` shows the findings of the example site; `npm start -- <path>` those of your own.
import { spawnSync } from 'node:child_process';
import { fileURLToPath, pathToFileURL } from 'node:url';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const own = process.argv.slice(2);
// npm runs scripts in the package's folder, and keeps the one that it was called from in INIT_CWD.
const cwd = own.length > 0 ? process.env.INIT_CWD : here('..');
const command = [here('../packages/cli/bin/answerwright.js'), 'check', ...(own.length > 0 ? own : ['examples/site'])];
const report = here('../.answerwright/report.html');
// Flags of your own choose the output themselves.
const formats = own.some((word) => /^--(?:format|output|shard|help)\b/.test(word))
  ? []
  : ['--format', 'pretty', '--format', `html:${report}`];
const status = spawnSync(process.execPath, [...command, ...formats], { cwd, stdio: 'inherit' }).status ?? 2;
if (formats.length > 0 && status < 2) console.log(`\nThe full report: ${pathToFileURL(report).href}`);
process.exitCode = status;
