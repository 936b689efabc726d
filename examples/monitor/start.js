// Follows one stale price from its discovery to its end, on a copy of `project`. It needs no key and no network.
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { madeUpAnswers } from './made-up-answers.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const BIN = here('../../packages/cli/bin/answerwright.js');
const cwd = here('.answerwright');

function answerwright(command, { quiet = false } = {}) {
  if (!quiet) console.log(`\n$ answerwright ${command}`);
  const { status } = spawnSync(process.execPath, [BIN, ...command.split(' ')], { cwd, stdio: 'inherit' });
  if (status === 0) return;
  console.error(`\nThe example stopped: “answerwright ${command}” failed. Is the checkout built? Run npm run setup.`);
  process.exit(status ?? 2);
}

function load(name, firstWeek, lastWeek) {
  writeFileSync(join(cwd, `${name}.jsonl`), madeUpAnswers(firstWeek, lastWeek));
  answerwright(`monitor run --import ${name}.jsonl`);
}

function report(name, day) {
  const command = `monitor report content --now ${day}`;
  answerwright(command);
  for (const format of ['json', 'html'])
    answerwright(`${command} --format ${format} --output ${name}.${format}`, { quiet: true });
  return JSON.parse(readFileSync(join(cwd, `${name}.json`), 'utf8'));
}

rmSync(cwd, { recursive: true, force: true });
cpSync(here('project'), cwd, { recursive: true });
console.log('Everything in this example is made up: the brands, the assistants and their answers.');

console.log('\n1. Tidewater raised a price on 1 September. Load seven weeks of answers, and judge them.');
load('before', 0, 6);
const [incident] = report('before', '2025-09-23').incidents;
const source = incident?.sources.find(({ file }) => file);
if (!source) throw new Error('No page of the project states a value that the answers get wrong.');

console.log(`\n2. Assistants still say “${incident.claimed}”. ${source.citations} of those answers cite one old post.`);
console.log(`\n${source.file}:${source.line}: ${source.sentence}`);

console.log('\n3. Correct the post. With a reference to the record, it will follow the next change too.');
const post = join(cwd, source.file);
const corrected = readFileSync(post, 'utf8').replace(incident.claimed, `:fact[${incident.fact}]`);
writeFileSync(post, corrected);
console.log(`\n${source.file}:${source.line}: ${corrected.split('\n')[source.line - 1]}`);

console.log('\n4. Load four more weeks, in which the assistants come to agree.');
load('after', 7, 10);
const { status, daysToCorrect } = report('after', '2025-10-21').incidents.find(({ id }) => id === incident.id);

console.log(`\n5. The incident is ${status}, ${Math.round(daysToCorrect)} days after it opened. The dashboards:\n`);
for (const name of ['before', 'after']) console.log(pathToFileURL(join(cwd, `${name}.html`)).href);
