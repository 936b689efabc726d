import { check } from 'answerwright';
import { expect, test } from 'vitest';
import { project } from '../../../../test-fixtures/project.js';
import { RECORD } from '../../../../test-fixtures/record.js';

async function lint(now, options = {}) {
  const cwd = project({ 'facts.yaml': RECORD, 'a.md': 'One.', 'b.md': 'Two.' });
  const config = { preset: 'none', facts: 'facts.yaml', rules: { 'fact-review-due': ['warning', options] } };
  const { findings } = await check(['.'], { cwd, config, now: new Date(now) });
  return findings.map(({ file, start, data }) => `${file}:${start.line} ${data.fact}`);
}

test('reports an overdue review once, at its line in the record', async () => {
  expect(await lint('2027-11-02')).toEqual([]);
  expect(await lint('2027-11-03')).toEqual(['facts.yaml:22 pricing.team']);
  expect(await lint('2026-12-03', { maxAgeDays: 30 })).toEqual(['facts.yaml:22 pricing.team']);
});

test('requires owners on request', async () => {
  expect(await lint('2026-12-01', { requireOwner: true })).toEqual([
    'facts.yaml:23 trial.length',
    'facts.yaml:26 support.response',
  ]);
});
