import type { Finding, Location, Source } from '@answerwright/core';
import { counted } from '@answerwright/core/internal';
import picocolors from 'picocolors';
import { codeFrame, printable } from './code-frame.js';
import type { Report } from './report.js';

type Colors = ReturnType<typeof picocolors.createColors>;

export interface PrettyOptions {
  color?: boolean;
  /** Gives a file's text, for code frames. It is asked once for each file. */
  sourceOf?(file: string): Source | undefined;
}

const RELATED_SHOWN = 3;

/** Findings for a terminal: each with its place, its code and its remedy, and then a summary line. */
export function formatPretty(report: Report, options: PrettyOptions = {}): string {
  const { findings } = report;
  const colors = picocolors.createColors(options.color ?? false);
  let source: Source | undefined;
  const blocks = findings.map((finding, index) => {
    if (finding.file !== findings[index - 1]?.file) source = options.sourceOf?.(finding.file);
    return formatFinding(finding, source, colors);
  });
  const [total, ...remarks] = summaryOf(report);
  return `${[...blocks, [colors.bold(total), ...remarks].join(' ')].join('\n\n')}\n`;
}

export function countsText({ errors, warnings, infos }: Omit<Report['summary'], 'files' | 'score'>): string {
  return [counted(errors, 'error'), counted(warnings, 'warning'), counted(infos, 'info')].join(', ');
}

/** The sentences that sum up a run: first its counts and score, and then any remarks. */
export function summaryOf({ findings, summary, baseline, changed }: Report): string[] {
  const fixable = findings.filter(({ fix }) => fix).length;
  const total = `${findings.length > 0 ? countsText(summary) : 'No findings'} in ${counted(summary.files, 'file')}. Score ${summary.score}.`;
  const remarks = [
    fixable > 0 ? `--fix mends ${fixable}.` : [],
    baseline ? `Baseline: ${baseline.known} known, ${baseline.fixed} fixed.` : [],
    changed ? `${counted(changed.files, 'changed file')}; ${counted(changed.hidden, 'other finding')} left out.` : [],
  ].flat();
  return [total, ...remarks];
}

function formatFinding(finding: Finding, source: Source | undefined, colors: Colors): string {
  const { severity, rule, message, help, related = [], selector, start } = finding;
  const paint = { error: colors.red, warning: colors.yellow, info: colors.cyan }[severity];
  const lines = [
    `${colors.bold(placeOf(finding))}  ${paint(severity)}  ${colors.dim(rule)}`,
    `  ${printable(message)}`,
  ];
  const frame = source && codeFrame(source, finding);
  if (frame) {
    const number = String(start.line);
    lines.push(
      `  ${colors.dim(`${number} |`)} ${frame.line}`,
      `  ${colors.dim(`${' '.repeat(number.length)} |`)} ${paint(frame.carets)}`,
    );
  }
  if (selector && start.column > 200) lines.push(colors.dim(`  In ${printable(selector)}`));
  if (related.length > 0) {
    const more = related.length > RELATED_SHOWN ? ` and ${related.length - RELATED_SHOWN} more` : '';
    lines.push(colors.dim(`  Also at ${related.slice(0, RELATED_SHOWN).map(placeOf).join(', ')}${more}`));
  }
  // The runners of GitHub and Azure take `##[…]` anywhere in a log for a command.
  return [...lines, `  ${printable(help)}`].join('\n').replace(/##(?=(?:vso)?\[)/g, '#\u200B#');
}

function placeOf({ file, start }: Location): string {
  return `${printable(file)}:${start.line}:${start.column}`;
}
