import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openStore } from '@answerwright/monitor';
import Sqlite from 'libsql';
import { expect, it } from 'vitest';
import { project, ROOT } from '../../../../test-fixtures/project.js';
import { madeUp, storedAnswers, testStore } from '../../../../test-fixtures/store.js';

async function execute(database, statement) {
  const file = new Sqlite(database);
  await Promise.resolve()
    .then(() => file.exec(statement))
    .finally(() => file.close());
}

testStore(() => join(project(), 'new folder/monitor.db'), execute);

function versionOne() {
  const copy = join(project(), 'monitor.db');
  copyFileSync(join(ROOT, 'test-fixtures/stored/monitor-v1.db'), copy);
  return copy;
}

const SAMPLE = [
  madeUp({ text: 'Made up: $24 a month.\0\ud800', at: '2026-02-01T09:00:00.000Z' }),
  madeUp(),
  madeUp(),
  madeUp({ text: '', cited: [], retrieved: [], error: 'Made up: no answer.', at: '2026-03-03T09:00:00.000Z' }),
];

it('opens a database of version 1, and knows the answers that it holds', async () => {
  const database = versionOne();
  expect(await storedAnswers(database)).toEqual(SAMPLE);
  const store = await openStore(database);
  expect(await store.add([...SAMPLE, madeUp({ text: 'New.' })])).toBe(1);
  await store.close();
});

it('lets no row be replaced', async () => {
  const database = versionOne();
  const columns = "id, key, plan, run, at, assistant, model, cluster, prompt, 'Other.', cited, retrieved, error";
  await execute(database, `replace into answerwright_answers select ${columns} from answerwright_answers`);
  expect(await storedAnswers(database)).toEqual(SAMPLE);
});

it('names what is no database, and leaves it alone', async () => {
  const folder = project({ 'notes.db': 'Some notes.\n', 'cut.db': readFileSync(versionOne()).subarray(0, 6000) });
  await expect(openStore(join(folder, 'notes.db'))).rejects.toThrow('notes.db is not a SQLite database.');
  expect(readFileSync(join(folder, 'notes.db'), 'utf8')).toBe('Some notes.\n');
  await expect(openStore(join(folder, 'cut.db'))).rejects.toThrow('cut.db is damaged.');
  await expect(openStore(folder)).rejects.toThrow('is not a file.');
});

it.each([
  'mysql://me:secret@127.0.0.1/answers',
  'postgres:/me:secret@127.0.0.1/answers',
  'postgres://me:1/secret@127.0.0.1/answers',
  'postgres://me:secret#@127.0.0.1/answers',
  'host=127.0.0.1 password=secret',
])('refuses %s without repeating it', async (database) => {
  const { message } = await openStore(database).catch((error) => error);
  expect(message).toMatch(/^The database (?:must be|URL is not valid)/);
  expect(message).not.toContain('secret');
});
