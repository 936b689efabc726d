import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rangesOutside, runs, soup } from '../../../../test-fixtures/fuzz.js';
import { outlineJson } from './json-outline.js';

function* entriesOf(value, path = []) {
  yield [path, value];
  if (typeof value !== 'object' || value === null) return;
  for (const [key, inner] of Array.isArray(value) ? value.entries() : Object.entries(value))
    yield* entriesOf(inner, [...path, key]);
}

test('every value and key is found where it is written', () => {
  const values = fc.jsonValue({ stringUnit: fc.constantFrom('a', '"', '\\', ':', ',', '{', ']', '\n', '🌊') });
  const property = fc.property(values, fc.constantFrom('', ' ', '\t', '\r\n'), (whole, indent) => {
    const text = JSON.stringify(whole, undefined, indent);
    const outline = outlineJson(text, 100);
    const read = ({ start, end }) => JSON.parse(text.slice(start, end));
    for (const [path, value] of entriesOf(JSON.parse(text))) {
      expect(read(outline.find(path, 'value'))).toEqual(value);
      if (typeof path.at(-1) === 'string') expect(read(outline.find(path, 'key'))).toBe(path.at(-1));
    }
  });
  fc.assert(property, runs(500));
});

test('text that is not JSON gives places inside it', () => {
  const property = fc.property(soup(['{', '}', '[', ']', '"', '"a"', ':', ',', '\\', '1']), (text) => {
    const { repeated, deepAt = 0 } = outlineJson(text, 3);
    expect(rangesOutside(text, [...repeated, { start: deepAt, end: deepAt }])).toEqual([]);
  });
  fc.assert(property, { ...runs(1000), examples: [['{{]{']] });
});
