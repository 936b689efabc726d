import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { runMonitor } from '@answerwright/monitor';
import Sqlite from 'libsql';
import { expect, it, vi } from 'vitest';
import { chatServer, refusal, stall } from '../../../../test-fixtures/chat-server.js';
import { project } from '../../../../test-fixtures/project.js';
import { storedAnswers } from '../../../../test-fixtures/store.js';

const prompts = { pricing: ['What does Tidewater cost?'], trial: ['Has Tidewater a trial?'] };
const AT_ONCE = { 'retry-after': '0' };

async function setUp(names, reply, settings = {}) {
  const { calls, assistant } = await chatServer(reply);
  const database = join(project(), 'monitor.db');
  return { calls, database, config: { assistants: names.map(assistant), prompts, database, ...settings } };
}

it('asks each assistant each prompt, no more than a few at once, and anew the next time', async () => {
  let open = 0;
  let most = 0;
  const slowly = async () => {
    most = Math.max(most, ++open);
    await sleep(20);
    open--;
    return 'Made up.';
  };
  const { config, database } = await setUp(['a', 'b', 'c'], slowly, { concurrency: 2, samples: 2 });
  expect(await runMonitor(config)).toMatchObject({ probes: 12, answered: 12, calls: 12, passed: true });
  expect(most).toBe(2);
  const asked = (await storedAnswers(database)).map(({ assistant, cluster }) => `${assistant} ${cluster}`);
  expect(asked.sort()).toEqual(
    ['a', 'b', 'c'].flatMap((name) => ['pricing', 'pricing', 'trial', 'trial'].map((topic) => `${name} ${topic}`)),
  );
  expect(await runMonitor(config)).toMatchObject({ resumed: 0, calls: 12 });
  expect(await storedAnswers(database)).toHaveLength(24);
});

it('waits as long as Retry-After asks, and backs off without it', async () => {
  const replies = [refusal(429, { 'retry-after': '1' }), refusal(503)];
  const settings = { prompts: { pricing: prompts.pricing }, samples: 1 };
  const { config, calls } = await setUp(['a'], () => replies.shift() ?? 'Made up.', settings);
  expect(await runMonitor(config)).toMatchObject({ answered: 1, failed: 0, calls: 3 });
  expect(calls[1].time - calls[0].time).toBeGreaterThanOrEqual(1000);
  expect(calls[2].time - calls[1].time).toBeGreaterThanOrEqual(1000);
});

it.each([
  ['a bad key', refusal(401), 1],
  ['a wait of an hour', refusal(429, { 'retry-after': '3600' }), 1],
  ['an outage', refusal(500), 10],
])('stops asking after %s, and stores the failures', async (_, reply, calls) => {
  const settings = { concurrency: 1, retries: 0, samples: 6, policy: { minSuccessRate: 0.6 } };
  const { config, database } = await setUp(['bad', 'good'], ({ model }) => (model === 'bad' ? reply : 'Hi.'), settings);
  expect(await runMonitor(config)).toMatchObject({
    successRate: 0.5,
    passed: false,
    assistants: [
      { failed: 12, calls },
      { answered: 12, calls: 12 },
    ],
  });
  const failures = (await storedAnswers(database)).filter(({ error }) => error);
  expect(failures.map(({ assistant, text }) => [assistant, text])).toEqual(Array(12).fill(['bad', '']));
});

it('keeps one assistant’s retries from using up the calls of another', async () => {
  const reply = ({ model }) => (model === 'bad' ? refusal(429, AT_ONCE) : sleep(20, 'Made up.'));
  const { config, calls } = await setUp(['bad', 'good'], reply, { maxCalls: 12 });
  expect((await runMonitor(config)).assistants[1]).toMatchObject({ answered: 6 });
  expect(calls).toHaveLength(12);
});

it('finishes one assistant while another hangs', async () => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const { config, database, calls } = await setUp(['slow', 'good'], ({ model }) => (model === 'slow' ? held : 'Hi.'));
  const running = runMonitor(config);
  await vi.waitFor(async () => expect(await storedAnswers(database)).toHaveLength(6), { timeout: 30_000 });
  expect(calls.filter(({ model }) => model === 'slow').length).toBeLessThanOrEqual(4);
  release('At last.');
  expect(await running).toMatchObject({ answered: 12 });
});

it('gives up on a call that takes too long', async () => {
  const { config } = await setUp(['a'], stall, { timeout: 50, retries: 1, samples: 1 });
  expect(await runMonitor(config)).toMatchObject({
    passed: false,
    assistants: [{ failed: 2, calls: 4, errors: ['No answer within 50 ms.'] }],
  });
});

it('stops at the cap, and goes on from there', async () => {
  const { config, calls } = await setUp(['a', 'b'], undefined, { maxCalls: 7 });
  expect(await runMonitor(config)).toMatchObject({ calls: 7, remaining: 5 });
  expect(await runMonitor(config, { dryRun: true })).toMatchObject({ calls: 5, resumed: 7 });
  expect(await runMonitor(config)).toMatchObject({ calls: 5, resumed: 7, answered: 12, remaining: 0 });
  expect(calls).toHaveLength(12);
});

it('needs a key to ask, and none to count', async () => {
  const { config, database, calls } = await setUp(['a', 'b']);
  const [a, b] = config.assistants;
  const locked = { ...config, assistants: [{ ...a, apiKeyEnv: 'MADE_UP_KEY' }] };
  expect(await runMonitor(locked, { dryRun: true, env: {} })).toMatchObject({ calls: 6, maxCalls: 18 });
  await expect(runMonitor(locked, { env: {} })).rejects.toThrow(/No assistant can be asked.*MADE_UP_KEY/);
  expect([existsSync(database), calls]).toEqual([false, []]);
  const summary = await runMonitor({ ...locked, assistants: [...locked.assistants, b] }, { env: {} });
  expect(summary).toMatchObject({ answered: 6, failed: 6, calls: 6 });
});

it('stops asking when an answer cannot be stored', async () => {
  const breakStore = () => {
    new Sqlite(database).exec('alter table answerwright_answers rename to moved');
    return 'Made up.';
  };
  const { config, database, calls } = await setUp(['a', 'b'], breakStore, { concurrency: 1 });
  await expect(runMonitor(config)).rejects.toThrow('monitor.db cannot be used');
  expect(calls).toHaveLength(1);
});

it.each([
  [{ apiKey: 'sk-secret' }, 'monitor.assistants[0].apiKey: keys do not belong in the config.'],
  [{ apiKeyEnv: 'sk-secret' }, 'apiKeyEnv: expected the name of an environment variable'],
  [{ baseURL: 'http://me:secret@127.0.0.1/v1' }, 'baseURL: a URL cannot hold credentials.'],
  [{ baseURL: undefined }, 'baseURL: an openai-compatible assistant needs its address'],
  [{ baseUrl: 'secret' }, 'Did you mean'],
  [{ name: 'b' }, 'monitor.assistants[1]: “b” is listed twice.'],
])('refuses an assistant with %o', async (fields, expected) => {
  const { config } = await setUp(['a', 'b']);
  Object.assign(config.assistants[0], fields);
  const { message } = await runMonitor(config).catch((error) => error);
  expect(message).toContain(expected);
  expect(message).not.toContain('secret');
});
