import type { Range } from './source.js';

/** The run cannot start or go on: a bad config, a missing path. Its message is one line, fit to show as it is. */
export class UsageError extends Error {
  override name = 'UsageError';
}

/** One file cannot be read. The runner turns this into a finding and goes on with the other files. */
export class SourceError extends Error {
  override name = 'SourceError';

  constructor(
    readonly rule: 'parse-error' | 'limit-exceeded',
    message: string,
    readonly help: string,
    readonly range: Range = { start: 0, end: 0 },
  ) {
    super(message);
  }
}

/** The first line of whatever was thrown. */
export function reasonOf(thrown: unknown): string {
  const text = thrown instanceof Error ? thrown.message : String(thrown);
  return text.trim().split('\n', 1)[0] ?? '';
}
