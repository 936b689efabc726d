import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { generateTable, target } from '../../scripts/generate-vocabulary.js';

test('the table is what the script makes of the installed schema-dts', () => {
  expect(readFileSync(target, 'utf8') === generateTable()).toBe(true);
});
