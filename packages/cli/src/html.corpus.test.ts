import { check } from 'answerwright';
import { expect, test } from 'vitest';

test.each([
  ['/usr/share/doc/python3.11/html', 500],
  ['/usr/share/doc/mkdocs/html', 20],
])('both parsers give the same report on %s', async (cwd, fewest) => {
  const options = { cwd, now: '2026-12-01' };
  const fast = await check('.', options);
  expect(fast.summary.files).toBeGreaterThan(fewest);
  expect(fast.findings.filter(({ rule }) => ['rule-crash', 'parse-error', 'limit-exceeded'].includes(rule))).toEqual(
    [],
  );
  expect(fast).toEqual(await check('.', { ...options, parser: 'reference' }));
});
