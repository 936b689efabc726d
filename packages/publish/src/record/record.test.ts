import { parseRecord } from '@answerwright/facts';
import { brandFacts, brandFactsOpenApi, changeFeed, knowledgeGraph } from '@answerwright/publish';
import { validate } from '@answerwright/validate';
import { Validator } from '@seriousme/openapi-schema-validator';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { describe, expect, it } from 'vitest';

const price = (amount) => ({ amount, currency: 'USD', per: ['seat', 'month'] });
const data = {
  version: 1,
  brand: {
    name: 'Tidewater',
    url: 'https://tidewater.example',
    legalName: 'Tidewater Ltd',
    aliases: ['Tidewater Cloud'],
    formerNames: ['Tideline'],
    description: 'Tide tables with a trial of :fact[trial.length].',
    logo: '/logo.png',
    sameAs: ['https://social.example/tidewater'],
    areaServed: 'EU',
    contactPoints: [{ type: 'sales', email: 'sales@tidewater.example', availableLanguage: 'en' }],
  },
  competitors: ['Harborline'],
  entities: {
    team: { type: 'Plan', name: 'Team', image: '/team.png' },
    surveys: { type: 'Service', name: 'Surveys', description: 'Built for Northwind Freight.' },
    founder: {
      type: 'Person',
      name: 'Sample Founder',
      jobTitle: 'Founder',
      sameAs: ['https://northwind-freight.example/board'],
    },
    northwind: { type: 'Client', name: 'Northwind Freight', permission: false },
    shop: { type: 'Client', name: 'Insight' },
    quiet: { type: 'Client', name: 'Quietport' },
    dockside: { type: 'Client', name: 'Dockside', permission: true },
    shipping: { type: 'Industry', name: 'Shipping' },
    baltic: { type: 'Location', name: 'Baltic Sea' },
  },
  relations: [
    { from: 'brand', type: 'provides', to: 'team' },
    { from: 'brand', type: 'provides', to: 'surveys' },
    { from: 'founder', type: 'founded', to: 'brand' },
    { from: 'founder', type: 'works_for', to: 'brand' },
    { from: 'surveys', type: 'serves', to: 'baltic' },
    { from: 'brand', type: 'specialises in', to: 'shipping' },
    { from: 'dockside', type: 'uses', to: 'team' },
    { from: 'northwind', type: 'uses', to: 'team' },
    { from: 'brand', type: 'serves', to: 'quiet' },
  ],
  facts: {
    'pricing.team': {
      about: 'team',
      label: 'Team price',
      value: price(777),
      since: '2027-02-01',
      statement: 'Team costs $777',
      source: 'https://tidewater.example/new-prices',
      owner: '@pricing-owners',
      history: [
        { value: price(24), until: '2026-03-01' },
        { value: price(29), until: '2027-01-01' },
        { value: price(555), until: '2027-02-01' },
      ],
    },
    'trial.length': {
      value: { amount: 14, unit: 'day' },
      statement: 'Free for two weeks',
      reviewed: '2026-11-02',
      source: 'https://tidewater.example/trial',
    },
    sso: { value: false, source: 'https://wiki.tidewater.example/sso' },
    regions: { value: ['EU', 'US'], since: '2025-05-05' },
    founded: { value: 2019 },
    'uptime.insight': { value: 'High' },
    launch: { value: 'Moonshot', since: '2027-06-01' },
    margin: { value: { amount: 61, unit: 'percent' }, public: false, since: '2026-01-01' },
    savings: { about: 'northwind', value: 4321, since: '2026-01-01' },
    customers: { value: ['Dockside', 'Quietport'], since: '2026-01-01' },
    'cases.northwind-freight': { value: 8765 },
  },
};
const record = parseRecord(data);
const at = '2026-12-21';
const outputs = { brandFacts, brandFactsOpenApi, changeFeed, knowledgeGraph };

