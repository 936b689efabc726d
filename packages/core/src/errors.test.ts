import { expect, test } from 'vitest';
import { UsageError } from './errors.js';

test('a UsageError from another copy of the package is one', async () => {
  const copy = await import('@answerwright/core');
  expect(copy.UsageError).not.toBe(UsageError);
  expect(new copy.UsageError('No such rule.') instanceof UsageError).toBe(true);
});

test('other errors are not, and a subclass keeps to its own', () => {
  class Narrower extends UsageError {}
  expect(new Error('No such rule.') instanceof UsageError).toBe(false);
  expect(new Narrower('No such rule.') instanceof UsageError).toBe(true);
  expect(new Narrower('No such rule.') instanceof Narrower).toBe(true);
  expect(new UsageError('No such rule.') instanceof Narrower).toBe(false);
});
