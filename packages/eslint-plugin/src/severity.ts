import type { Severity } from '@answerwright/core';

export const NAMESPACE = 'answerwright';

/** ESLint has no level below a warning, so `info` becomes one. */
export function eslintSeverity(severity: Severity | 'off'): 'error' | 'warn' | 'off' {
  return severity === 'error' || severity === 'off' ? severity : 'warn';
}