describe.each(Object.entries(outputs))('%s', (_name, build) => {
  it('shows nothing private or scheduled', () => {
    expect(JSON.stringify(build(record, { at }))).not.toMatch(
      /777|555|2027|new-prices|moonshot|launch|margin|owners|northwind|quiet|4321|8765|wiki|harborline|permission/i,
    );
  });

  it('gives the same bytes on another day and for another order of keys', () => {
    const reversed = (entries) => Object.fromEntries(Object.entries(entries).reverse());
    const { entities, facts, relations } = data;
    const shuffled = {
      ...data,
      entities: reversed(entities),
      facts: reversed(facts),
      relations: relations.toReversed(),
    };
    expect(JSON.stringify(build(parseRecord(shuffled), { at: '2026-12-30' }))).toBe(
      JSON.stringify(build(record, { at })),
    );
  });
});

it('gives the facts that hold on a day', () => {
  const { facts, brand, updated, entities } = brandFacts(record, { at });
  expect(facts.map(({ id, text }) => [id, text])).toEqual([
    ['founded', '2019'],
    ['pricing.team', '$29 per seat per month'],
    ['regions', 'EU and US'],
    ['sso', 'no'],
    ['trial.length', '14 days'],
    ['uptime.insight', 'High'],
  ]);
  expect(facts[4]).toMatchObject({ statement: 'Free for two weeks', source: 'https://tidewater.example/trial' });
  expect(brand).toMatchObject({
    description: 'Tide tables with a trial of 14 days.',
    logo: 'https://tidewater.example/logo.png',
  });
  expect(entities.map(({ id }) => id)).toEqual(['baltic', 'dockside', 'founder', 'shipping', 'surveys', 'team']);
  expect(updated).toBe('2026-11-02');
  expect(brandFacts(record, { at: '2027-02-01' }).facts[1]).toMatchObject({
    value: price(777),
    statement: 'Team costs $777',
  });
});

it('describes real output in valid OpenAPI, field for field', async () => {
  const document = brandFactsOpenApi(record);
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
  // Closed here, so that a field without a description fails. The published schemas stay open to additions.
  for (const schema of Object.values(document.components.schemas)) schema.additionalProperties = false;
  const { schema } = document.paths['/brand-facts.json'].get.responses[200].content['application/json'];
  const check = addFormats(new Ajv({ strict: false })).compile({ ...schema, components: document.components });
  for (const source of [record, parseRecord({ version: 1, brand: { name: 'Tidewater' } })]) {
    check(brandFacts(source, { at }));
    expect(check.errors).toBeNull();
  }
  expect(check({ ...brandFacts(record, { at }), facts: [{ id: 'x' }] })).toBe(false);
});

it('lists changes newest first, each from its day', () => {
  const texts = (day) => changeFeed(record, { at: day }).items.map((item) => [item.id, item.content_text]);
  expect(texts(at)).toEqual([
    ['pricing.team@2026-03-01', 'Team price: $24 per seat per month → $29 per seat per month'],
    ['regions@2025-05-05', 'regions: EU and US'],
  ]);
  expect(texts('2027-01-01')[0][0]).toBe('pricing.team@2027-01-01');
  expect(texts('2025-01-01')).toEqual([]);
});

it('links the graph by the record’s relations, and passes the validator', () => {
  const graph = knowledgeGraph(record, { at });
  const id = (name) => ({ '@id': `https://tidewater.example/#${name}` });
  const node = (name) => graph['@graph'].find((found) => found['@id'] === id(name)['@id']);
  expect(node('organization')).toMatchObject({ founder: id('entity-founder'), knowsAbout: id('entity-shipping') });
  expect(node('entity-surveys')).toMatchObject({ provider: id('organization'), areaServed: id('entity-baltic') });
  expect(node('entity-dockside')['https://tidewater.example/#relation-uses']).toEqual(id('entity-team'));
  expect(validate(graph).issues.filter(({ severity }) => severity !== 'info')).toEqual([]);
});

it('names a bad option', () => {
  expect(() => brandFacts(record, { at: '01/02/2026' })).toThrow('is not a date');
  expect(() => brandFacts(record, { locale: 'not a locale' })).toThrow('is not a locale');
  expect(() => knowledgeGraph(parseRecord({ version: 1, brand: { name: 'Tidewater' } }))).toThrow('brand.url');
});
