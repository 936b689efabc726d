import { defineRule } from '@answerwright/core';
import {
  type DataPath,
  formatPath,
  isRecord,
  reasonOf,
  runSchema,
  type SchemaIssue,
} from '@answerwright/core/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { z } from 'zod';
import { compileJsonSchema, runJsonSchema } from '../json-schema.js';
import { articleSchema, changelogSchema } from '../ready-schemas.js';

const READY = { article: articleSchema, changelog: changelogSchema };
type Schema = keyof typeof READY | StandardSchemaV1 | Record<string, unknown>;

function isStandard(schema: unknown): schema is StandardSchemaV1 {
  return (isRecord(schema) || typeof schema === 'function') && '~standard' in schema;
}

const schemaOption = z.custom<Schema>().superRefine((schema, context) => {
  if (isStandard(schema) || schema === 'article' || schema === 'changelog') return;
  if (!isRecord(schema)) return context.addIssue('expected “article”, “changelog”, a Standard Schema or a JSON Schema');
  try {
    compileJsonSchema(schema);
  } catch (thrown) {
    context.addIssue(reasonOf(thrown));
  }
});

export const frontmatterSchema = defineRule({
  id: 'frontmatter-schema',
  scope: 'document',
  description: 'Require front matter to match a schema',
  severity: { recommended: 'error' },
  options: z.strictObject({
    schema: schemaOption
      .optional()
      .describe(
        'A Zod or other Standard Schema, a JSON Schema, `"article"` or `"changelog"`. Without one the rule does nothing.',
      ),
  }),
  messages: {
    missing: { message: 'The front matter lacks `{{field}}`.', help: 'Add it.' },
    invalid: { message: 'Front matter `{{field}}`: {{reason}}', help: 'Correct the field to match the schema.' },
  },
  docs: {
    why: 'Layouts, feeds and structured data are built from front matter, and a wrong field fails there, far from its cause. Use `overrides` for a schema per folder. `@answerwright/content` exports the ready schemas as `articleSchema` and `changelogSchema`, for you to extend. An unquoted date passes as text or as a `Date`, since generators differ.',
    basis: { kind: 'specification', detail: 'Your own schema.' },
    whenNot: 'When your site generator already checks the same schema in the editor.',
    invalid: [
      {
        text: '---\ntitle: Faster exports\ndescription: Exports now stream.\ndate: last week\n---',
        options: { schema: 'changelog' },
      },
    ],
    valid: [{ text: '---\ntitle: Faster exports\n---', options: { schema: { type: 'object', required: ['title'] } } }],
  },
  check({ document: { frontMatter, source }, options: { schema }, report }) {
    if (!schema || frontMatter?.error || (!frontMatter && source.format === 'html')) return;
    const data = Object.fromEntries(Object.entries(frontMatter?.data ?? {}).filter(([key]) => key !== 'answerwright'));
    const asWritten = issuesOf(schema, data);
    const retried = asWritten.length > 0 ? issuesOf(schema, withOtherDates(data, asWritten, [])) : [];
    for (const { path, message } of retried.length < asWritten.length ? retried : asWritten) {
      const value = path.reduce<unknown>((parent, key) => (parent as Record<string, unknown> | undefined)?.[key], data);
      const values = { field: formatPath(path) || '(all)', reason: /[.?]$/.test(message) ? message : `${message}.` };
      const at = frontMatter?.locate(path, 'key') ?? { start: 0, end: 0 };
      report(value === undefined ? 'missing' : 'invalid', at, values, { data: { property: formatPath(path) } });
    }
  },
});

function issuesOf(option: Schema, data: unknown): SchemaIssue[] {
  const schema = typeof option === 'string' ? READY[option] : option;
  return isStandard(schema) ? (runSchema(schema, data).issues ?? []) : runJsonSchema(schema, data);
}

/** A copy in which each rejected date has its other form: text for a `Date`, and a `Date` for text. */
function withOtherDates(value: unknown, issues: SchemaIssue[], path: DataPath): unknown {
  if (value instanceof Date || typeof value === 'string') {
    if (!issues.some((issue) => formatPath(issue.path) === formatPath(path))) return value;
    if (value instanceof Date) return value.toISOString();
    return /^\d{4}-\d\d-\d\d(?:[T ]\d|$)/.test(value) && !Number.isNaN(Date.parse(value)) ? new Date(value) : value;
  }
  if (!issues.some((issue) => path.every((key, index) => issue.path[index] === key))) return value;
  if (Array.isArray(value)) return value.map((item, index) => withOtherDates(item, issues, [...path, index]));
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, withOtherDates(item, issues, [...path, key])]),
  );
}
