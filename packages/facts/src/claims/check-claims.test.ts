import { fileURLToPath } from 'node:url';
import { checkClaims, loadRecord, parseRecord } from '@answerwright/facts';
import { expect, it } from 'vitest';
import { judgeCases } from '../../../../test-fixtures/claim-cases.js';

const load = (name: string) =>
  loadRecord(fileURLToPath(new URL(`../../../../test-fixtures/claims/${name}.yaml`, import.meta.url)));
const [tidewater, glimmerstat] = await Promise.all([load('tidewater'), load('glimmerstat')]);
const verdicts = (text: string, record = tidewater, options = {}) =>
  checkClaims(text, record, { at: '2026-12-01', ...options }).map(({ verdict, fact }) =>
    `${verdict} ${fact ?? ''}`.trim(),
  );

it('gives each claim its place, fact and reason', () => {
  const text = '\uFEFF# Plans\r\n\r\nThe **Team** plan is $24 per seat per month.';
  const [claim] = checkClaims(text, tidewater, { at: '2026-12-01' });
  expect(claim).toMatchObject({ verdict: 'stale', fact: 'pricing.team', until: '2026-03-01' });
  expect(text.slice(claim.start, claim.end)).toBe('$24 per seat per month');
  expect(claim.reason).toContain('$29');
});

it.each([
  ['The trial lasts two weeks.', ['valid trial.length']],
  ['Starter is $12 and Team is $35 per seat per month.', ['valid pricing.starter', 'mismatch pricing.team']],
  ['Tidewater has 40 employees.', ['unknown']],
  ['Team was $24 per seat per month.', []],
  ['## Brinemark\n\nThe Team plan costs $50 per seat per month.', []],
  ['Hello Anna. The Team plan costs $24 per seat per month.', ['stale pricing.team']],
  ['## Enterprise\n\nIt comes with a 45-day trial.', ['unknown']],
  ['Crews can share their charts.\n\nThe Team plan costs $24 per seat per month.', ['stale pricing.team']],
  ['## Logs\n\nLogs have 99% uptime.', ['unknown']],
  ['Most project tools offer a 30-day trial.', []],
])('judges %j', (text, expected) => expect(verdicts(text)).toEqual(expected));

it('does not hold a monthly price against a yearly one', () => {
  const record = parseRecord({
    version: 1,
    brand: { name: 'Tidewater' },
    entities: { team: { type: 'Plan', name: 'Team' } },
    facts: { 'team.yearly': { about: 'team', value: { amount: 190, currency: 'USD', per: 'year' } } },
  });
  const table = '| | Team |\n|-|-|\n| Monthly price | $19 |\n| Yearly price | $180 |';
  expect(verdicts(table, record)).toEqual(['unknown', 'mismatch team.yearly']);
});

it('judges as of a date', () => {
  expect(verdicts('Team is $24 per seat per month.', tidewater, { at: '2025-06-01' })).toEqual(['valid pricing.team']);
});

it('takes a sentence that names no one for the brand only on its own site', () => {
  expect(verdicts('The trial lasts 30 days.')).toEqual(['stale trial.length']);
  expect(verdicts('The trial lasts 30 days.', tidewater, { about: 'nobody' })).toEqual([]);
});

it.each([
  [
    '| Tool | Free tier |\n|-|-|\n| Simple Analytics | 5k events/month |\n| Glimmerstat | 1M events/month |',
    ['stale free.events'],
  ],
  ['## 3. Countbird\n\nIt is fast.\n\n## Pricing\n\nThe free tier includes 5 million events per month.', []],
  ['Glimmerstat and Countbird both have free tiers: 2 million and 5 million events per month.', []],
  ['# Error tracking pricing\n\nYour first 100k events each month are free.', ['unknown']],
  ['# Usage-based pricing\n\nYour first 100k events each month are free.', ['mismatch free.events']],
  ['ZQX is free for 50k events a month.', []],
  ['We processed 500 million free events last month.', ['unknown']],
  ['Set up an alert at 800k events per month to stay in the free tier.', ['unknown']],
  ['Beyond the 1 million free events, you pay for use.', ['stale free.events']],
  ['You get 1 million free AI events per month.', ['unknown']],
  ['Product analytics costs $55 per million events.', ['mismatch price.event']],
])('tells rivals and look-alikes from the fact in %j', (text, expected) => {
  expect(verdicts(text, glimmerstat)).toEqual(expected);
});

it('raises no false alarm on the cases that it was tuned on', () => {
  const { wrong, recall } = judgeCases('tuning.jsonl');
  expect(wrong).toEqual([]);
  expect(recall).toBeGreaterThan(0.95);
}, 60_000);

it('meets its targets on the cases that were set aside', () => {
  const { precision, recall } = judgeCases('held-out.jsonl');
  expect(precision).toBeGreaterThanOrEqual(0.95);
  expect(recall).toBeGreaterThanOrEqual(0.85);
}, 60_000);
