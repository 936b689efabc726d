import type { StandardSchemaV1 } from '@standard-schema/spec';
import { UsageError } from './errors.js';
import type { DataPath } from './model.js';
import { didYouMean } from './nearest.js';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Writes a path as in code: `faq[0].answer`. */
export function formatPath(path: DataPath): string {
  return path.map((key, index) => (typeof key === 'number' ? `[${key}]` : index > 0 ? `.${key}` : key)).join('');
}

/** One way in which a value fails a schema. */
export interface SchemaIssue {
  path: DataPath;
  message: string;
  /** Set when the last key of the path is not in the schema. */
  unknownKey?: boolean;
}

/** Runs a Standard Schema. An issue that lists several unknown keys, as Zod's does, becomes one issue for each. */
export function runSchema<Output>(
  schema: StandardSchemaV1<unknown, Output>,
  value: unknown,
): { value: Output; issues?: undefined } | { issues: SchemaIssue[] } {
  const result = schema['~standard'].validate(value);
  if (result instanceof Promise) throw new UsageError('The schema is asynchronous; only synchronous ones can be used.');
  if (!result.issues) return { value: result.value };
  const issues = result.issues.flatMap((issue): SchemaIssue[] => {
    const path = (issue.path ?? [])
      .map((segment) => (typeof segment === 'object' ? segment.key : segment))
      .map((key) => (typeof key === 'number' ? key : String(key)));
    if (!('keys' in issue) || !Array.isArray(issue.keys)) return [{ path, message: issue.message }];
    return issue.keys.map((key) => ({
      path: [...path, String(key)],
      message: `unknown key.${didYouMean(String(key), keysAt(schema, path))}`,
      unknownKey: true,
    }));
  });
  return { issues };
}

/** Parses settings, or throws a `UsageError` that names the first key at fault. */
export function parseWith<Output>(schema: StandardSchemaV1<unknown, Output>, value: unknown, at: DataPath): Output {
  const result = runSchema(schema, value);
  if (!result.issues) return result.value;
  const issue = result.issues.find(({ unknownKey }) => unknownKey) ?? result.issues[0];
  const path = formatPath([...at, ...(issue?.path ?? [])]);
  throw new UsageError(`${path ? `${path}: ` : ''}${issue?.message ?? 'invalid'}`);
}

/** The keys that a Zod schema knows at a path. Other libraries give none. */
function keysAt(schema: unknown, path: DataPath): string[] {
  const def = isRecord(schema) && isRecord(schema.def) ? schema.def : {};
  if (def.innerType ?? def.in) return keysAt(def.innerType ?? def.in, path);
  const shape = isRecord(def.shape) ? def.shape : {};
  const [key, ...rest] = path;
  if (key === undefined) return Object.keys(shape);
  return keysAt(def.element ?? def.valueType ?? shape[key], rest);
}
