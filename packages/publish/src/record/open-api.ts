import { UsageError } from '@answerwright/core';
import type { GoldenRecord } from '@answerwright/facts/pure';
import { homeOf } from '../graph/record-nodes.js';

/** Where the brand facts are served. */
export interface OpenApiOptions {
  /** The site's URL. The default is the brand's `url`, or else wherever the document is served. */
  site?: string;
  /** From the site's URL. The default is `/brand-facts.json`. */
  path?: string;
}

const text = (description: string, format?: string): object => ({
  type: 'string',
  ...(format && { format }),
  description,
});
const list = (items: object, description: string): object => ({ type: 'array', items, description });
const texts = (description: string): object => list({ type: 'string' }, description);
const ref = (name: string): object => ({ $ref: `#/components/schemas/${name}` });
const object = (required: string[], properties: object): object => ({ type: 'object', required, properties });

function schemas(): Record<string, object> {
  const described = {
    name: text('The name to use.'),
    aliases: texts('Other current names.'),
    description: text('What it is.'),
    url: text('Its page.'),
    sameAs: texts('The URLs of its profiles elsewhere.'),
  };
  const entityId = text('The id of an entity, or `brand`.');
  return {
    BrandFacts: object(['version', 'brand', 'entities', 'relations', 'facts'], {
      version: { type: 'integer', const: 1, description: 'The version of this format.' },
      updated: text('The last day on which one of these facts changed or was reviewed.', 'date'),
      brand: ref('Brand'),
      entities: list(ref('Entity'), 'Sorted by id.'),
      relations: list(ref('Relation'), 'How the brand and its entities are connected.'),
      facts: list(ref('Fact'), 'Sorted by id.'),
    }),
    Brand: object(['name'], {
      ...described,
      legalName: text('The registered name.'),
      formerNames: texts('Names that are no longer in use.'),
      logo: text('The URL of the logo.'),
      areaServed: texts('Where it does business.'),
      contactPoints: list(ref('ContactPoint'), 'Ways to reach it.'),
    }),
    ContactPoint: object([], {
      contactType: text('What it is for, such as sales.'),
      email: text('An email address.'),
      telephone: text('A telephone number.'),
      url: text('A contact page.'),
      areaServed: texts('The places that it serves.'),
      availableLanguage: texts('The languages spoken.'),
    }),
    Entity: object(['id', 'type', 'name'], {
      id: text('What facts and relations call it.'),
      type: { type: 'string', enum: ['Plan', 'Product', 'Service', 'Person', 'Client', 'Industry', 'Location'] },
      ...described,
      jobTitle: text('A person’s role.'),
      image: text('The URL of a picture.'),
    }),
    Relation: object(['from', 'type', 'to'], { from: entityId, type: text('Such as `provides`.'), to: entityId }),
    Fact: object(['id', 'about', 'value', 'text'], {
      id: text('A stable name, such as `pricing.team`.'),
      about: entityId,
      label: text('A name for people.'),
      value: { oneOf: [ref('Quantity'), { type: ['string', 'number', 'boolean'] }, texts('A list.')] },
      text: text('The value as people write it.'),
      statement: text('The fact as it should be quoted.'),
      since: text('The first day of this value.', 'date'),
      reviewed: text('The day on which it was last confirmed.', 'date'),
      source: text('The page that states it.'),
    }),
    Quantity: object(['amount'], {
      amount: { type: 'number' },
      currency: text('An ISO 4217 code.'),
      unit: text('A duration, a data size, `percent` or a counted noun.'),
      per: { oneOf: [text('A period or a noun.'), texts('Several, such as seat and month.')] },
    }),
  };
}

/** The OpenAPI 3.1 document that describes `brandFacts`, as plain data. It holds no fact. */
export function brandFactsOpenApi(
  { brand }: GoldenRecord,
  { site = brand.url, path = '/brand-facts.json' }: OpenApiOptions = {},
): Record<string, unknown> {
  if (!/^\/[^?#{}]*$/.test(path)) throw new UsageError(`path: “${path}” is not a path; write it as /brand-facts.json.`);
  return {
    openapi: '3.1.0',
    info: { title: `${brand.name} brand facts`, version: '1' },
    servers: [{ url: site === undefined ? '/' : homeOf(site).slice(0, -1) }],
    security: [],
    paths: {
      [path]: {
        get: {
          operationId: 'getBrandFacts',
          summary: 'Get the current public facts about the brand',
          responses: {
            200: { description: 'The facts.', content: { 'application/json': { schema: ref('BrandFacts') } } },
            304: { description: 'Nothing has changed since the ETag in If-None-Match.' },
          },
        },
      },
    },
    components: { schemas: schemas() },
  };
}
