import type { Limits, Range } from '@answerwright/core';
import { type DataPath, excerpt, isRecord, nearest } from '@answerwright/core/internal';
import { addType, addValue, createItem, isReference, type Item, type Where } from '../graph.js';
import type { Problem } from '../problem.js';
import { properties } from '../vocabulary/vocabulary.js';
import { type Context, extendContext, NO_CONTEXT, resolveTerm, SCHEMA_CONTEXT } from './context.js';

/** What the readers of all syntaxes fill. */
export interface Extraction {
  readonly limits: Limits;
  /** Every item, in the order written. */
  items: Item[];
  problems: Problem[];
}

/** Stands for a value that code computes. As a key, it stands for a spread of unknown properties. */
export const COMPUTED = '\0computed';

/** Finds the name or the value at a path of the data. */
export type Locate = (path: DataPath, part: 'key' | 'value') => Range | undefined;

export const TEMPLATE = /\{\{|\{%|<%|<\?(?:php|=)|\$\{/;

const WRAPPERS = ['@value', '@list', '@set'];

/** A path that shares its start with its parent's, since one is made for every value and few are ever read. */
type Trail = { key: string | number; up: Trail; depth: number } | undefined;

const step = (up: Trail, key: string | number): Trail => ({ key, up, depth: (up?.depth ?? 0) + 1 });

function pathTo(trail: Trail): DataPath {
  const path = [];
  for (let at = trail; at; at = at.up) path.push(at.key);
  return path.reverse();
}

/** The property that values are being read into. */
interface Slot {
  item: Item;
  property: string;
  keyAt: Where;
  context: Context;
}

/** Reads one JSON-LD value: an object, an array or a `@graph`. */
export function readJsonLd(data: unknown, locate: Locate, into: Extraction): void {
  new Reader(locate, into).readRoots(data, undefined, undefined);
}

class Reader {
  readonly #ancestors: object[] = [];
  /** Code may use one object in several places. It is read once. */
  readonly #seen = new Map<object, Item>();

  constructor(
    private readonly locate: Locate,
    private readonly into: Extraction,
  ) {}

  readRoots(value: unknown, trail: Trail, context: Context | undefined): void {
    if (Array.isArray(value)) {
      if (!this.#enter(value, trail, undefined)) return;
      value.forEach((entry, index) => this.readRoots(entry, step(trail, index), context));
      this.#ancestors.pop();
    } else if (isRecord(value)) this.#readNode(value, trail, context, undefined);
    else if (value !== COMPUTED && value !== null && value !== undefined) {
      this.into.problems.push({
        code: 'invalid-json',
        message: `JSON-LD holds objects, but this is ${typeof value === 'string' ? 'a string' : 'a bare value'}.`,
        help: 'Write an object with "@context" and "@type", and serialise it only once.',
        at: this.#where(trail, 'value'),
      });
    }
  }

  #where(trail: Trail, part: 'key' | 'value'): Where {
    return () => this.locate(pathTo(trail), part);
  }

  #opening(trail: Trail): Where {
    return () => {
      const start = this.locate(pathTo(trail), 'value')?.start;
      return start === undefined ? undefined : { start, end: start + 1 };
    };
  }

  /** Makes an object or an array the innermost ancestor, unless it is one already or lies too deep. */
  #enter(value: object, trail: Trail, holder: Pick<Slot, 'item' | 'property'> | undefined): boolean {
    const cyclic = this.#ancestors.includes(value);
    if (!cyclic && (trail?.depth ?? 0) <= this.into.limits.jsonDepth) {
      this.#ancestors.push(value);
      return true;
    }
    const at = this.#where(trail, 'key');
    this.into.problems.push({
      ...(cyclic ? cycle(at) : tooDeep(at, 'jsonDepth', this.into.limits)),
      item: holder?.item,
      property: holder?.property,
    });
    return false;
  }

  #contextOf(node: Record<string, unknown>, trail: Trail, outer: Context | undefined): Context {
    const declared = node['@context'];
    if (declared === COMPUTED) return outer ?? NO_CONTEXT;
    if (declared !== undefined) {
      return extendContext(outer ?? NO_CONTEXT, declared, (url) =>
        this.into.problems.push(foreignContext(url, this.#where(step(trail, '@context'), 'value'))),
      );
    }
    if (outer) return outer;
    const typedByUrl = [node['@type']].flat().some((type) => typeof type === 'string' && type.includes('://'));
    if (!(COMPUTED in node) && !typedByUrl) {
      this.into.problems.push({
        code: 'missing-context',
        message: 'The JSON-LD has no "@context", so its terms mean nothing.',
        help: 'Add "@context": "https://schema.org".',
        at: this.#opening(trail),
        property: '@context',
      });
    }
    return SCHEMA_CONTEXT;
  }

  #readNode(
    node: Record<string, unknown>,
    trail: Trail,
    outer: Context | undefined,
    parent: Item['parent'],
  ): Item | undefined {
    if (!this.#enter(node, trail, parent)) return undefined;
    const item = this.#seen.get(node) ?? this.#readNewNode(node, trail, this.#contextOf(node, trail, outer), parent);
    this.#ancestors.pop();
    return item;
  }

  #readNewNode(node: Record<string, unknown>, trail: Trail, context: Context, parent: Item['parent']): Item {
    const item = createItem('json-ld', this.#opening(trail), parent);
    this.#seen.set(node, item);
    const keys = Object.keys(node);
    const isContainer = !keys.includes('@type') && (keys.includes('@graph') || keys.join() === '@context');
    if (!isContainer) this.into.items.push(item);
    item.open = context.opaque;

    for (const key of keys) {
      const name = resolveTerm(context, key);
      const value = node[key];
      const at = step(trail, key);
      if (key === COMPUTED || name === '@reverse' || (name === '@id' && value === COMPUTED)) item.open = true;
      else if (name === '@type') this.#readTypes(item, value, at, context);
      else if (name === '@id') item.id = typeof value === 'string' && value ? value : undefined;
      else if (name === '@graph' || name === '@included') this.readRoots(value, at, context);
      else if (name && !name.startsWith('@') && (!context.opaque || properties().has(name)))
        this.#readValue(value, at, { item, property: name, keyAt: this.#where(at, 'key'), context }, undefined);
    }
    item.open ||= !context.schema && item.types.length === 0;
    if (item.types[0] && !isReference(item)) item.at = item.types[0].at;
    return item;
  }

  #readTypes(item: Item, value: unknown, trail: Trail, context: Context): void {
    if (Array.isArray(value)) {
      if (!this.#enter(value, trail, item.parent)) return;
      value.forEach((entry, index) => this.#readTypes(item, entry, step(trail, index), context));
      this.#ancestors.pop();
    } else if (typeof value === 'string' && value) {
      const name = value === COMPUTED || TEMPLATE.test(value) ? undefined : resolveTerm(context, value);
      if (name) addType(item, name, this.#where(trail, 'value'));
      else item.open = true;
    }
  }

  #readValue(value: unknown, trail: Trail, slot: Slot, index: number | undefined): void {
    if (typeof value === 'string') {
      this.#add(slot, trail, undefined, value === COMPUTED || TEMPLATE.test(value) ? undefined : value.trim());
    } else if (typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint') {
      this.#add(slot, trail, undefined, String(value));
    } else if (Array.isArray(value)) {
      if (!this.#enter(value, trail, slot)) return;
      value.forEach((entry, at) => this.#readValue(entry, step(trail, at), slot, index ?? at));
      this.#ancestors.pop();
    } else if (value instanceof Date || value instanceof URL) {
      this.#readValue(value.toJSON(), trail, slot, index);
    } else if (isRecord(value)) {
      const wrapper = WRAPPERS.find((keyword) => keyword in value);
      if (!wrapper) {
        const parent = { item: slot.item, property: slot.property, index };
        this.#add(slot, trail, this.#readNode(value, trail, slot.context, parent), undefined);
      } else if (this.#enter(value, trail, slot)) {
        this.#readValue(value[wrapper], step(trail, wrapper), slot, undefined);
        this.#ancestors.pop();
      }
    }
  }

  #add(slot: Slot, trail: Trail, item: Item | undefined, text: string | undefined): void {
    addValue(slot.item, slot.property, slot.keyAt, { item, text, at: this.#where(trail, 'value') });
  }
}

function foreignContext(url: string, at: Where): Problem {
  const mistyped =
    nearest(url.replace(/\/$/, ''), ['https://schema.org'], 0.15) ?? (/schema\.org/i.test(url) || !url.trim());
  return {
    code: mistyped ? 'missing-context' : 'remote-context',
    message: `The context “${excerpt(url)}” is not schema.org’s${mistyped ? '' : ' and is never fetched, so its terms are not checked'}.`,
    help: 'For schema.org, write "@context": "https://schema.org".',
    at,
    property: '@context',
  };
}

function cycle(at: Where): Problem {
  return {
    code: 'cycle',
    message: 'The data contains itself, so it cannot be written as JSON.',
    help: 'Give the item an "@id", and refer to it with {"@id": …}.',
    at,
  };
}

export function tooDeep(at: Where, limit: 'jsonDepth' | 'nesting', limits: Limits): Problem {
  return {
    code: 'limit-exceeded',
    message: `The data is nested more than ${limits[limit]} levels deep, so it is not read further.`,
    help: `List the items side by side and join them by "@id", or raise \`limits.${limit}\`.`,
    at,
  };
}
