import { CONTEXT, type Data, isData, valuesOf } from './clean.js';
import { expected, fail } from './fail.js';
import type { Field } from './shape.js';

/** Leaves text as it is, for properties where text is a whole value. */
export function orText(field: Field): Field {
  return (value, path) => (typeof value === 'string' ? value : field(value, path));
}

function matching(pattern: RegExp, kind: string): Field {
  return (value, path) => (!isData(value) && pattern.test(String(value)) ? value : expected(path, kind, value));
}

export const amount = matching(
  /^\d+(\.\d+)?(e-\d+)?$/,
  'a number, zero or more, with a dot for decimals and no symbol',
);
export const count = matching(/^\d+$/, 'a whole number, zero or more');
export const currency = matching(/^[A-Z]{3}$/, 'an ISO 4217 code such as USD');

export function between(least: number, most: number): Field {
  return (value, path) =>
    Number(value) >= least && Number(value) <= most ? value : expected(path, `from ${least} to ${most}`, value);
}

/** A member of a schema.org enumeration, by its short name or its URL. The URL is written. */
export function member(...names: string[]): Field {
  return (value, path) => {
    if (isData(value)) return value;
    const name = String(value).replace(/^https?:\/\/schema\.org\//, '');
    return names.includes(name) ? `${CONTEXT}/${name}` : expected(path, `one of ${names.join(', ')}`, value);
  };
}

export function requireOrder(node: Data, path: string, low: string, high: string): void {
  if (Number(node[low]) > Number(node[high])) fail(`${path}.${high}`, `cannot be less than ${low}`);
}

export function requireDateOrder(node: Data, path: string, first: string, last: string): void {
  const [start, end] = [node[first], node[last]];
  if (typeof start !== 'string' || typeof end !== 'string') return;
  const zoned = [start, end].every((date) => /T[^T]*[Z+-]/.test(date));
  // Without two offsets the instants are unknown, so only what both spell out is compared.
  const length = Math.min(start.length, end.length, 10);
  const reversed = zoned ? Date.parse(start) > Date.parse(end) : start.slice(0, length) > end.slice(0, length);
  if (reversed) fail(`${path}.${last}`, `cannot be before ${first}`);
}

/** Makes a property a list whose nodes are numbered from 1, unless they bring a position. */
export function number(node: Data, key: string): void {
  node[key] = valuesOf(node[key]).map((item, index) =>
    isData(item) && '@type' in item ? { ...item, position: item.position ?? index + 1 } : item,
  );
}
