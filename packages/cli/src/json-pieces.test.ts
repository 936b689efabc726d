import { expect, test } from 'vitest';
import { jsonPieces } from './json-pieces.js';

test.each([0, 1, 8, 9, 100])('the pieces of a report with %i findings join to its JSON', (length) => {
  const findings = Array.from({ length }, (_, line) => ({ message: 'Two\nlines ]', related: [{ line }] }));
  const report = { version: 1, summary: { files: 1 }, findings, notices: undefined, pages: [] };
  const pieces = [...jsonPieces(report)];
  expect(pieces.join('')).toBe(`${JSON.stringify(report, undefined, 2)}\n`);
  expect(Math.max(...pieces.map((piece) => piece.length))).toBeLessThan(1500);
});

test('a finding on every page is written in small pieces too', () => {
  const related = Array.from({ length: 5000 }, (_, line) => ({ file: 'a.html', start: { line } }));
  const report = { findings: [{ rule: 'favicon', related, data: undefined }] };
  const pieces = [...jsonPieces(report)];
  expect(pieces.join('')).toBe(`${JSON.stringify(report, undefined, 2)}\n`);
  expect(Math.max(...pieces.map(({ length }) => length))).toBeLessThan(2500);
});
