import type { Finding } from '@answerwright/core';
import { printable } from '../code-frame.js';
import { summaryOf } from '../pretty.js';
import type { Report } from '../report.js';
import type { FormatOptions } from './format-report.js';
import { alsoAt, gravestFirst, isUrl, lastLineOf, nameOfPlace } from './places.js';

const COMMANDS = { error: 'error', warning: 'warning', info: 'notice' };

// The runner decodes these and no others: `%`, CR and LF anywhere, and `:` and `,` in a property.
const data = (text: string): string => printable(text.replace(/[%\r\n]/g, encodeURIComponent));
const property = (text: string): string => data(text).replace(/[:,]/g, encodeURIComponent);

/** Workflow commands, one a line, which GitHub Actions shows as annotations. */
export function formatGithub(report: Report, { missed = [] }: FormatOptions): string {
  const lines = [
    ...missed.map((sentence) => `::error title=answerwright::${data(sentence)}`),
    ...(report.notices ?? []).map((notice) => `::notice title=answerwright::${data(notice)}`),
    ...gravestFirst(report.findings).map(annotation),
    summaryOf(report).join(' '),
  ];
  return `${lines.join('\n')}\n`;
}

function annotation(finding: Finding): string {
  const { file, start, end, rule, severity, message, help } = finding;
  // Columns are allowed only on an annotation of one line.
  const columns = start.line === end.line ? { col: start.column, endColumn: end.column } : {};
  const place = isUrl(file) ? {} : { file, line: start.line, endLine: lastLineOf(finding), ...columns };
  const properties = Object.entries({ ...place, title: rule }).map(
    ([name, value]) => `${name}=${property(String(value))}`,
  );
  // The log shows only the message, so it names the place too.
  const text = [message, help, `At ${nameOfPlace(finding)}.`, ...alsoAt(finding)].map(printable).join('\n');
  return `::${COMMANDS[severity]} ${properties.join(',')}::${data(text)}`;
}
