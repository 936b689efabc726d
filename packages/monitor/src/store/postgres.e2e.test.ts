import { openStore } from '@answerwright/monitor';
import { expect, it } from 'vitest';
import { freePort, PASSWORD, postgresCluster, queryPostgres } from '../../../../test-fixtures/postgres.js';
import { madeUp, testStore } from '../../../../test-fixtures/store.js';

const createDatabase = postgresCluster();

testStore(createDatabase, queryPostgres);

it('refuses to truncate', async () => {
  const database = await createDatabase();
  const store = await openStore(database);
  await store.add([madeUp()]).finally(() => store.close());
  await expect(queryPostgres(database, 'truncate answerwright_answers')).rejects.toThrow('cannot be changed');
});

it('outlives a dropped connection', async () => {
  const database = await createDatabase();
  const store = await openStore(database);
  await queryPostgres(
    database,
    'select pg_terminate_backend(pid, 10000) from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()',
  );
  expect(await store.add([madeUp()]).finally(() => store.close())).toBe(1);
});

it('names why it cannot connect, and never the password', async () => {
  const database = await createDatabase();
  for (const [url, cause] of [
    [database.replace(PASSWORD, `${PASSWORD}-2`), 'password authentication failed'],
    [`${database}_absent?password=${PASSWORD}`, 'does not exist'],
    [database.replace(/:\d+\//, `:${await freePort()}/`), 'ECONNREFUSED'],
  ]) {
    const { message } = await openStore(url).catch((error) => error);
    expect(message).toMatch(/^The database postgres:\/\/127\.0\.0\.1:\d+\/answers_\w+ cannot be used: /);
    expect(message).toContain(cause);
    expect(message).not.toContain(PASSWORD);
  }
});
