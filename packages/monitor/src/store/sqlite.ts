import { mkdirSync, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { UsageError } from '@answerwright/core';
import { isRecord } from '@answerwright/core/internal';
import { Kysely, sql, SqliteDialect } from 'kysely';
import Sqlite from 'libsql';
import type { Address } from './address.js';
import type { Connection, Database } from './connection.js';

/** How long to wait for another process's write, such as a large import. */
const BUSY_TIMEOUT = 120_000;

let queue: Promise<unknown> = Promise.resolve();

/** SQLite waits for a lock by blocking the thread, so two stores of one process must never wait for each other. */
function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  const result = queue.then(work);
  queue = result.catch(() => undefined);
  return result;
}

/** Opens a file. It keeps the rollback journal: with a write-ahead log, a copy of the one file could lack answers. */
export function connectSqlite({ target, name }: Address, create: boolean): Connection {
  const stats = statSync(target, { throwIfNoEntry: false });
  if (stats && !stats.isFile()) throw new UsageError(`${name} is not a file. Give the path of a SQLite database.`);
  if (!stats && !create)
    throw new UsageError(`${name}: no such database. Run \`answerwright monitor run\` to store some answers first.`);
  mkdirSync(dirname(target), { recursive: true });
  const file = new Sqlite(target);
  file.exec(`pragma busy_timeout = ${BUSY_TIMEOUT}`);
  const db: Database = new Kysely({ dialect: new SqliteDialect({ database: file }) });
  let lock: Sqlite.Database | undefined;

  return {
    dialect: 'sqlite',
    read: (work) => inTurn(() => work(db)),
    write: (work) =>
      inTurn(async () => {
        // Kysely's own transactions are deferred, and those fail rather than wait when a read turns into a write.
        file.exec('begin immediate');
        try {
          const result = await work(db);
          file.exec('commit');
          return result;
        } finally {
          if (file.inTransaction) file.exec('rollback');
        }
      }),
    hasTable: async (within, table) =>
      (await sql`select 1 from sqlite_master where name = ${table}`.execute(within)).rows.length > 0,
    tryLock() {
      // An open transaction on an empty file is a lock that the system frees when its process dies.
      lock ??= new Sqlite(`${realpathSync(target)}.lock`);
      try {
        lock.exec('pragma journal_mode = memory; begin immediate');
        return Promise.resolve(true);
      } catch (thrown) {
        if (isRecord(thrown) && thrown.code === 'SQLITE_BUSY') return Promise.resolve(false);
        throw thrown;
      }
    },
    close: () =>
      inTurn(() => {
        lock?.close();
        file.close();
        return Promise.resolve();
      }),
  };
}
