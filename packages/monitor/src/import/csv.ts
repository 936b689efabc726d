import { excerpt } from '@answerwright/core/internal';
import { CsvError, parse } from 'csv-parse/sync';
import { type Fault, type Field, fieldsAmong, plainName, type Row, valuesOf } from './fields.js';

const DELIMITERS = [',', ';', '\t', '|'];
/** How far down the header may be, under a title or notes. */
const HEADER_LINES = 20;
const REQUIRED: Record<string, Field[]> = {
  assistant: ['assistant', 'model'],
  prompt: ['prompt'],
  answer: ['text'],
  date: ['at'],
};

interface Header {
  line: number;
  delimiter: string;
  names: string[];
  fields: Map<Field, number>;
}

function namesIn(line: string, delimiter: string): string[] {
  try {
    return parse(line, { delimiter, relax_quotes: true })[0] ?? [];
  } catch {
    return [];
  }
}

const lacking = ({ fields }: Header): string[] =>
  Object.entries(REQUIRED).flatMap(([name, any]) => (any.some((field) => fields.has(field)) ? [] : name));

/** The first line that has every column under some delimiter, or else the one that comes nearest. */
function headerOf(lines: readonly string[]): Header {
  const declared = /^"?sep=(.)/i.exec(lines[0] ?? '')?.[1];
  return lines
    .flatMap((text, index) =>
      (declared ? [declared] : DELIMITERS).map((delimiter) => {
        const names = namesIn(text, delimiter);
        return { line: index + 1, delimiter, names, fields: fieldsAmong(names) };
      }),
    )
    .reduce((best, header) => (lacking(header).length < lacking(best).length ? header : best));
}

function faultIn(header: Header, written: string): string | undefined {
  const missing = lacking(header).map((name) => `“${name}”`);
  if (missing.length > 0) return `The header (${excerpt(written)}) has no column ${missing.join(' and no ')}.`;
  const plain = header.names.map(plainName);
  const twice = [...header.fields.values()].find((index) => plain.lastIndexOf(plain[index] ?? '') !== index);
  return twice === undefined ? undefined : `Two columns are named “${header.names[twice]}”.`;
}

/** The rows under the header. The text's line breaks are `\n`. */
export function csvRows(text: string): (Row | Fault)[] {
  const opening = text.split('\n', HEADER_LINES);
  const header = headerOf(opening);
  const { line, delimiter, names, fields } = header;
  const problem = faultIn(header, opening[line - 1] ?? '');
  if (problem) return [{ place: line, problem }];
  const width = names.findLastIndex((name) => name.trim()) + 1;
  const body = text.slice(opening.slice(0, line).join('\n').length + 1);

  function read(relaxed: boolean): (Row | Fault)[] {
    const rows: (Row | Fault)[] = [];
    let place = line + 1;
    const take = (cells: string[], { lines }: { lines: number }): null => {
      const filled = cells.findLastIndex((cell) => cell.trim()) + 1;
      const repeatsHeader = cells.every(
        (cell, index) => plainName(cell.slice(0, 99)) === plainName(names[index] ?? ''),
      );
      if (filled > width) {
        rows.push({
          place,
          problem: `The row has ${filled} cells and the header ${width}. Put text that holds the delimiter in double quotes.`,
        });
      } else if (filled > 0 && !repeatsHeader) rows.push({ place, values: valuesOf(fields, cells) });
      place = line + lines + 1;
      return null;
    };
    try {
      const trim = delimiter !== '\t';
      parse(body, {
        delimiter,
        record_delimiter: '\n',
        trim,
        relax_column_count: true,
        relax_quotes: relaxed,
        on_record: take,
      });
    } catch (thrown) {
      if (!(thrown instanceof CsvError)) throw thrown;
      // A quote inside a cell that does not start with one can only be text.
      if (thrown.code === 'INVALID_OPENING_QUOTE' && !relaxed) return read(true);
      rows.push({
        place,
        problem: 'A quoted cell is not closed where it ends. Write a double quote inside a cell twice.',
      });
    }
    return rows;
  }
  return read(false);
}
