import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseDocument } from '@answerwright/document';
import { loadRecord } from '@answerwright/facts';
import { claimsIn } from '@answerwright/facts/internal';

interface Case {
  record: string;
  kind: string;
  text: string;
  expect: { fact: string; verdict: string; text: string }[];
}

const path = (name: string) => fileURLToPath(new URL(`claims/${name}`, import.meta.url));

/** Judges model-labelled passages. An alarm is right if its fact and verdict match a label and it covers its text. */
export function judgeCases(file: string) {
  const cases: Case[] = readFileSync(path(file), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const result = { right: 0, wrong: [] as string[], missed: [] as string[] };
  for (const { record, text, expect } of cases) {
    // As the rules call it, so that what their shortcuts pass over counts as missed.
    const options = { at: '2026-12-01', knownOnly: true };
    const claims = claimsIn(parseDocument(text).document, loadRecord(path(`${record}.yaml`)), options);
    const alarms = new Set(claims.filter(({ verdict }) => verdict === 'mismatch' || verdict === 'stale'));
    for (const label of expect.filter(({ verdict }) => verdict === 'mismatch' || verdict === 'stale')) {
      const overlaps = (start: number, end: number) =>
        text.slice(Math.max(0, start - label.text.length + 1), end + label.text.length - 1).includes(label.text);
      const found = [...alarms].find(
        ({ fact, verdict, start, end }) => fact === label.fact && verdict === label.verdict && overlaps(start, end),
      );
      if (found && alarms.delete(found)) result.right++;
      else result.missed.push(`${label.verdict} ${label.fact} “${label.text}” in ${JSON.stringify(text)}`);
    }
    for (const { verdict, fact, text: written } of alarms)
      result.wrong.push(`${verdict} ${fact} “${written}” in ${JSON.stringify(text)}`);
  }
  const { right, wrong, missed } = result;
  return { ...result, precision: right / (right + wrong.length), recall: right / (right + missed.length) };
}
