import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { corpus } from '../../../../test-fixtures/project.js';
import { parseRobots } from '../../dist/formats/robots.js';

test('agrees with every case from the test suites of Google’s parser', () => {
  const cases = readFileSync(corpus('robots/cases.jsonl'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const wrong = cases.filter(({ robots, robotsBase64, url, agent, allowed }) => {
    const forms = robotsBase64 ? [Buffer.from(robotsBase64, 'base64')] : [robots, Buffer.from(robots)];
    return forms.some((form) => parseRobots(form).isAllowed(url, agent) !== allowed);
  });
  expect(cases).toHaveLength(279);
  expect(wrong).toEqual([]);
});
