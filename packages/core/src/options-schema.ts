import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import type { Rule } from './rule.js';

/** The part of a JSON Schema that describes a rule's options. */
export interface OptionsJsonSchema {
  properties?: Record<string, { description?: string; default?: unknown }>;
  additionalProperties?: unknown;
}

/** A rule's options as JSON Schema, for docs and for ESLint. Empty when its schema library cannot say. */
export function optionsJsonSchema({ options }: Rule): OptionsJsonSchema {
  const standard = options?.['~standard'] as Partial<StandardJSONSchemaV1.Props> | undefined;
  try {
    return standard?.jsonSchema?.input({ target: 'draft-07', libraryOptions: { unrepresentable: 'any' } }) ?? {};
  } catch {
    return {};
  }
}
