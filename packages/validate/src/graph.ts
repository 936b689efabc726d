import type { Range } from '@answerwright/core';
import { lineage } from './vocabulary/vocabulary.js';

/** Finds a place in the source when asked, since few places ever are. An object has none. */
export type Where = () => Range | undefined;

export type Syntax = 'json-ld' | 'microdata' | 'rdfa';

/** A property's value: an item, a literal, or neither when code or a template computes it. */
export interface Value {
  item: Item | undefined;
  text: string | undefined;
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
  /** `lineage` is the type and its ancestors, and empty for an unknown type. */
  types: { name: string; lineage: ReadonlySet<string>; at: Where }[];
  properties: Map<string, Property>;
  syntax: Syntax;
  at: Where;
  /** The item and property that it is written in. */
  parent: { item: Item; property: string; index: number | undefined } | undefined;
  /** It has a type from another vocabulary, or terms that we cannot see, so its own list of either is not complete. */
  open: boolean;
  /** For a review or a rating: the item that has it. */
  holder: Item | undefined;
  /** For a product variant: its group. */
  group: Item | undefined;
}

export function createItem(syntax: Syntax, at: Where, parent: Item['parent']): Item {
  return {
    id: undefined,
    types: [],
    properties: new Map(),
    syntax,
    at,
    parent,
    open: false,
    holder: undefined,
    group: undefined,
  };
}

export function addType(item: Item, name: string, at: Where): void {
  item.types.push({ name, lineage: lineage(name), at });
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
export function isA(item: Item, ...wanted: readonly string[]): boolean {
  return isAnyOf(item, wanted);
}

/** `isA` for a list of types. */
export function isAnyOf({ types }: Item, wanted: readonly string[]): boolean {
  return types.some((type) => wanted.some((name) => type.lineage.has(name)));
}

/** Whether an item only points at one that is described elsewhere. */
export function isReference({ id, properties }: Item): boolean {
  return id !== undefined && properties.size === 0;
}

const NONE: readonly never[] = [];

/** Empty text is no value. */
export const isFilled = ({ text }: Value): boolean => text !== '';

/** A property's values, less the empty ones. */
export function valuesOf(item: Item, property: string): readonly Value[] {
  const values = item.properties.get(property)?.values ?? NONE;
  return values.every(isFilled) ? values : values.filter(isFilled);
}

/** The items at a dotted path. */
export function itemsAt(item: Item, path: string): Item[] {
  const dot = path.indexOf('.');
  const items: Item[] = [];
  for (const value of valuesOf(item, dot < 0 ? path : path.slice(0, dot))) if (value.item) items.push(value.item);
  return dot < 0 ? items : items.flatMap((inner) => itemsAt(inner, path.slice(dot + 1)));
}

/** The first literal of a property. */
export function textAt(item: Item, property: string): string | undefined {
  return valuesOf(item, property)[0]?.text;
}
