import type { Finding } from '@answerwright/core';
import { placesOf } from '../narrow.js';
import type { Report } from '../report.js';
import type { FormatOptions } from './format-report.js';
import { alsoAt, nameOfPlace } from './places.js';

interface Case {
  name: string;
  line?: number;
  /** Absent when the case passed. */
  result?: { tag: 'failure' | 'skipped'; type: string; message: string; text: string };
}

/** XML 1.0 cannot hold these, even as references. */
const FORBIDDEN = /(?![\t\n\r])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;

function escaped(text: string): string {
  return text.replace(FORBIDDEN, '\uFFFD').replace(/[&<>"\t\n\r]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function attributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escaped(String(value))}"`))
    .join('');
}

/** JUnit XML: a suite for each file and a case for each finding. It has a failure exactly when the run fails. */
export function formatJunit({ findings, pages }: Report, { missed = [] }: FormatOptions): string {
  const faulty = new Set(findings.flatMap(placesOf).map(({ file }) => file));
  const byFile = new Map<string, Case[]>(
    pages.map(({ file }) => [file, faulty.has(file) ? [] : [{ name: 'no findings' }]]),
  );
  for (const finding of findings) {
    const cases = byFile.get(finding.file) ?? [];
    byFile.set(finding.file, cases);
    cases.push(caseOf(finding));
  }
  const thresholds = missed.map((text): Case => ({
    name: 'threshold',
    result: { tag: 'failure', type: 'error', message: text, text },
  }));
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes({ name: 'answerwright', ...countsOf([...thresholds, ...[...byFile.values()].flat()]) })}>`,
    ...suite('thresholds', thresholds),
    ...[...byFile].flatMap(([file, cases]) => suite(file, cases, file)),
    '</testsuites>\n',
  ].join('\n');
}

function caseOf(finding: Finding): Case {
  const { rule, severity, message, help, start } = finding;
  const text = [`${nameOfPlace(finding)} ${severity}`, message, help, ...alsoAt(finding)].join('\n');
  return {
    name: `${rule} at ${start.line}:${start.column}`,
    line: start.line,
    result: { tag: severity === 'error' ? 'failure' : 'skipped', type: rule, message, text },
  };
}

function countsOf(cases: readonly Case[]): Record<string, number> {
  const count = (tag: string): number => cases.filter(({ result }) => result?.tag === tag).length;
  return { tests: cases.length, failures: count('failure'), errors: 0, skipped: count('skipped') };
}

function suite(classname: string, cases: readonly Case[], file?: string): string[] {
  if (cases.length === 0) return [];
  const seen = new Map<string, number>();
  const lines = cases.map(({ name, line, result }) => {
    // GitLab drops a case whose name repeats.
    const count = (seen.get(name) ?? 0) + 1;
    seen.set(name, count);
    const open = `    <testcase${attributes({ classname, name: count > 1 ? `${name} (${count})` : name, file, line })}`;
    if (!result) return `${open}/>`;
    const { tag, type, message, text } = result;
    const own = attributes({ message, type: tag === 'failure' ? type : undefined });
    return `${open}><${tag}${own}>${escaped(text)}</${tag}></testcase>`;
  });
  return [`  <testsuite${attributes({ name: classname, ...countsOf(cases) })}>`, ...lines, '  </testsuite>'];
}
