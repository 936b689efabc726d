import type { Finding, Location, Severity } from '@answerwright/core';
import { compareFindings } from '@answerwright/core/internal';
import type { Report } from './report.js';

export const placesOf = (finding: Finding): Location[] => [finding, ...(finding.related ?? [])];

export function countsOf(findings: readonly Finding[]): Pick<Report['summary'], 'errors' | 'warnings' | 'infos'> {
  const count = (wanted: Severity): number => findings.filter(({ severity }) => severity === wanted).length;
  return { errors: count('error'), warnings: count('warning'), infos: count('info') };
}

/** A finding at some of its places. Edits belong to its first place, and go with it. */
export function atPlaces(finding: Finding, places: readonly Location[]): Finding[] {
  const [first, ...related] = places;
  if (!first) return [];
  const { rule, severity, message, help, data } = finding;
  const moved = first === finding ? { ...finding } : { rule, severity, message, help, ...first, ...(data && { data }) };
  if ('related' in moved) delete moved.related;
  return [related.length > 0 ? { ...moved, related } : moved];
}

/** The report with other findings. Scores stay, since they describe the site and not the change. */
export function withFindings(report: Report, findings: Finding[]): Report {
  return { ...report, summary: { ...report.summary, ...countsOf(findings) }, findings: findings.sort(compareFindings) };
}
