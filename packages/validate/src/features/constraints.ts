import { isReference, type Item, valuesOf } from '../graph.js';
import { shortName } from '../vocabulary/vocabulary.js';
import type { Constraint } from './feature.js';

/** Whether any of `a|b.c` has a value. What lies behind a reference or in computed parts is taken to be there. */
export function has(item: Item, need: string): boolean {
  if (!need.includes('|') && !need.includes('.'))
    return item.properties.get(need)?.values.some(({ text }) => text !== '') ?? false;
  return need.split('|').some((path) => {
    const [first = '', ...rest] = path.split('.');
    if (rest.length === 0) return has(item, first);
    return valuesOf(item, first).some(({ item: inner, text }) =>
      inner ? inner.open || isReference(inner) || has(inner, rest.join('.')) : text === undefined || rest[0] === 'name',
    );
  });
}

/** Whether a property has this value, by its short name or its URL. */
export function is(item: Item, property: string, value: string): boolean {
  return valuesOf(item, property).some(
    ({ text, item: inner }) => shortName(text ?? inner?.id ?? '').toLowerCase() === value.toLowerCase(),
  );
}

/** A constraint on each literal of a property. */
export function each(property: string, needs: string, test: (text: string) => boolean): Constraint {
  return {
    property,
    needs,
    test: (item) => valuesOf(item, property).every(({ text }) => text === undefined || test(text)),
  };
}

export function oneOf(property: string, list: string): Constraint {
  const allowed = list.split(/, ?| (?=[A-Z])/);
  return each(property, `${property} to be one of ${allowed.join(', ')}`, (text) => allowed.includes(shortName(text)));
}

export function atLeast(count: number, property: string): Constraint {
  const test = (item: Item): boolean => {
    const values = valuesOf(item, property);
    return (
      values.length === 0 ||
      values.length >= count ||
      values.some(({ text, item: inner }) => text === undefined && !inner)
    );
  };
  return { property, needs: `${count} or more values of ${property}`, test };
}

export function atMost(count: number, property: string): Constraint {
  return {
    property,
    needs: `at most ${count} ${count === 1 ? 'value' : 'values'} of ${property}`,
    test: (item) => valuesOf(item, property).length <= count,
  };
}

export function notBoth(property: string, other: string): Constraint {
  return {
    property,
    needs: `${property} or ${other.replaceAll('|', ' and ')}, but not both`,
    test: (item) => !has(item, property) || !has(item, other),
  };
}

export function wholeNumber(property: string, from = 0): Constraint {
  return each(
    property,
    `${property} to be a whole number from ${from}`,
    (text) => /^\d+$/.test(text) && Number(text) >= from,
  );
}

export function lenient(constraint: Constraint): Constraint {
  return { ...constraint, lenient: true };
}

export const COUNTRY = (property: string): Constraint =>
  each(property, `${property} as a two-letter country code`, (text) => /^[A-Z]{2}$/i.test(text));
