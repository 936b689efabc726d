import { createRequire } from 'node:module';
import { didYouMean, isRecord, type SchemaIssue } from '@answerwright/core/internal';
import type { Ajv, ErrorObject, Options, ValidateFunction } from 'ajv';

const compiled = new WeakMap<object, ValidateFunction>();

/** Compiles a user's JSON Schema, or throws why it is not one. Ajv is only loaded here: it is slow to start. */
export function compileJsonSchema(schema: Record<string, unknown>): ValidateFunction {
  const known = compiled.get(schema);
  if (known) return known;
  const require = createRequire(import.meta.url);
  const { $schema: draft, ...rest } = schema;
  const year = /2019|2020/.exec(String(draft))?.[0];
  const Validator = require(year ? `ajv/dist/${year}.js` : 'ajv') as new (options: Options) => Ajv;
  const ajv = new Validator({ allErrors: true, strict: false, verbose: true, logger: false });
  (require('ajv-formats') as (target: Ajv) => void)(ajv);
  const validate = ajv.compile(rest);
  compiled.set(schema, validate);
  return validate;
}

export function runJsonSchema(schema: Record<string, unknown>, data: unknown): SchemaIssue[] {
  const validate = compileJsonSchema(schema);
  if (validate(data)) return [];
  // Each branch of a failed `anyOf` or `oneOf` fails in its own way; only the failure of the whole is a fault.
  return (validate.errors ?? [])
    .filter(({ schemaPath, keyword }) => keyword !== 'if' && !/\/(?:any|one)Of\/\d/.test(schemaPath))
    .map(toIssue);
}

function toIssue({ instancePath, message = 'is invalid', params, parentSchema }: ErrorObject): SchemaIssue {
  const path = instancePath
    .split('/')
    .slice(1)
    .map((key) => (/^\d+$/.test(key) ? Number(key) : key.replaceAll('~1', '/').replaceAll('~0', '~')));
  const { missingProperty, additionalProperty, allowedValues } = params as Record<string, unknown>;
  if (typeof missingProperty === 'string') return { path: [...path, missingProperty], message };
  if (typeof additionalProperty === 'string') {
    const known = isRecord(parentSchema?.properties) ? Object.keys(parentSchema.properties) : [];
    return { path: [...path, additionalProperty], message: `unknown key.${didYouMean(additionalProperty, known)}` };
  }
  return { path, message: Array.isArray(allowedValues) ? `must be one of ${allowedValues.join(', ')}` : message };
}
