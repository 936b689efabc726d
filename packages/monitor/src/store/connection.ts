import type { Generated, Kysely } from 'kysely';

export interface AnswerRow {
  /** `pg` reads 64-bit integers as text. */
  id: Generated<number | string>;
  /** Unique, so that storing the same probe or the same imported line again changes nothing. */
  key: string;
  /** With `run`, which run asked. Both are null for answers that were added or imported. */
  plan: string | null;
  run: number | null;
  at: string;
  assistant: string;
  model: string;
  cluster: string;
  prompt: string;
  text: string;
  cited: string;
  retrieved: string;
  error: string | null;
}

export type Database = Kysely<{
  answerwright_answers: AnswerRow;
  answerwright_migrations: { version: number; applied_at: string };
}>;

export type Work<Result> = (db: Database) => Promise<Result>;

/** All that differs between SQLite and PostgreSQL, the DDL apart. */
export interface Connection {
  dialect: 'sqlite' | 'postgres';
  read<Result>(work: Work<Result>): Promise<Result>;
  /** One transaction, with no other writer beside it. */
  write<Result>(work: Work<Result>): Promise<Result>;
  hasTable(db: Database, name: string): Promise<boolean>;
  /** Takes the lock of runs if it is free. Closing frees it, and so does the death of the process. */
  tryLock(): Promise<boolean>;
  close(): Promise<void>;
}
