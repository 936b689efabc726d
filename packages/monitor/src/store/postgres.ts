import { importPeers } from '@answerwright/core/internal';
import { Kysely, PostgresDialect, sql } from 'kysely';
import type { Address } from './address.js';
import type { Connection, Database } from './connection.js';

/** Advisory locks are named by two numbers. The first spells “answ”. */
const LOCKS = 0x616e7377;
const WRITING = 1;
const RUNNING = 2;

export async function connectPostgres({ target }: Address): Promise<Connection> {
  const { default: pg } = await importPeers('A PostgreSQL database', ['pg'], () => import('pg'));
  // One connection that never idles out, because the lock of a run lasts as long as its session.
  const pool = new pg.Pool({
    max: 1,
    idleTimeoutMillis: 0,
    allowExitOnIdle: true,
    Client: class extends pg.Client {
      constructor() {
        // Set on the pool, this limit would also apply to waiting for one's turn.
        super({ connectionString: target, keepAlive: true, connectionTimeoutMillis: 15_000 });
        // A dropped connection fails the query in hand. Unheard, its event would also end the process.
        this.on('error', () => undefined);
      }
    },
  });
  pool.on('error', () => undefined);
  const db: Database = new Kysely({ dialect: new PostgresDialect({ pool }) });

  return {
    dialect: 'postgres',
    read: (work) => work(db),
    write: (work) =>
      db
        .transaction()
        .setIsolationLevel('read committed')
        .execute(async (transaction) => {
          await sql`select pg_advisory_xact_lock(${LOCKS}, ${WRITING})`.execute(transaction);
          return work(transaction);
        }),
    async hasTable(within, table) {
      // `to_regclass` reads a cache, which can miss a table that was made while we waited for the lock.
      const query = sql`select 1 from pg_tables where tablename = ${table} and schemaname = any(current_schemas(false))`;
      return (await query.execute(within)).rows.length > 0;
    },
    async tryLock() {
      const { rows } = await sql<{ held: boolean }>`select pg_try_advisory_lock(${LOCKS}, ${RUNNING}) held`.execute(db);
      return rows[0]?.held === true;
    },
    close: () => db.destroy(),
  };
}
