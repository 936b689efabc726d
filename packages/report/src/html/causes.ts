import type { Finding, Severity } from '@answerwright/core';
import { compareText, groupBy } from '@answerwright/core/internal';
import { placesOf } from '../narrow.js';
import type { Report } from '../report.js';
import { penaltyOf } from '../score.js';
import type { Cause } from './browser/model.js';

export const SEVERITY_ORDER: Record<Severity, number> = { error: 0, warning: 1, info: 2 };

export function findingsByFile(findings: readonly Finding[]): Map<string, Finding[]> {
  const byFile = new Map<string, Finding[]>();
  for (const finding of findings) {
    for (const file of new Set(placesOf(finding).map((place) => place.file))) {
      if (!byFile.get(file)?.push(finding)) byFile.set(file, [finding]);
    }
  }
  return byFile;
}

/** Findings by rule and severity, the costliest first. The cost is the mean of what they take from each page. */
export function causesOf({ findings, pages }: Report, describe?: (rule: string) => string | undefined): Cause[] {
  const scored = new Set(pages.map(({ file }) => file));
  const causes = [...groupBy(findings, ({ rule, severity }) => `${rule} ${severity}`).values()].map((group) => {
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
