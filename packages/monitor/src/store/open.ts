import { UsageError } from '@answerwright/core';
import { isRecord, reasonOf } from '@answerwright/core/internal';
import type { Address } from './address.js';
import type { Connection } from './connection.js';
import { migrate, versionOf } from './migrations.js';

/** Connects, and sets up or upgrades the tables. Every failure, then or later, names the database and its cause. */
export async function openDatabase(address: Address, create: boolean): Promise<Connection> {
  const { connection, version } = await inspectDatabase(address, create);
  try {
    if (version === 0 && !create)
      throw new UsageError(`${address.name} holds no answers. Run \`answerwright monitor run\` to store some first.`);
    await migrate(connection, address.name, version);
    return connection;
  } catch (thrown) {
    await connection.close();
    throw thrown;
  }
}

/** Connects and reads the version, without writing. */
export async function inspectDatabase(
  address: Address,
  create: boolean,
): Promise<{ connection: Connection; version: number }> {
  const explained = async <Result>(work: () => Promise<Result>): Promise<Result> => {
    try {
      return await work();
    } catch (thrown) {
      throw thrown instanceof UsageError ? thrown : new UsageError(explain(thrown, address));
    }
  };
  const plain = await explained(async () =>
    address.dialect === 'sqlite'
      ? (await import('./sqlite.js')).connectSqlite(address, create)
      : (await import('./postgres.js')).connectPostgres(address),
  );
  let closing: Promise<void> | undefined;
  const whileOpen = <Result>(work: () => Promise<Result>): Promise<Result> =>
    closing ? Promise.reject(new UsageError(`${address.name} was closed.`)) : explained(work);
  const connection: Connection = {
    ...plain,
    read: (work) => whileOpen(() => plain.read(work)),
    write: (work) => whileOpen(() => plain.write(work)),
    tryLock: () => whileOpen(() => plain.tryLock()),
    close: () => (closing ??= plain.close()),
  };
  try {
    return { connection, version: await connection.read((db) => versionOf(connection, db, address.name)) };
  } catch (thrown) {
    await connection.close();
    throw thrown;
  }
}

function explain(thrown: unknown, { name }: Address): string {
  const code = isRecord(thrown) && typeof thrown.code === 'string' ? thrown.code : '';
  if (code === 'SQLITE_NOTADB') return `${name} is not a SQLite database. It was left as it is; name another file.`;
  if (code.startsWith('SQLITE_CORRUPT')) return `${name} is damaged. Restore it from a copy, or name another file.`;
  // A refused connection to a host with several addresses has a code and no message.
  return `The database ${name} cannot be used: ${reasonOf(thrown) || code}`;
}
