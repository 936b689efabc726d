import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { chatServer, refusal, stall } from '../../../test-fixtures/chat-server.js';
import { attempt, installPacked } from '../../../test-fixtures/packed.js';
import { postgresCluster } from '../../../test-fixtures/postgres.js';
import { BIN, project } from '../../../test-fixtures/project.js';
import { madeUp, storedAnswers } from '../../../test-fixtures/store.js';

const prompts = { pricing: ['What does Tidewater cost?', 'Is Tidewater free?'], trial: ['Has Tidewater a trial?'] };
const configured = (monitor, files = {}) =>
  project({ 'answerwright.config.json': JSON.stringify({ monitor: { prompts, ...monitor } }), ...files });

function run(cwd, ...flags) {
  const child = spawn(process.execPath, [BIN, 'monitor', 'run', ...flags], { cwd });
  onTestFinished(() => void child.kill('SIGKILL'));
  const ended = Promise.all([once(child, 'exit'), text(child.stdout), text(child.stderr)]);
  return Object.assign(
    ended.then(([[status], stdout, stderr]) => ({ status, stdout, stderr })),
    { child },
  );
}

const perPrompt = (answers) =>
  Object.values(prompts).flatMap((list) => list.map((one) => answers.filter(({ prompt }) => prompt === one).length));

describe.each([
  ['SQLite', () => join(project(), 'monitor.db')],
  ['PostgreSQL', postgresCluster()],
])('on %s', (_, createDatabase) => {
  it('resumes a killed run without repeats, and then asks anew', async () => {
    const { assistant, calls } = await chatServer(({ number }) =>
      number === 5 || number === 6 ? stall() : `Made-up answer ${number}.`,
    );
    const database = await createDatabase();
    const folder = configured({ assistants: [assistant('a')], database, concurrency: 2 });
    const killed = run(folder);
    await vi.waitFor(() => expect(calls).toHaveLength(6), { timeout: 60_000 });
    killed.child.kill('SIGKILL');
    await killed;
    const before = await storedAnswers(database);
    expect(before).toHaveLength(4);

    const resumed = await run(folder, '--format', 'json');
    expect(JSON.parse(resumed.stdout)).toMatchObject({ resumed: 4, calls: 5, answered: 9 });
    expect(calls).toHaveLength(11);
    const after = await storedAnswers(database);
    expect(after.slice(0, 4)).toEqual(before);
    expect(perPrompt(after)).toEqual([3, 3, 3]);

    expect(await run(folder)).toMatchObject({ status: 0, stderr: '' });
    expect(perPrompt(await storedAnswers(database))).toEqual([6, 6, 6]);
  });

  it('lets runs that start together on a new database take turns', async () => {
    const { assistant, calls } = await chatServer(({ number }) => sleep(200, `Made-up answer ${number}.`));
    const database = await createDatabase();
    const folder = configured({ assistants: [assistant('a')], database });
    const results = await Promise.all([run(folder), run(folder)]);
    for (const result of results)
      expect(result).toMatchObject({ status: 0, stdout: expect.stringContaining('9 of 9 answered') });
    const answers = await storedAnswers(database);
    expect(perPrompt(answers)).toEqual([6, 6, 6]);
    expect([new Set(answers.map((answer) => answer.text)).size, calls.length]).toEqual([18, 18]);
  });
});

it('exits by the success rate, and keeps the database beside the config', async () => {
  const { assistant } = await chatServer(({ model }) => (model === 'bad' ? refusal(401) : 'Made up.'));
  const assistants = [assistant('bad'), assistant('good')];
  const folder = configured({ assistants, policy: { minSuccessRate: 0.9 } }, { 'docs/index.md': '' });
  const { status, stdout, stderr } = await run(join(folder, 'docs'));
  expect([status, stderr]).toEqual([1, 'The success rate is 50%, below the 90% of monitor.policy.minSuccessRate.\n']);
  expect(stdout).toMatch(/^bad: 0 of 9 answered, 9 failed\n[^]*\ngood: 9 of 9 answered\n/);
  expect(await storedAnswers(join(folder, '.answerwright/monitor.db'))).toHaveLength(18);
  expect((await run(configured({ assistants, policy: { minSuccessRate: 0.5 } }))).status).toBe(0);
});

it('gives the install line when the monitor is not installed', async () => {
  const folder = await installPacked({ files: { 'package.json': '{ "dependencies": { "answerwright": "*" } }' } });
  expect(await attempt(folder, join(folder, 'node_modules/.bin/answerwright'), 'monitor', 'run')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('needs @answerwright/monitor. Run: npm install --save-dev @answerwright/monitor'),
  });
});

it('counts calls under --max-calls in a dry run', async () => {
  const { assistant, calls } = await chatServer();
  const folder = configured({ assistants: [assistant('a')] });
  expect((await run(folder, '--dry-run', '--max-calls', '4', '--output', 'plan.txt')).status).toBe(0);
  expect(readFileSync(join(folder, 'plan.txt'), 'utf8')).toContain('4 calls, or at most 4 with retries.');
  expect(calls).toEqual([]);
});

it('imports a file once, with no config, and never writes its result over the database', async () => {
  const folder = project({ 'answers.jsonl': `${JSON.stringify(madeUp())}\n`.repeat(2) });
  const importing = (...flags) => run(folder, '--import', 'answers.jsonl', ...flags);
  expect((await importing()).stdout).toBe('Added 2 of 2 answers to .answerwright/monitor.db.\n');
  expect(JSON.parse((await importing('--format', 'json')).stdout)).toMatchObject({ read: 2, added: 0 });
  expect((await importing('--output', '.answerwright/monitor.db')).status).toBe(2);
  expect(await storedAnswers(join(folder, '.answerwright/monitor.db'))).toEqual([madeUp(), madeUp()]);
});
