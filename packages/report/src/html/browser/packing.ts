/**
 * JSON data with each distinct value stored once; the last entry is the whole. A list is `[-1, …items]` and an object
 * is `[keys, …values]`, where each number is the index of an earlier entry.
 */
export type Packed = (string | number | boolean | null | number[])[];

const LIST = -1;

export function pack(data: object): Packed {
  const entries: Packed = [];
  const indexes = new Map<string, number>();

  function add(value: unknown): number {
    const entry = entryOf(value);
    const key = JSON.stringify(entry);
    const index = indexes.get(key) ?? entries.push(entry) - 1;
    indexes.set(key, index);
    return index;
  }
  function entryOf(value: unknown): Packed[number] {
    if (Array.isArray(value)) return [LIST, ...value.map(add)];
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') return value;
    if (!value) return null;
    const fields = Object.entries(value).filter(([, field]) => field !== undefined);
    return [add(fields.map(([key]) => key)), ...fields.map(([, field]) => add(field))];
  }
  add(data);
  return entries;
}

export function unpack(entries: Packed): unknown {
  const values: unknown[] = [];
  for (const entry of entries) {
    if (!Array.isArray(entry)) {
      values.push(entry);
      continue;
    }
    const items = entry.slice(1).map((index) => values[index]);
    const keys = values[entry[0] ?? LIST] as string[] | undefined;
    values.push(keys ? Object.fromEntries(keys.map((key, at) => [key, items[at]])) : items);
  }
  return values.at(-1);
}
