import type { Finding, Location } from '@answerwright/core';
import { countsOf } from '../narrow.js';
import { countsText, summaryOf } from '../pretty.js';
import type { Report } from '../report.js';
import type { FormatOptions } from './format-report.js';
import { clipped, codeSpan, inlineText } from './markdown-text.js';
import { alsoAt, gravestFirst } from './places.js';

/** GitHub refuses a comment of more than 65,536 characters. The rest is for the line on what was cut. */
const ROOM = 65_000;
const MOST_RULES = 15;
const MOST_REMARKS = 10;

const prose = (text: string): string => inlineText(clipped(text, 500));
const place = ({ file, start }: Location): string => codeSpan(`${clipped(file, 300)}:${start.line}:${start.column}`);

/** A comment for a pull request: the verdict, the counts by rule, and as many findings as fit, errors first. */
export function formatMarkdown(report: Report, { folder, missed = [] }: FormatOptions): string {
  const findings = gravestFirst(report.findings);
  const failed = report.summary.errors > 0 || missed.length > 0;
  const remarks = [
    ...missed.map((sentence) => ['Missed', sentence] as const),
    ...(report.notices ?? []).map((notice) => ['Note', notice] as const),
  ];
  const head = [
    `## Answerwright ${failed ? 'failed' : 'passed'}${folder ? ` in ${codeSpan(clipped(folder, 300))}` : ''}`,
    summaryOf(report).join(' '),
    ...remarks.slice(0, MOST_REMARKS).map(([kind, text]) => `**${kind}:** ${prose(text)}`),
    ...(remarks.length > MOST_REMARKS ? [`${remarks.length - MOST_REMARKS} more notes are in the log.`] : []),
    ...ruleTable(findings),
  ];
  let text = `${head.join('\n\n')}\n${findings.length > 0 ? '\n' : ''}`;
  for (const [at, finding] of findings.entries()) {
    const item = itemOf(finding);
    if (text.length + item.length > ROOM)
      return `${text}\n**Cut to fit a comment:** ${countsText(countsOf(findings.slice(at)))} are not listed. The other formats have them all.\n`;
    text += item;
  }
  return text;
}

function itemOf(finding: Finding): string {
  const { severity, rule, message, help } = finding;
  const title = `- **${severity}** ${codeSpan(clipped(rule, 100))} at ${place(finding)}`;
  return `${[title, prose(message), prose(help), ...alsoAt(finding, place)].join('<br>')}\n`;
}

function ruleTable(findings: readonly Finding[]): string[] {
  const counts = new Map<string, number>();
  for (const { rule, severity } of findings) {
    const row = `| ${inlineText(clipped(rule, 100))} | ${severity} |`;
    counts.set(row, (counts.get(row) ?? 0) + 1);
  }
  if (counts.size < 2) return [];
  const rows = [...counts].sort(([, a], [, b]) => b - a).map(([row, count]) => `${row} ${count} |`);
  const rest = rows.length > MOST_RULES ? [`| ${rows.length - MOST_RULES} more | | |`] : [];
  return [['| Rule | Severity | Findings |', '| --- | --- | --: |', ...rows.slice(0, MOST_RULES), ...rest].join('\n')];
}
