import type { Finding, Severity } from '@answerwright/core';
import { compareText } from '@answerwright/core/internal';
import { placesOf } from '../narrow.js';
import type { Report } from '../report.js';
import { penaltyOf } from '../score.js';
import type { Cause } from './browser/model.js';

export const SEVERITY_ORDER: Record<Severity, number> = { error: 0, warning: 1, info: 2 };

function groupBy(findings: readonly Finding[], keysOf: (finding: Finding) => string[]): Map<string, Finding[]> {
  const groups = new Map<string, Finding[]>();
  for (const finding of findings) {
    for (const key of new Set(keysOf(finding))) {
      const group = groups.get(key) ?? [];
      group.push(finding);
      groups.set(key, group);
    }
  }
  return groups;
}

export function findingsByFile(findings: readonly Finding[]): Map<string, Finding[]> {
  return groupBy(findings, (finding) => placesOf(finding).map(({ file }) => file));
}

/** Findings by rule and severity, the costliest first. The cost is the mean of what they take from each page. */
export function causesOf({ findings, pages }: Report, describe?: (rule: string) => string | undefined): Cause[] {
  const scored = new Set(pages.map(({ file }) => file));
  const causes = [...groupBy(findings, ({ rule, severity }) => [`${rule} ${severity}`]).values()].map((group) => {
    const reach = ({ related }: Finding): number => related?.length ?? 0;
    const { rule, severity, message, help } = group.reduce((widest, next) =>
      reach(next) > reach(widest) ? next : widest,
    );
    const files = findingsByFile(group);
    const points = [...files].reduce((sum, [file, found]) => sum + (scored.has(file) ? penaltyOf(found) : 0), 0);
    const cost = points / Math.max(1, pages.length);
    return {
      rule,
      severity,
      description: describe?.(rule),
      message,
      help,
      findings: group.length,
      files: files.size,
      cost,
    };
  });
  return causes.sort(
    (a, b) => b.cost - a.cost || SEVERITY_ORDER[a.severity] - SEVERITY_ORDER[b.severity] || compareText(a.rule, b.rule),
  );
}
