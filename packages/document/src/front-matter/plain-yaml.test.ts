import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../../test-fixtures/fuzz.js';
import { DEFAULT_LIMITS } from '@answerwright/core/internal';
import { parsePlainYaml } from './plain-yaml.js';
import { parseYaml } from './yaml.js';

const pieces = [...'ab1 :#-"\'.,[|&~é', 'true', 'Null', '0x1', '1e3', '2026-03-01', '\t', '\u00A0', '\\'];
const scalar = fc.array(fc.constantFrom(...pieces), { maxLength: 3 }).map((parts) => parts.join(''));
const line = fc.tuple(
  fc.constantFrom('a: ', 'b: ', 'c:', 'd:\n- ', 'e:\n  - x\n  - ', '- ', ''),
  scalar,
  fc.constantFrom('\n', '\r\n'),
);

test('whatever it reads, the YAML library reads the same, at the same places', () => {
  let read = 0;
  const property = fc.property(fc.array(line, { minLength: 1, maxLength: 3 }), (lines) => {
    const text = lines.flat().join('');
    const plain = parsePlainYaml(text);
    if (!plain) return;
    read++;
    const full = parseYaml(text, DEFAULT_LIMITS);
    expect(plain.value).toEqual(full.value);
    for (const path of [['a'], ['b'], ['d'], ['d', 0], ['e'], ['e', 1]]) {
      if (plain.value?.[path[0]] !== null) expect(plain.find(path)).toEqual(full.find(path));
    }
  });
  fc.assert(property, runs(20_000));
  expect(read).toBeGreaterThan(1000);
});
