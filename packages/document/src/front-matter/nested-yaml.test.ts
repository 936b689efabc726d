import { readFileSync } from 'node:fs';
import { DEFAULT_LIMITS } from '@answerwright/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../../test-fixtures/fuzz.js';
import { readNestedYaml } from './nested-yaml.js';
import { parseYaml } from './yaml.js';

const RECORD = readFileSync(new URL('../../../../test-fixtures/stored/record-v1.yaml', import.meta.url), 'utf8');

/** Whether it read the text. If so, the library must read the same. */
function agrees(text: string) {
  const value = readNestedYaml(text);
  if (value === undefined) return false;
  const full = parseYaml(text, DEFAULT_LIMITS);
  expect({ error: full.error, value: full.value }, text).toEqual({ value });
  return true;
}

test('reads a whole record', () => expect(agrees(RECORD)).toBe(true));

const piece = fc.constantFrom(
  ...'ab1 :#-"\',[]{}|&*?\n',
  ': ',
  ', ',
  ' #',
  '- ',
  '\n  ',
  '\r\n',
  'true',
  '1.50',
  '1e3',
  'null',
);

test('whatever it reads of a damaged record, the library reads the same', () => {
  let read = 0;
  const edit = fc.tuple(fc.nat(RECORD.length), fc.nat(3), piece);
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 2 }), (edits) => {
    if (agrees(edits.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), RECORD))) read++;
  });
  fc.assert(property, runs(1500));
  expect(read).toBeGreaterThan(100);
});

test('whatever it reads of shuffled lines, the library reads the same', () => {
  let read = 0;
  const start = fc.constantFrom('a: ', 'b:', '- ', '- c: ', '- d:', 'e: [', 'f: { g: ', '"h": ', 'i: {"j":', '');
  const line = fc.tuple(
    fc.constantFrom('', '', ' ', '  ', '    '),
    start,
    fc.array(piece, { maxLength: 3 }),
    fc.constantFrom('\n', '\n', ']\n', ' }\n'),
  );
  const property = fc.property(fc.array(line, { minLength: 1, maxLength: 4 }), (lines) => {
    if (agrees(lines.flat(2).join(''))) read++;
  });
  fc.assert(property, runs(20_000));
  expect(read).toBeGreaterThan(300);
});
