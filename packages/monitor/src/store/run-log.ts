import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Answer } from '../answer.js';
import type { Address } from './address.js';
import type { Connection } from './connection.js';
import { inspectDatabase } from './open.js';
import { toColumns } from './rows.js';

/** How far a run has got. It is read from the answers alone, so no crash can leave the two at odds. */
export interface Progress {
  plan: string;
  run: number;
  /** Whether each stored probe was answered, by its position in the plan. */
  stored: Map<number, boolean>;
}

const fresh = (plan: string, run: number): Progress => ({ plan, run, stored: new Map() });

/** The last run of a plan if it lacks some of its `size` probes, or else the next. */
export function progressOf(connection: Connection, plan: string, size: number): Promise<Progress> {
  return connection.read(async (db) => {
    const ofPlan = db.selectFrom('answerwright_answers').where('plan', '=', plan);
    const run = (await ofPlan.select('run').orderBy('run', 'desc').limit(1).executeTakeFirst())?.run ?? 0;
    const rows = await ofPlan.select(['key', 'error']).where('run', '=', run).execute();
    if (run === 0 || rows.length >= size) return fresh(plan, run + 1);
    return { plan, run, stored: new Map(rows.map(({ key, error }) => [Number(key.split(':')[2]), error === null])) };
  });
}

/** `progressOf` for a dry run, which neither makes nor changes a database. */
export async function peekProgress(address: Address, plan: string, size: number): Promise<Progress> {
  if (address.dialect === 'sqlite' && !existsSync(address.target)) return fresh(plan, 1);
  const { connection, version } = await inspectDatabase(address, false);
  try {
    return version === 0 ? fresh(plan, 1) : await progressOf(connection, plan, size);
  } finally {
    await connection.close();
  }
}

/** Waits until no other run uses the database. */
export async function takeTurn(connection: Connection, onWait: () => void): Promise<void> {
  for (let tries = 1; !(await connection.tryLock()); tries++) {
    if (tries === 2) onWait();
    await sleep(200);
  }
}

export async function storeProbe(
  connection: Connection,
  { plan, run }: Progress,
  position: number,
  answer: Answer,
): Promise<void> {
  const row = { ...toColumns(answer), key: `${plan}:${run}:${position}`, plan, run };
  await connection.write((db) =>
    db
      .insertInto('answerwright_answers')
      .values(row)
      .onConflict((conflict) => conflict.column('key').doNothing())
      .execute(),
  );
}
