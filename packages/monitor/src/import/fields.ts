/** The names that a column or key may have, without case, spaces or punctuation. Where a file has several, the first wins. */
const NAMES = {
  assistant: [
    'assistant',
    'assistantname',
    'engine',
    'aiengine',
    'platform',
    'aiplatform',
    'provider',
    'chatbot',
    'llm',
  ],
  model: ['model', 'modelname', 'modelid', 'modelversion', 'aimodel'],
  cluster: ['cluster', 'promptcluster', 'topic', 'category', 'group'],
  prompt: ['prompt', 'prompttext', 'question', 'query', 'input'],
  text: ['answer', 'answertext', 'response', 'responsetext', 'airesponse', 'text', 'reply', 'output', 'completion'],
  at: [
    'at',
    'timestamp',
    'datetime',
    'date',
    'answeredat',
    'askedat',
    'rundate',
    'createdat',
    'created',
    'day',
    'time',
  ],
  time: ['time'],
  cited: ['cited', 'citations', 'citedurls', 'citedsources', 'citationurls', 'sources', 'sourceurls', 'urls', 'links'],
  retrieved: ['retrieved', 'retrievedurls', 'retrievedsources', 'searchresults'],
  error: ['error', 'errormessage'],
};

export type Field = keyof typeof NAMES;

/** One answer as a file has it. `place` is its first line, or its position in a JSON list. */
export interface Row {
  place: number | string;
  values: Partial<Record<Field, unknown>>;
}

export interface Fault {
  place: number | string;
  problem: string;
}

/** A fault in a row, thrown by code that does not know the row's place. */
export class RowError extends Error {}

export const plainName = (name: string): string =>
  name
    .toLowerCase()
    .replace(/\butc\b/, '')
    .replace(/[^\p{L}\d]/gu, '');

/** The position of each field among a header's names or an object's keys. */
export function fieldsAmong(names: readonly string[]): Map<Field, number> {
  const plain = names.map(plainName);
  const fields = new Map<Field, number>();
  for (const [field, known] of Object.entries(NAMES) as [Field, string[]][]) {
    const name = known.find((candidate) => plain.includes(candidate));
    if (name) fields.set(field, plain.indexOf(name));
  }
  if (fields.get('time') === fields.get('at')) fields.delete('time');
  return fields;
}

export function valuesOf(fields: ReadonlyMap<Field, number>, cells: readonly unknown[]): Row['values'] {
  return Object.fromEntries([...fields].map(([field, index]) => [field, cells[index]]));
}
