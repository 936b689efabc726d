import { clean, CONTEXT, type Data, isData } from './clean.js';
import { expected, fail } from './fail.js';
import type { Built } from './input.js';

/** Expands or checks one value of a property. */
export type Field = (value: unknown, path: string) => unknown;

/** What is known of a type. Requirements follow Google Search Central's structured-data pages of 2026-07-08. */
export interface Shape {
  type: string;
  /** The property that a bare string stands for. */
  text?: string;
  /** `'a or b'` is met by either. */
  required?: readonly string[];
  fields?: Record<string, Field>;
  /** Runs last, on our own copy of the node, for whatever involves several values. */
  finish?: (node: Data, path: string) => void;
}

export function requireProperties(node: Data, path: string, ...required: readonly string[]): void {
  for (const choices of required) {
    if (!choices.split(' or ').some((key) => key in node))
      fail(`${path}.${choices}`, 'is required and cannot be empty');
  }
}

export function isReference(value: unknown): boolean {
  return isData(value) && '@id' in value && Object.keys(value).length === 1;
}

function apply(shape: Shape, data: Data, path: string): Data {
  const node: Data = { '@type': shape.type, ...data };
  requireProperties(node, path, ...(shape.required ?? []));
  for (const [key, field] of Object.entries(shape.fields ?? {})) {
    const value = node[key];
    if (Array.isArray(value)) node[key] = value.map((item, index) => field(item, `${path}.${key}[${index}]`));
    else if (value !== undefined) node[key] = field(value, `${path}.${key}`);
  }
  shape.finish?.(node, path);
  return node;
}

/** A field that holds a node: of the shape that its `@type` names, or else of the first. */
export function part(shape: Shape, ...others: Shape[]): Field {
  return (value, path) => {
    if (typeof value === 'string' && shape.text) return apply(shape, { [shape.text]: value }, path);
    if (!isData(value)) return expected(path, `an object (${shape.type})`, value);
    if (isReference(value)) return value;
    return apply(others.find(({ type }) => type === value['@type']) ?? shape, value, path);
  };
}

/** Makes a root node. The input's type is what vouches for the result's, so the one cast is here. */
export function build<T>(shape: Shape, input: unknown): Built<T> {
  if (!isData(input)) expected(shape.type, 'an object', input);
  const data = (clean(input, shape.type) ?? { '@type': input['@type'] ?? shape.type }) as Data;
  return { '@context': CONTEXT, ...apply(shape, data, shape.type) } as Built<T>;
}
