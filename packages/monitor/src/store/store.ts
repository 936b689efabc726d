import type { Answer } from '../answer.js';
import { addressOf } from './address.js';
import type { Connection } from './connection.js';
import { openDatabase } from './open.js';
import { digest, timeOf, toAnswer, toColumns } from './rows.js';

/** The answers in a database. They can be added and read, and never changed. */
export interface Store {
  /**
   * Stores all of these or none, and resolves to how many were new. Equal answers within one call are all kept, and
   * those that an earlier call stored are not stored again.
   */
  add(answers: Iterable<Answer>): Promise<number>;
  /** The answers from `since` up to but not including `until`, oldest first. They are read a page at a time. */
  answers(range?: { since?: string | Date; until?: string | Date }): AsyncIterable<Answer>;
  close(): Promise<void>;
}

const PAGE = 250;

/** Opens a SQLite file or a `postgres://` URL. With `create: false`, a database that is not set up is an error. */
export async function openStore(database: string, { create = true }: { create?: boolean } = {}): Promise<Store> {
  const connection = await openDatabase(addressOf(database), create);
  return {
    add: (answers) => add(connection, answers),
    answers: (range = {}) => read(connection, range),
    close: () => connection.close(),
  };
}

async function add(connection: Connection, answers: Iterable<Answer>): Promise<number> {
  const seen = new Map<string, number>();
  const rows = Array.from(answers, (answer) => {
    const columns = toColumns(answer);
    const content = digest(columns);
    const occurrence = (seen.get(content) ?? 0) + 1;
    seen.set(content, occurrence);
    return { ...columns, key: `${content}:${occurrence}` };
  });
  return connection.write(async (db) => {
    let added = 0;
    for (let start = 0; start < rows.length; start += PAGE) {
      const result = await db
        .insertInto('answerwright_answers')
        .values(rows.slice(start, start + PAGE))
        .onConflict((conflict) => conflict.column('key').doNothing())
        .executeTakeFirst();
      added += Number(result.numInsertedOrUpdatedRows ?? 0);
    }
    return added;
  });
}

async function* read(
  connection: Connection,
  range: { since?: string | Date; until?: string | Date },
): AsyncGenerator<Answer> {
  const until = range.until === undefined ? undefined : timeOf(range.until, 'until');
  let after: { at: string; id: number | string } = {
    at: range.since === undefined ? '' : timeOf(range.since, 'since'),
    id: 0,
  };
  for (;;) {
    const rows = await connection.read(async (db) => {
      let page = db.selectFrom('answerwright_answers').selectAll().orderBy('at').orderBy('id').limit(PAGE);
      if (until !== undefined) page = page.where('at', '<', until);
      // Asked for `(at, id) > …` at once, SQLite would go through all the answers of that time again for each page.
      const tied = await page.where('at', '=', after.at).where('id', '>', after.id).execute();
      return tied.length > 0 ? tied : page.where('at', '>', after.at).execute();
    });
    const last = rows.at(-1);
    if (!last) return;
    after = last;
    for (const row of rows) yield toAnswer(row);
  }
}
