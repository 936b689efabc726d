import { expected, fail } from './fail.js';
import { isoDate, isoDuration } from './time.js';

export type Data = Record<string, unknown>;

export const CONTEXT = 'https://schema.org';

const DATE_KEY = /^date[A-Z]|Date$|^(expires|lastReviewed|valid(From|Through|Until)|priceValidUntil)$/;
/** These take a date and no time. */
const DAY_KEY = /^(birth|death|founding|dissolution|release)Date$|alidUntil|lastReviewed/;
const DURATION_KEY = /^(duration|timeRequired|(cook|prep|total|perform)Time)$/;

export function isData(value: unknown): value is Data {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A property's values, whether it has none, one or several. */
export function valuesOf(value: unknown): unknown[] {
  return [value ?? []].flat();
}

/** Another vocabulary's context changes what its node means, so only schema.org's may be dropped. */
export function isSchemaContext(key: string, value: unknown): boolean {
  return key === '@context' && typeof value === 'string' && /^https?:\/\/schema\.org\/?$/.test(value);
}

/** Copies a value as plain JSON, with dates and durations in ISO 8601. Whatever is empty becomes `undefined`. */
export function clean(value: unknown, path: string, key = '', ancestors: unknown[] = []): unknown {
  if (value === null || value === undefined || isSchemaContext(key, value)) return undefined;
  if (value instanceof URL) return value.href;
  if (value instanceof Date) {
    if (Number.isNaN(+value)) fail(path, 'is an invalid Date');
    return isoDate(value.toISOString().slice(0, DAY_KEY.test(key) ? 10 : undefined), path);
  }
  if (
    typeof value === 'string' ||
    typeof value === 'boolean' ||
    (typeof value === 'number' && Number.isFinite(value))
  ) {
    const text = String(value);
    if (!text.trim()) return undefined;
    if (DATE_KEY.test(key)) return isoDate(text, path);
    return DURATION_KEY.test(key) ? isoDuration(text, path) : value;
  }
  if (typeof value !== 'object') expected(path, 'a JSON value', value);
  if (ancestors.includes(value)) fail(path, 'contains itself; refer to it by @id');
  const inside = [...ancestors, value];
  if (Array.isArray(value)) {
    const items = value.flatMap((item, index) => clean(item, `${path}[${index}]`, key, inside) ?? []);
    return items.length > 0 ? items : undefined;
  }
  const given = Object.entries(value);
  const kept = given
    .map(([name, item]) => [name, clean(item, `${path}.${name}`, name, inside)] as const)
    .filter(([, item]) => item !== undefined);
  // A bare `{ '@type': 'LikeAction' }` says something. A node whose properties were all empty does not.
  const meaningful = kept.some(([name]) => name !== '@type' || given.every(([other]) => other[0] === '@'));
  return meaningful ? Object.fromEntries(kept) : undefined;
}
