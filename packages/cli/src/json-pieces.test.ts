import { expect, test } from 'vitest';
import { jsonPieces } from './json-pieces.js';

test.each([0, 1, 8, 9, 100])('the pieces of a report with %i findings join to its JSON', (length) => {
  const findings = Array.from({ length }, (_, line) => ({ message: 'Two\nlines ]', related: [{ line }] }));
  const report = { version: 1, summary: { files: 1 }, findings, notices: undefined, pages: [] };
  const pieces = [...jsonPieces(report)];
  expect(pieces.join('')).toBe(`${JSON.stringify(report, undefined, 2)}\n`);
  expect(Math.max(...pieces.map((piece) => piece.length))).toBeLessThan(1500);
});
