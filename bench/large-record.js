import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const KINDS = {
  price: (n) => ({ value: { amount: 10 + n, currency: 'USD', per: 'month' } }),
  trial: (n) => ({ value: { amount: 7 + (n % 30), unit: 'day' }, terms: ['trial'] }),
  storage: (n) => ({ value: { amount: 5 + n, unit: 'GB' } }),
  seats: (n) => ({ value: { amount: 2 + n, unit: 'seat' } }),
  projects: (n) => ({ value: { amount: 3 + n, unit: 'project' } }),
  requests: (n) => ({ value: { amount: 100 * (n + 1), unit: 'request', per: 'hour' }, terms: ['rate limit'] }),
  retention: (n) => ({ value: { amount: 30 + n, unit: 'day' } }),
  uptime: () => ({ value: { amount: 99.9, unit: 'percent' } }),
  upload: (n) => ({ value: { amount: 25 + n, unit: 'MB' } }),
  region: () => ({ value: 'Lisbon', terms: ['data centre'] }),
};

/** Writes a record as YAML, with ten facts for each of its plans, and returns its path. */
export function largeRecord(size) {
  const plans = Array.from({ length: size / 10 }, (_, n) => `plan${n}`);
  const lines = [
    'version: 1',
    'brand: { name: Tidewater, formerNames: [Ebbline] }',
    'entities:',
    ...plans.map((plan, n) => `  ${plan}: { type: Plan, name: Fleet ${n} }`),
    'facts:',
    ...plans.flatMap((plan, n) =>
      Object.entries(KINDS).flatMap(([kind, make]) => [
        `  ${plan}.${kind}:`,
        ...Object.entries({ about: plan, ...make(n) }).map(([key, value]) => `    ${key}: ${JSON.stringify(value)}`),
      ]),
    ),
  ];
  const path = join(mkdtempSync(join(tmpdir(), 'answerwright-')), 'facts.yaml');
  writeFileSync(path, `${lines.join('\n')}\n`);
  return path;
}
