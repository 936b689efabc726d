import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { loadRecord, parseRecord, resolveFacts } from '@answerwright/facts';
import { readPart, recordJsonSchema } from '@answerwright/facts/internal';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { project, ROOT } from '../../../../test-fixtures/project.js';
import { RECORD } from '../../../../test-fixtures/record.js';

const HEAD = 'version: 1\nbrand: { name: Tidewater }\n';
const load = (files, path = Object.keys(files)[0]) => loadRecord(path, { cwd: project(files) });
const withValue = (value) => parseRecord({ version: 1, brand: { name: 'Tidewater' }, facts: { a: { value } } });

test.each([
  ['a duplicate key', `${HEAD}facts:\n  a: { value: 1 }\n  a: { value: 2 }\n`, '5:3: duplicate key “a”'],
  ['an unknown entity', RECORD.replace('about: team-plan', 'about: team-pln'), /15:5: .*Did you mean “team-plan”/],
  ['an unknown end of a relation', RECORD.replace('to: team-plan', 'to: solo'), /12:36: .*unknown entity “solo”/],
  ['a misspelt key', RECORD.replace('owner:', 'onwer:'), /20:5: .*Did you mean “owner”/],
  [
    'overlapping history',
    RECORD.replace('until: 2026-03-01', 'until: 2026-04-01'),
    /19:9: .*overlaps the current value/,
  ],
  ['a newer format', RECORD.replace('version: 1', 'version: 2'), /1:1: .*format version 2/],
  ['a quoted amount', RECORD.replace('amount: 14', 'amount: "14"'), /24:14: .*plain number/],
  ['a currency sign', RECORD.replace('USD', '$'), /16:26: .*ISO 4217/],
  ['a day that does not exist', RECORD.replace('2026-11-02', '2026-02-30'), /22:5: .*expected a date/],
  ['a missing value', `${HEAD}facts:\n  a: { owner: x }\n`, /4:3: facts.a.value: this key is required/],
  ['a bad past value', RECORD.replace('amount: 24, currency', 'amont: 24, currency'), /19:20: .*Did you mean “amount”/],
  ['broken YAML', `${HEAD}facts:\n  a:\n    owner: @pricing\n`, '5:12: '],
  ['a pasted no-break space', RECORD.replace(': 1', ':\u00A01'), '1:9: this is a no-break space'],
  ['an empty value', RECORD.replace(' Tidewater', ''), '3:3: brand.name: this key has no value'],
  ['an empty file', '', '1:1: expected a record'],
  ['a number that YAML would shorten', `${HEAD}facts:\n  a: { value: 2.10 }\n`, /4:8: .*“2.10” would be read as 2.1/],
])('reports %s at its line', (_, text, message) => {
  expect(() => load({ 'facts.yaml': text })).toThrow(/^facts\.yaml:/);
  expect(() => load({ 'facts.yaml': text })).toThrow(message);
});

test('reads JSON with tabs, and finds its duplicate keys', () => {
  const json = JSON.stringify(readPart('a', RECORD).data, undefined, '\t');
  expect(load({ 'facts.json': json }).format('trial.length')).toBe('14 days');
  expect(() => load({ 'facts.json': json.replace('"brand"', '"version": 1,\n\t"brand"') })).toThrow(
    'facts.json:3:2: duplicate key “version”',
  );
});

describe('a folder', () => {
  const files = {
    'facts/brand.yaml': HEAD,
    'facts/empty.yml': '# soon\n',
    'facts/README.md': '# Facts',
    'facts/plans/a.json': '{"facts": {"a": {"value": 1}}}',
  };

  test('is one record', () => {
    expect([...load({ ...files, 'facts/b.yaml': 'facts:\n  b: { value: 2 }\n' }, 'facts').facts.keys()]).toEqual([
      'b',
      'a',
    ]);
  });

  test('names the file at fault', () => {
    expect(() => load({ ...files, 'facts/z.yaml': 'facts:\n  a: { value: 2 }\n' }, 'facts')).toThrow(
      'facts/z.yaml:2:3: facts.a: duplicate key; it is also in facts/plans/a.json',
    );
    expect(() => load({ ...files, 'facts/z.yaml': 'facts:\n  z: { value: 2, about: x }\n' }, 'facts')).toThrow(
      'facts/z.yaml:2:18:',
    );
    expect(() => load(files, 'fact')).toThrow('fact: no such record file or folder');
  });
});

