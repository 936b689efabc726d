import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { answerwright, ROOT } from '../../../test-fixtures/project.js';

const EXAMPLE = join(ROOT, 'examples/monitor');
const COPY = join(EXAMPLE, '.answerwright');
const POST = 'content/blog/team-plan.md';

const read = (name) => readFileSync(join(COPY, name), 'utf8');
const changes = () => spawnSync('git', ['status', '--porcelain', '.'], { cwd: EXAMPLE, encoding: 'utf8' }).stdout;

let changesBefore;
let result;

beforeAll(() => {
  changesBefore = changes();
  // An empty environment holds no key.
  result = spawnSync(process.execPath, ['examples/monitor/start.js'], { cwd: ROOT, env: {}, encoding: 'utf8' });
  expect(result.status, result.stderr).toBe(0);
}, 180_000);

test('labels every answer as made up', () => {
  expect(result.stdout).toMatch(/^Everything in this example is made up/);
  for (const line of (read('before.jsonl') + read('after.jsonl')).trim().split('\n'))
    expect(line).toMatch(/"assistant":"Made-up .*"text":"Made-up answer\./);
});

test('detects the stale price, and traces it to the old post', () => {
  const { claims, incidents } = JSON.parse(read('before.json'));
  expect(claims).toEqual({ valid: 122, stale: 46, mismatch: 0, unknown: 0 });
  expect(incidents).toMatchObject([
    {
      status: 'open',
      verdict: 'stale',
      claimed: '$24 a month',
      expected: '$29 per month',
      owner: '@tidewater/pricing',
      sources: [{ file: POST, line: 10, url: 'https://tidewater.example/blog/team-plan', citations: 46 }],
    },
  ]);
  expect(read('before.html')).toContain(`${POST}:10`);
});

test('corrects the post, in the copy only', () => {
  const check = (cwd) => answerwright(cwd, ['check', POST, '--only', 'fact-stale']).status;
  expect(read(POST)).toContain('The Team plan costs :fact[pricing.team].');
  expect([check(join(EXAMPLE, 'project')), check(COPY)]).toEqual([1, 0]);
  expect(changes()).toBe(changesBefore);
});

test('closes the incident when the last assistant agrees', () => {
  const { incidents, trend, timeToCorrect } = JSON.parse(read('after.json'));
  expect(trend.at(-1).rates.accuracy.value).toBe(1);
  expect(incidents).toMatchObject([{ status: 'closed', closedAt: '2025-10-20T09:00:00.000Z', waitingFor: [] }]);
  expect(timeToCorrect.median).toBe(49);
  expect(result.stdout).toContain('The incident is closed, 49 days after it opened.');
  expect(result.stdout).toContain(pathToFileURL(join(COPY, 'after.html')).href);
  expect(read('after.html')).toContain('No open incident');
});
