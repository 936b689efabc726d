import { isData, valuesOf } from './clean.js';
import { expected } from './fail.js';
import type { Built, Input, Types } from './input.js';
import type { TypeName } from './leaves.js';
import { build } from './shape.js';

/** A node of any schema.org type or types. Values are cleaned as in every builder, but nothing is required. */
export function thing<const T extends Types<TypeName>>(type: T, input: NoInfer<Input<T>>): Built<T> {
  const [name] = valuesOf(type);
  if (typeof name !== 'string' || !name) return expected('@type', 'the name of a schema.org type', name);
  return build({ type: name }, isData(input) ? { ...input, '@type': type } : input);
}
