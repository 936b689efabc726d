import type { Range } from '@answerwright/core';
import { lineage } from './vocabulary/vocabulary.js';

/** Finds a place in the source when asked, since few places ever are. An object has none. */
export type Where = () => Range | undefined;

export type Syntax = 'json-ld' | 'microdata' | 'rdfa';

/** A property's value: an item, a literal, or neither when code or a template computes it. */
export interface Value {
  item?: Item;
  text?: string;
  at: Where;
}

export interface Property {
  /** The place of its name. */
  at: Where;
  values: Value[];
}

/** A node of structured data, whichever syntax it came in. Only schema.org's terms are kept. */
export interface Item {
  id: string | undefined;
  types: { name: string; at: Where }[];
  properties: Map<string, Property>;
  syntax: Syntax;
  at: Where;
  /** The item and property that it is written in. */
  parent: { item: Item; property: string; index: number | undefined } | undefined;
  /** It has a type from another vocabulary, or terms that we cannot see, so its own list of either is not complete. */
  open: boolean;
  /** For a review or a rating: the item that has it. */
  holder?: Item;
  /** For a product variant: its group. */
  group?: Item;
}

export function createItem(syntax: Syntax, at: Where, parent: Item['parent']): Item {
  return { id: undefined, types: [], properties: new Map(), syntax, at, parent, open: false };
}

export function addValue(item: Item, name: string, at: Where, value: Value): void {
  const property = item.properties.get(name);
  if (property) property.values.push(value);
  else item.properties.set(name, { at, values: [value] });
}

/** An item's or a property's path from its outermost item: `Product.offers[1].price`. */
export function pathOf(item: Item, property?: string): string {
  const { parent } = item;
  const own = parent
    ? `${pathOf(parent.item, parent.property)}${parent.index === undefined ? '' : `[${parent.index}]`}`
    : typeName(item);
  return property ? `${own}.${property}` : own;
}

export function typeName({ types }: Item): string {
  return types[0]?.name ?? 'item';
}

/** Whether an item is of one of these types, or of a subtype. */
export function isA({ types }: Item, ...wanted: readonly string[]): boolean {
  return types.some(({ name }) => wanted.some((type) => lineage(name).has(type)));
}

/** Whether an item only points at one that is described elsewhere. */
export function isReference({ id, properties }: Item): boolean {
  return id !== undefined && properties.size === 0;
}

/** A property's values. Empty text is no value. */
export function valuesOf(item: Item, property: string): Value[] {
  return item.properties.get(property)?.values.filter(({ text }) => text !== '') ?? [];
}

/** The items at a dotted path. */
export function itemsAt(item: Item, path: string): Item[] {
  return path
    .split('.')
    .reduce(
      (items, name) => items.flatMap((parent) => valuesOf(parent, name).flatMap((value) => value.item ?? [])),
      [item],
    );
}

/** The first literal of a property. */
export function textAt(item: Item, property: string): string | undefined {
  return valuesOf(item, property)[0]?.text;
}
