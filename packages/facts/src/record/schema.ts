import { z } from 'zod';

const text = z.string().trim().min(1, 'expected some text');
const names = z.array(text).default([]);
const url = z.url({ error: 'expected an absolute URL' });

const isDay = (written: string): boolean =>
  /^\d{4}-\d\d-\d\d$/.test(written) && new Date(written).toJSON()?.startsWith(written);
const day = z
  .string({ error: 'expected a date such as 2026-03-01' })
  .refine(isDay, 'expected a date such as 2026-03-01')
  .meta({ format: 'date' });

const quantity = z
  .strictObject({
    amount: z.number({ error: 'expected a plain number such as 1299.5, with no sign, separator or quotes' }),
    currency: z
      .string()
      .regex(/^[A-Z]{3}$/, 'expected an ISO 4217 code such as USD')
      .optional(),
    unit: text.optional().describe('A duration, a data size, percent, or any counted noun.'),
    per: z
      .union([text, z.array(text)])
      .optional()
      .describe('A period or a noun, or a list such as [seat, month].'),
  })
  .refine(
    ({ currency, unit }) => !(currency && unit),
    'give a currency or a unit, not both; a price for each seat has `per: seat`',
  );

/** The schema of each shape of value. A union's own errors would not say which key is wrong. */
export const VALUE_SHAPES = { quantity, list: z.array(text), plain: z.union([text, z.number(), z.boolean()]) };
const value = z.union(Object.values(VALUE_SHAPES), {
  error: 'expected a quantity, text, a date, true or false, or a list of text',
});

const fact = z.strictObject({
  about: text.default('brand').describe('The id of an entity, or brand.'),
  value,
  since: day.optional().describe('The first day of the value. A later day schedules the change.'),
  history: z
    .array(
      z.strictObject({ value, since: day.optional(), until: day.optional().describe('The first day without it.') }),
    )
    .default([]),
  label: text.optional().describe('A name for people, such as “Team plan price”.'),
  terms: names.describe('Words that signal this fact in prose.'),
  statement: text.optional().describe('The fact as it should be quoted.'),
  owner: text.optional(),
  source: text.optional(),
  reviewed: day.optional(),
  public: z.boolean().default(true).describe('false keeps the fact out of everything that is published.'),
});

const described = {
  name: text,
  aliases: names,
  url: url.optional(),
  description: text.optional(),
  sameAs: z.array(url).default([]),
};

const contactPoint = z.strictObject({
  contactType: text.optional(),
  type: text.optional().describe('Short for contactType.'),
  email: text.optional(),
  telephone: text.optional(),
  url: url.optional(),
  areaServed: z.union([text, z.array(text)]).optional(),
  availableLanguage: z.union([text, z.array(text)]).optional(),
});

/** Format version 1 of the golden record. */
export const recordSchema = z.strictObject({
  $schema: z.string().optional(),
  version: z.literal(1, { error: 'expected the number 1, without quotes' }),
  brand: z.strictObject({
    ...described,
    legalName: text.optional(),
    formerNames: names,
    logo: text.optional(),
    contactPoints: z.array(contactPoint).default([]),
    areaServed: z.union([text, z.array(text)]).optional(),
  }),
  competitors: z
    .array(z.union([text, z.strictObject({ name: text, aliases: names, url: url.optional() })]))
    .default([]),
  entities: z
    .record(
      z.string(),
      z.strictObject({
        type: z.enum(['Plan', 'Product', 'Service', 'Person', 'Client', 'Industry', 'Location']),
        ...described,
        image: text.optional(),
        jobTitle: text.optional(),
        permission: z
          .boolean()
          .optional()
          .describe('For a client: whether it may be named. Without `true` it is never published.'),
      }),
    )
    .default({}),
  relations: z.array(z.strictObject({ from: text, type: text, to: text })).default([]),
  facts: z.record(z.string(), fact).default({}),
});

export type RecordData = z.output<typeof recordSchema>;

/** The JSON Schema that editors read. */
export function recordJsonSchema(): object {
  return { title: 'Answerwright golden record', ...z.toJSONSchema(recordSchema, { io: 'input', target: 'draft-07' }) };
}
