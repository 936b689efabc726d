import type { Finding, Severity } from '@answerwright/core';

/** What one rule costs a page: so much for each finding, up to a cap. */
const COSTS: Record<Severity, { each: number; cap: number }> = {
  error: { each: 15, cap: 30 },
  warning: { each: 4, cap: 12 },
  info: { each: 1, cap: 2 },
};

export type Grade = 'A' | 'B' | 'C' | 'D' | 'F';

/** The points that findings take from 100. A file that could not be read loses them all. */
export function penaltyOf(findings: readonly Finding[]): number {
  const spent = new Map<string, number>();
  for (const { rule, severity } of findings) {
    if (rule === 'parse-error' || rule === 'limit-exceeded') return 100;
    const key = `${rule} ${severity}`;
    spent.set(key, Math.min(COSTS[severity].cap, (spent.get(key) ?? 0) + COSTS[severity].each));
  }
  return Math.min(
    100,
    [...spent.values()].reduce((sum, points) => sum + points, 0),
  );
}

export function gradeOf(score: number): Grade {
  return score >= 90 ? 'A' : score >= 80 ? 'B' : score >= 70 ? 'C' : score >= 60 ? 'D' : 'F';
}
