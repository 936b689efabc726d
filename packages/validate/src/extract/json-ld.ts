import type { Range } from '@answerwright/core';
import { type DataPath, excerpt, isRecord, nearest } from '@answerwright/core/internal';
import { addValue, createItem, isReference, type Item, type Value, type Where } from '../graph.js';
import type { Problem } from '../problem.js';
import { properties } from '../vocabulary/vocabulary.js';
import { type Context, extendContext, NO_CONTEXT, resolveTerm, SCHEMA_CONTEXT } from './context.js';

/** What the readers of all syntaxes fill. */
export interface Extraction {
  /** Every item, in the order written. */
  items: Item[];
  problems: Problem[];
}

/** Stands for a value that code computes. As a key, it stands for a spread of unknown properties. */
export const COMPUTED = '\0computed';

/** Finds the name or the value at a path of the data. */
export type Locate = (path: DataPath, part: 'key' | 'value') => Range | undefined;

/** Real markup stays under 20 levels. */
export const MAX_DEPTH = 100;

export const TEMPLATE = /\{\{|\{%|<%|<\?(?:php|=)|\$\{/;

/** A path that shares its start with its parent's, since one is made for every value and few are ever read. */
type Trail = { key: string | number; up: Trail; depth: number } | undefined;

const step = (up: Trail, key: string | number): Trail => ({ key, up, depth: (up?.depth ?? 0) + 1 });

/** Reads one JSON-LD value: an object, an array or a `@graph`. */
export function readJsonLd(data: unknown, locate: Locate, into: Extraction): void {
  const ancestors = new Set<object>();
  const seen = new Map<object, Item | undefined>();

  function where(trail: Trail, part: 'key' | 'value'): Where {
    return () => {
      const path = [];
      for (let at = trail; at; at = at.up) path.unshift(at.key);
      return locate(path, part);
    };
  }

  function guard(value: object, trail: Trail, parent: Item['parent']): boolean {
    const place = { at: where(trail, 'key'), item: parent?.item, property: parent?.property };
    if (ancestors.has(value)) {
      into.problems.push({
        code: 'cycle',
        message: 'The data contains itself, so it cannot be written as JSON.',
        help: 'Give the item an "@id", and refer to it with {"@id": …}.',
        ...place,
      });
    } else if ((trail?.depth ?? 0) > MAX_DEPTH) {
      into.problems.push({ ...tooDeep(place.at), ...place });
    } else return true;
    return false;
  }

  function each(
    value: unknown,
    trail: Trail,
    parent: Item['parent'],
    read: (entry: unknown, at: Trail, index?: number) => void,
  ): void {
    if (!Array.isArray(value)) return read(value, trail);
    if (!guard(value, trail, parent)) return;
    ancestors.add(value);
    value.forEach((entry, index) => each(entry, step(trail, index), parent, (inner, at) => read(inner, at, index)));
    ancestors.delete(value);
  }

  function readRoots(value: unknown, trail: Trail, context: Context | undefined): void {
    each(value, trail, undefined, (entry, at) => {
      if (isRecord(entry)) readNode(entry, at, context, undefined);
      else if (entry !== COMPUTED && entry !== null && entry !== undefined) {
        const message = `JSON-LD holds objects, but this is ${typeof entry === 'string' ? 'a string' : 'a bare value'}.`;
        into.problems.push({
          code: 'invalid-json',
          message,
          help: 'Write an object with "@context" and "@type", and serialise it only once.',
          at: where(at, 'value'),
        });
      }
    });
  }

  function contextOf(node: Record<string, unknown>, trail: Trail, outer: Context | undefined): Context {
    if (node['@context'] === COMPUTED) return outer ?? NO_CONTEXT;
    if ('@context' in node) {
      const at = where(step(trail, '@context'), 'value');
      return extendContext(outer ?? NO_CONTEXT, node['@context'], (url) => {
        const mistyped =
          nearest(url.replace(/\/$/, ''), ['https://schema.org'], 0.15) ?? (/schema\.org/i.test(url) || !url.trim());
        const message = `The context “${excerpt(url)}” is not schema.org’s${mistyped ? '' : ' and is never fetched, so its terms are not checked'}.`;
        into.problems.push({
          code: mistyped ? 'missing-context' : 'remote-context',
          message,
          help: 'For schema.org, write "@context": "https://schema.org".',
          at,
          property: '@context',
        });
      });
    }
    if (outer) return outer;
    if (!(COMPUTED in node) && !String(node['@type']).includes('://')) {
      into.problems.push({
        code: 'missing-context',
        message: 'The JSON-LD has no "@context", so its terms mean nothing.',
        help: 'Add "@context": "https://schema.org".',
        at: opening(trail),
        property: '@context',
      });
    }
    return SCHEMA_CONTEXT;
  }

  function opening(trail: Trail): Where {
    return () => {
      const start = where(trail, 'value')()?.start;
      return start === undefined ? undefined : { start, end: start + 1 };
    };
  }

  function readNode(
    node: Record<string, unknown>,
    trail: Trail,
    outer: Context | undefined,
    parent: Item['parent'],
  ): Item | undefined {
    if (!guard(node, trail, parent)) return undefined;
    if (seen.has(node)) return seen.get(node);
    ancestors.add(node);
    const context = contextOf(node, trail, outer);
    const item = createItem('json-ld', opening(trail), parent);
    seen.set(node, item);
    const isContainer = !('@type' in node) && ('@graph' in node || Object.keys(node).join() === '@context');
    if (!isContainer) into.items.push(item);
    item.open = context.opaque || !context.schema;

    for (const [key, value] of Object.entries(node)) {
      const name = resolveTerm(context, key);
      const at = step(trail, key);
      if (key === COMPUTED) item.open = true;
      else if (name === '@graph' || name === '@included') readRoots(value, at, context);
      else if (name === '@id') item.id = typeof value === 'string' && value && value !== COMPUTED ? value : undefined;
      else if (name === '@type') readTypes(item, value, at, context);
      else if (name === '@reverse') item.open = true;
      else if (name && !name.startsWith('@') && (!context.opaque || properties().has(name)))
        readProperty(item, name, value, at, context);
      if (name === '@id' && value === COMPUTED) item.open = true;
    }
    if (item.types[0] && !isReference(item)) item.at = item.types[0].at;
    ancestors.delete(node);
    return item;
  }

  function readTypes(item: Item, value: unknown, trail: Trail, context: Context): void {
    each(value, trail, item.parent, (type, at) => {
      if (typeof type !== 'string' || !type) return;
      const name = type === COMPUTED || TEMPLATE.test(type) ? undefined : resolveTerm(context, type);
      if (name) item.types.push({ name, at: where(at, 'value') });
      else item.open = true;
    });
  }

  function readProperty(
    item: Item,
    property: string,
    value: unknown,
    trail: Trail,
    context: Context,
    keyAt = where(trail, 'key'),
  ): void {
    each(value, trail, { item, property, index: undefined }, (written, at, index) => {
      const entry = written instanceof Date || written instanceof URL ? written.toJSON() : written;
      const add = (found: Omit<Value, 'at'>): void =>
        addValue(item, property, keyAt, { ...found, at: where(at, 'value') });
      if (typeof entry === 'string') add(entry === COMPUTED || TEMPLATE.test(entry) ? {} : { text: entry.trim() });
      else if (typeof entry === 'number' || typeof entry === 'boolean' || typeof entry === 'bigint')
        add({ text: String(entry) });
      else if (isRecord(entry)) {
        const wrapper = ['@value', '@list', '@set'].find((keyword) => keyword in entry);
        if (!wrapper) add({ item: readNode(entry, at, context, { item, property, index }) });
        else if (guard(entry, at, item.parent)) {
          ancestors.add(entry);
          readProperty(item, property, entry[wrapper], step(at, wrapper), context, keyAt);
          ancestors.delete(entry);
        }
      }
    });
  }

  readRoots(data, undefined, undefined);
}

export function tooDeep(at: Where): Problem {
  return {
    code: 'too-deep',
    message: `The data is nested more than ${MAX_DEPTH} levels deep, so it is not read further.`,
    help: 'List the items side by side, and join them by "@id".',
    at,
  };
}
