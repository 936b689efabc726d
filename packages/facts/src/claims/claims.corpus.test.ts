import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkClaims, parseRecord } from '@answerwright/facts';
import { describe, expect, it } from 'vitest';

const corpora = process.env.ANSWERWRIGHT_CORPORA!;
const alarms = (claims) => claims.filter(({ verdict }) => verdict === 'mismatch' || verdict === 'stale');

describe('sentences from a real site', () => {
  const sentences = readFileSync(join(corpora, 'facts/sentences.jsonl'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const current = sentences.filter(({ kind }) => kind === 'current').flatMap(({ claims }) => claims);
  const terms = { 'free-replays': ['free', 'web sessions'], 'free-mobile-replays': ['free', 'mobile sessions'] };

  /** The record that the labels describe, with every value multiplied. */
  const recordWith = (factor: number, past: boolean) =>
    parseRecord({
      version: 1,
      brand: { name: current[0].subject },
      facts: Object.fromEntries(
        current.map(({ fact, value, unit }) => {
          const quantity = { amount: value, unit: unit.split('/')[0], per: unit.split('/')[1] };
          const history = past ? [{ value: quantity, until: '2026-01-01' }] : [];
          return [fact, { value: { ...quantity, amount: value * factor }, history, terms: terms[fact] }];
        }),
      ),
    });

  it.each([
    ['valid', recordWith(1, false)],
    ['mismatch', recordWith(3, false)],
    ['stale', recordWith(3, true)],
  ])('finds each current claim %s, and no other', (verdict, record) => {
    for (const { heading, text, kind, claims } of sentences) {
      const page = `## ${heading}\n\n${text}`;
      const found = checkClaims(page, record).filter(({ fact, start }) => fact && start > heading.length + 3);
      expect(
        found.map((claim) => [claim.fact, claim.verdict]),
        text,
      ).toEqual(kind === 'current' ? claims.map(({ fact }) => [fact, verdict]) : []);
    }
  });
});

it('raises no alarm on unrelated sites', () => {
  const record = parseRecord({
    version: 1,
    brand: { name: 'Tidewater' },
    entities: { team: { type: 'Plan', name: 'Team' }, pro: { type: 'Plan', name: 'Pro' } },
    facts: {
      'pricing.team': { about: 'team', value: { amount: 29, currency: 'USD', per: 'month' } },
      'pricing.pro': { about: 'pro', value: { amount: 59, currency: 'USD', per: 'month' } },
      'trial.length': { value: { amount: 14, unit: 'day' }, terms: ['trial'] },
      'support.response': { value: { amount: 24, unit: 'hour' } },
      'limits.api': { value: { amount: 600, unit: 'request', per: 'hour' }, terms: ['rate limit'] },
      'limits.upload': { value: { amount: 25, unit: 'MB' }, terms: ['upload'] },
      'limits.projects': { value: { amount: 10, unit: 'project' } },
      'limits.users': { value: { amount: 5, unit: 'user' } },
      'data.retention': { value: { amount: 90, unit: 'day' } },
      'sla.uptime': { value: { amount: 99.9, unit: 'percent' } },
    },
  });
  const folder = join(corpora, 'markdown');
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    /\.(?:mdx?|markdown)$/.test(name),
  );
  expect(files.length).toBeGreaterThan(1000);
  const found = files.flatMap((name) =>
    alarms(checkClaims(readFileSync(join(folder, name), 'utf8'), record)).map(
      ({ fact, sentence }) => `${name}: ${fact}: ${sentence}`,
    ),
  );
  expect(found).toEqual([]);
}, 300_000);
