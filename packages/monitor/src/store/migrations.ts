import { UsageError } from '@answerwright/core';
import { sql } from 'kysely';
import type { Connection, Database } from './connection.js';

type Migration = (db: Database, dialect: Connection['dialect']) => Promise<void>;

const REFUSAL = `'Stored answers cannot be changed or deleted.'`;

const APPEND_ONLY = {
  sqlite: [
    ...['update', 'delete'].map(
      (change) => `create trigger answerwright_no_${change} before ${change} on answerwright_answers
        begin select raise(abort, ${REFUSAL}); end`,
    ),
    // `insert or replace` deletes without firing the trigger on deletes.
    `create trigger answerwright_no_replace before insert on answerwright_answers
      when exists (select 1 from answerwright_answers where id = new.id or key = new.key)
      begin select raise(ignore); end`,
  ],
  postgres: [
    `create or replace function answerwright_refuse() returns trigger language plpgsql
      as $$ begin raise exception ${REFUSAL}; end $$`,
    `create trigger answerwright_append_only before update or delete or truncate on answerwright_answers
      for each statement execute function answerwright_refuse()`,
  ],
};

const createAnswers: Migration = async (db, dialect) => {
  let table = db.schema
    .createTable('answerwright_answers')
    .addColumn('id', dialect === 'sqlite' ? 'integer' : 'bigserial', (column) => column.primaryKey())
    .addColumn('key', 'text', (column) => column.notNull().unique())
    .addColumn('plan', 'text')
    .addColumn('run', 'integer');
  for (const name of ['at', 'assistant', 'model', 'cluster', 'prompt', 'text', 'cited', 'retrieved'])
    table = table.addColumn(name, 'text', (column) => column.notNull());
  await table.addColumn('error', 'text').execute();
  await db.schema.createIndex('answerwright_by_time').on('answerwright_answers').columns(['at', 'id']).execute();
  await db.schema.createIndex('answerwright_by_run').on('answerwright_answers').columns(['plan', 'run']).execute();
  for (const statement of APPEND_ONLY[dialect]) await sql.raw(statement).execute(db);
};

/** A database's version is how many of these it has had. Add to the end, and never edit a released one. */
const MIGRATIONS: readonly Migration[] = [createAnswers];

/** The version of a database, which is 0 before it is set up. One from a newer release is refused. */
export async function versionOf(connection: Connection, db: Database, name: string): Promise<number> {
  if (!(await connection.hasTable(db, 'answerwright_migrations'))) return 0;
  const rows = await db.selectFrom('answerwright_migrations').select('version').execute();
  const version = Math.max(0, ...rows.map((row) => row.version));
  if (version <= MIGRATIONS.length) return version;
  throw new UsageError(
    `${name} was written by a newer release: its version is ${version}, and this one reads up to ${MIGRATIONS.length}. Update @answerwright/monitor.`,
  );
}

/** Brings a database up to date in one transaction. Kysely's `Migrator` has neither that nor a lock on SQLite. */
export async function migrate(connection: Connection, name: string, found: number): Promise<void> {
  if (found === MIGRATIONS.length) return;
  await connection.write(async (db) => {
    // Another process may have got here first.
    const version = await versionOf(connection, db, name);
    await db.schema
      .createTable('answerwright_migrations')
      .ifNotExists()
      .addColumn('version', 'integer', (column) => column.primaryKey())
      .addColumn('applied_at', 'text', (column) => column.notNull())
      .execute();
    for (const [index, migration] of MIGRATIONS.entries()) {
      if (index < version) continue;
      await migration(db, connection.dialect);
      const applied = { version: index + 1, applied_at: new Date().toISOString() };
      await db.insertInto('answerwright_migrations').values(applied).execute();
    }
  });
}
