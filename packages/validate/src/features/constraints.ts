import { isFilled, isReference, type Item, type Value, valuesOf } from '../graph.js';
import { shortName } from '../vocabulary/vocabulary.js';
import type { Constraint } from './feature.js';

/** A need such as `a|b.c`, taken apart. */
export interface Need {
  names: string[];
  paths: { property: string; rest: string }[];
}

const parsed = new Map<string, Need>();

export function parseNeed(written: string): Need {
  let need = parsed.get(written);
  if (!need) {
    const names = written.split('|');
    const paths = names.map((name) => {
      const [property = '', ...rest] = name.split('.');
      return { property, rest: rest.join('.') };
    });
    parsed.set(written, (need = { names, paths }));
  }
  return need;
}

/** Whether any of `a|b.c` has a value. What lies behind a reference or in computed parts is taken to be there. */
export function has(item: Item, need: string): boolean {
  return meets(item, parseNeed(need));
}

/** `has` for a need that is already parsed. */
export function meets(item: Item, { paths }: Need): boolean {
  return paths.some(({ property, rest }) =>
    item.properties.get(property)?.values.some(rest ? (value) => isFilled(value) && leadsTo(value, rest) : isFilled),
  );
}

/** Text in place of an item is that item's name. */
function leadsTo({ item, text }: Value, path: string): boolean {
  return item ? item.open || isReference(item) || has(item, path) : text === undefined || path === 'name';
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
