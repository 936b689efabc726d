import { parseRecord } from '@answerwright/facts';
import { sitePage } from '@answerwright/publish';
import { expect, test } from 'vitest';

const record = parseRecord({
  version: 1,
  brand: { name: 'Tidewater' },
  entities: {
    northwind: { type: 'Client', name: 'Northwind Freight', permission: false },
    target: { type: 'Client', name: 'Target', permission: false },
  },
  facts: {
    'clients.largest': { value: 'Northwind Freight' },
    'deal.floor': { value: { amount: 1717, currency: 'USD' }, public: false },
  },
});
const published = (text: string) =>
  JSON.stringify(sitePage(`# Notes\n\nTides rise. ${text}`, { url: 'https://tidewater.example/notes', record }));

test.each([
  ['We work with Northwind Freight.', 'Northwind'],
  ['We never go below $1,717.', '717'],
  ['Unter 1.717 $ gehen wir nie.', '717'],
  ['We never go below $1717.', '717'],
  ['We work with Target.', 'Target'],
])('withholds %j', (text, secret) => {
  expect(published(text)).toContain('Tides rise.');
  expect(published(text)).not.toContain(secret);
});

test('keeps the ordinary word that a client is named with', () => {
  expect(published('Set the target here.')).toContain('target here');
});
