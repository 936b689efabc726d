import { openStore } from '@answerwright/monitor';
import { expect, it, onTestFinished } from 'vitest';

export const madeUp = (fields = {}) => ({
  assistant: 'made-up',
  model: 'made-up-1',
  cluster: 'pricing',
  prompt: 'How much does Tidewater cost?',
  text: 'The Team plan costs $29 a month.',
  at: '2026-03-02T09:00:00.000Z',
  cited: ['https://tidewater.example/pricing'],
  retrieved: ['https://tidewater.example/blog/launch'],
  ...fields,
});

export async function storedAnswers(database, range = undefined) {
  const store = await openStore(database, { create: false });
  const answers = [];
  for await (const answer of store.answers(range)) answers.push(answer);
  await store.close();
  return answers;
}

/** What every database must do. `create` gives an empty one, and `execute` runs SQL on it past the store. */
export function testStore(create, execute) {
  async function opened(answers = []) {
    const database = await create();
    const store = await openStore(database);
    onTestFinished(() => store.close());
    await store.add(answers);
    return { database, store };
  }

  it('gives back answers and failures in time order, within a range', async () => {
    const first = madeUp({ at: '2026-03-01T00:00:00.000Z' });
    const failed = madeUp({ text: '', cited: [], retrieved: [], error: 'No answer within 50 ms.' });
    const last = madeUp({ at: '2026-03-03T00:00:00.000Z' });
    const { database } = await opened([last, failed, { ...first, at: '2026-03-01T02:00:00+02:00' }]);
    expect(await storedAnswers(database)).toStrictEqual([first, failed, last]);
    expect(await storedAnswers(database, { since: '2026-03-01', until: '2026-03-03' })).toEqual([first, failed]);
    expect(await storedAnswers(database, { since: new Date('2026-03-02') })).toEqual([failed, last]);
  });

  it('keeps any text whole', async () => {
    const texts = ['a\0b', '\ud800 \udc00', '\uFDD00041', '\uFEFF🌊\r\n', "'); drop table x; -- \\u0000 $1 ?", '007'];
    const answers = texts.map((text) =>
      madeUp({ assistant: text, model: text, cluster: text, prompt: text, text, error: text, cited: [text] }),
    );
    answers.push(madeUp({ text: 'Tides 🌊 rise. '.repeat(400_000) }));
    const { database } = await opened(answers);
    expect(await storedAnswers(database)).toEqual(answers);
  });

  it('reads page by page, and loses nothing among equal times', async () => {
    const answers = Array.from({ length: 1100 }, (_, index) =>
      madeUp({ text: String(index), at: `2026-03-0${1 + Math.floor(index / 400)}T00:00:00.000Z` }),
    );
    const { store } = await opened(answers);
    const late = madeUp({ at: '2026-04-01T00:00:00.000Z' });
    const read = [];
    for await (const answer of store.answers()) if (read.push(answer) === 1) await store.add([late]);
    expect(read).toEqual([...answers, late]);
  });

  it('keeps equal samples of one batch, and adds nothing for the same batch again', async () => {
    const { database, store } = await opened();
    expect(await store.add([madeUp(), madeUp()])).toBe(2);
    expect(await store.add([madeUp(), madeUp()])).toBe(0);
    expect(await store.add([madeUp({ text: 'New.' }), madeUp(), madeUp(), madeUp()])).toBe(2);
    expect(await storedAnswers(database)).toHaveLength(4);
  });

  it('stores nothing of a batch with a bad time', async () => {
    const { database, store } = await opened();
    await expect(store.add([madeUp(), madeUp({ at: 'soon' })])).rejects.toThrow('at: “soon” is not a time.');
    expect(await storedAnswers(database)).toEqual([]);
  });

  it.each(["update answerwright_answers set text = ''", 'delete from answerwright_answers'])(
    'refuses: %s',
    async (statement) => {
      const { database } = await opened([madeUp()]);
      await expect(execute(database, statement)).rejects.toThrow('Stored answers cannot be changed or deleted.');
      expect(await storedAnswers(database)).toEqual([madeUp()]);
    },
  );

  it('is set up and written by several at once', async () => {
    const database = await create();
    const adding = ['a', 'b', 'c', 'd'].map(async (text) => {
      const store = await openStore(database);
      await store.add([madeUp({ text }), madeUp()]).finally(() => store.close());
    });
    await Promise.all(adding);
    expect(await storedAnswers(database)).toHaveLength(5);
  });

  it('refuses a database from a newer release', async () => {
    const { database } = await opened();
    await execute(database, "insert into answerwright_migrations values (99, '2030-01-01')");
    await expect(openStore(database)).rejects.toThrow(/newer release: its version is 99.*Update @answerwright/);
  });

  it('sets nothing up for a reader', async () => {
    await expect(storedAnswers(await create())).rejects.toThrow('Run `answerwright monitor run` to store some');
  });

  it('says so when it is used after closing', async () => {
    const { store } = await opened();
    await store.close();
    await expect(store.add([madeUp()])).rejects.toThrow('was closed.');
  });
}
