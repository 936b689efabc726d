import { UsageError } from '@answerwright/core';
import { reasonOf } from '@answerwright/core/internal';
import { printable } from '@answerwright/report/internal';

const CLEAR_LINE = '\r\x1b[K';

export function notify(notice: string): void {
  process.stderr.write(`${process.stderr.isTTY ? CLEAR_LINE : ''}${printable(notice)}\n`);
}

/** Says in one line why a command could not run. */
export function complain(thrown: unknown): void {
  notify(`answerwright: ${thrown instanceof UsageError ? thrown.message : `unexpected failure: ${reasonOf(thrown)}`}`);
}

export function useColor(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (FORCE_COLOR) return FORCE_COLOR !== '0';
  return !NO_COLOR && TERM !== 'dumb' && process.stdout.isTTY;
}

/** A counter on stderr, shown only on a terminal and only once a run takes long enough to need it. */
export function createProgress(): ((done: number, total: number | undefined) => void) | undefined {
  if (!process.stderr.isTTY) return undefined;
  let shown = performance.now();
  return (done, total) => {
    if (done === total) process.stderr.write(CLEAR_LINE);
    else if (performance.now() - shown > 100) {
      shown = performance.now();
      process.stderr.write(`${CLEAR_LINE}Checking ${done}${total ? ` of ${total}` : ''}`);
    }
  };
}