test('a change holds from its first day', () => {
  const record = parseRecord(RECORD);
  const days = ['2020-01-01', '2026-02-28T23:59:59Z', '2026-03-01', new Date('2030-01-01')];
  expect(days.map((at) => record.get('pricing.team', { at }).amount)).toEqual([24, 24, 29, 29]);
  const fresh = parseRecord(`${HEAD}facts:\n  a: { value: 1, since: 2030-01-01 }\n`);
  expect(fresh.get('a', { at: '2029-12-31' })).toBeUndefined();
  expect(() => fresh.format('a', { at: '2029-12-31' })).toThrow('has no value on 2029-12-31');
  for (const at of ['01/02/2026', '2026-02-31', 'soon'])
    expect(() => record.get('pricing.team', { at })).toThrow('is not a date');
});

test.each([
  ['en', '$1,299.50 per month', '14 days', 'March 1, 2026', 'yes'],
  ['de', '1.299,50 $ pro Monat', '14 Tage', '1. März 2026', 'ja'],
  ['fr', '1 299,50 $US par mois', '14 jours', '1 mars 2026', 'oui'],
  ['es', '1299,50 US$ por mes', '14 días', '1 de marzo de 2026', 'sí'],
  ['zh', 'US$1,299.50/月', '14天', '2026年3月1日', '是'],
  ['ja', '$1,299.50/月', '14 日', '2026年3月1日', 'はい'],
])('formats for %s', (locale, ...expected) => {
  const values = [{ amount: 1299.5, currency: 'USD', per: 'month' }, { amount: 14, unit: 'day' }, '2026-03-01', true];
  expect(values.map((value) => withValue(value).format('a', { locale }).replace(/\s/g, ' '))).toEqual(expected);
});

test.each([
  [{ amount: 9, currency: 'EUR', per: ['seat', 'month'] }, '€9 per seat per month'],
  [{ amount: 0.00005, currency: 'USD', per: 'event' }, '$0.00005 per event'],
  [{ amount: 0.1, currency: 'USD', per: 'GiB' }, '$0.10 per GiB'],
  [{ amount: 600, unit: 'query', per: 'hour' }, '600 queries per hour'],
  [{ amount: 5, unit: 'API key' }, '5 API keys'],
  [{ amount: 2, unit: 'business day' }, '2 business days'],
  [{ amount: 99.95, unit: 'percent' }, '99.95%'],
  [{ amount: 2, unit: 'MB' }, '2 MB'],
  [2019, '2019'],
  [['EU', 'US', 'Japan'], 'EU, US, and Japan'],
])('formats %j', (value, text) => {
  expect(withValue(value).format('a')).toBe(text);
});

test('resolveFacts fills in plain text, and keeps back what is not public', () => {
  const record = parseRecord(`${RECORD}  northwind.seats: { about: northwind, value: 40 }\n`);
  expect(resolveFacts(String.raw`:fact[trial.length], not \:fact[a]`, record, { locale: 'de' })).toBe(
    '14 Tage, not :fact[a]',
  );
  expect(() => resolveFacts(':fact[trial.lenght]', record)).toThrow('Did you mean “trial.length”?');
  expect(() => resolveFacts(':fact[northwind.seats]', record)).toThrow('is not public');
  expect(() => resolveFacts(':fact[northwind.seat]', record)).toThrow(/“northwind.seat”\.$/);
});

test('the JSON Schema that ships is current, and agrees with the loader', () => {
  const schema = JSON.parse(
    readFileSync(createRequire(import.meta.url).resolve('@answerwright/facts/record.schema.json'), 'utf8'),
  );
  expect(schema).toEqual(recordJsonSchema());
  const accepts = (text) => addFormats(new Ajv()).validate(schema, readPart('a', text).data);
  expect([RECORD, HEAD, RECORD.replace('owner', 'onwer'), RECORD.replace('2026-11-02', 'May')].map(accepts)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test('the JSON Schema is in the published package', () => {
  const args = ['pack', '--dry-run', '--json', '--ignore-scripts'];
  const [{ files }] = JSON.parse(execFileSync('npm', args, { cwd: join(ROOT, 'packages/facts'), encoding: 'utf8' }));
  expect(files.map(({ path }) => path)).toContain('record.schema.json');
});

test('the pure entry bundles for a browser and runs without Node', async () => {
  const contents = `import { parseRecord, resolveFacts } from '@answerwright/facts/pure';
    globalThis.result = resolveFacts(':fact[trial.length]', parseRecord(${JSON.stringify(RECORD)}));`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(ROOT, 'packages') },
    bundle: true,
    platform: 'browser',
    write: false,
    logLevel: 'silent',
  });
  const browser = { URL, TextDecoder, TextEncoder };
  runInNewContext(outputFiles[0].text, browser);
  expect(browser.result).toBe('14 days');
});
