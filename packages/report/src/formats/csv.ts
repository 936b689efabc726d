import { printable } from '../code-frame.js';
import { placesOf } from '../narrow.js';
import type { Report } from '../report.js';

const HEADER = 'cause,severity,rule,file,line,column,endLine,endColumn,message,help,selector';

function cell(value: string | number): string {
  if (typeof value === 'number') return String(value);
  // A spreadsheet runs a cell that starts like a formula, quoted or not. Where it splits at semicolons, so does the rest.
  const text = printable(value).replace(/(?<=^|;)(?=[\s"]*[=+\-@＝＋－＠])/g, "'");
  return `"${text.replaceAll('"', '""')}"`;
}

/** RFC 4180, with a row for each place. Excel needs the byte-order mark to read it as UTF-8. */
export function formatCsv({ findings }: Report): string {
  const rows = findings.flatMap((finding, at) => {
    const { severity, rule, message, help } = finding;
    return placesOf(finding).map(({ file, start, end, selector = '' }) =>
      [at + 1, severity, rule, file, start.line, start.column, end.line, end.column, message, help, selector]
        .map(cell)
        .join(','),
    );
  });
  return `\uFEFF${[HEADER, ...rows].join('\r\n')}\r\n`;
}
