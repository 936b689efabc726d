import type { Range } from './source.js';

const BRAND = Symbol.for('answerwright.UsageError');

/** The run cannot start or go on: a bad config, a missing path. Its message is one line, fit to show as it is. */
export class UsageError extends Error {
  override name = 'UsageError';

  // The bundled command and a user's config each have a copy of this class, and `instanceof` must hold across them.
  static {
    Object.defineProperty(this.prototype, BRAND, { value: true });
    Object.defineProperty(this, Symbol.hasInstance, {
      value(this: unknown, value: unknown): boolean {
        if (this !== UsageError) return Function.prototype[Symbol.hasInstance].call(this, value);
        return value instanceof Error && BRAND in value;
      },
    });
  }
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
