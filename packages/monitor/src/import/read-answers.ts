import { UsageError } from '@answerwright/core';
import { decodeExactly, excerpt, SourceError } from '@answerwright/core/internal';
import type { Answer } from '../answer.js';
import { sortSources, webAddress } from '../assistants/sources.js';
import { csvRows } from './csv.js';
import { type DateOrder, orderOf, readDate } from './dates.js';
import { type Fault, type Field, type Row, RowError } from './fields.js';
import { jsonRows } from './json-lines.js';

const FAULTS_SHOWN = 10;

function textOf({ values }: Row, field: Field): string {
  const value = values[field] ?? '';
  if (typeof value === 'string' || typeof value === 'number') return String(value).trim();
  if (field === 'error' && value === false) return '';
  throw new RowError(`“${field}” must be text.`);
}

/** A list, a JSON list in a cell, or addresses with spaces, commas, semicolons or bars between them. */
function urlsOf(value: unknown, field: Field): string[] {
  if (value === undefined || value === null) return [];
  if (Array.isArray(value)) return value.flatMap((item) => urlsOf(item, field));
  if (typeof value === 'object' && 'url' in value) return urlsOf(value.url, field);
  if (typeof value !== 'string') throw new RowError(`“${field}” must be a list of URLs.`);
  if (/^\s*\[/.test(value)) {
    try {
      return urlsOf(JSON.parse(value), field);
    } catch (thrown) {
      if (thrown instanceof RowError) throw thrown;
    }
  }
  if (/^(?:n\/a|none|null|-)?$/i.test(value.trim())) return [];
  return value
    .split(/\s+|[,;|](?=['"]?(?:https?:|www\.))/i)
    .map((written) => written.replace(/^['"[<]+|(?<!['"\]>,;|])['"\]>,;|]+$/g, ''))
    .filter(Boolean)
    .map((written) => {
      const url = webAddress(/^(?:[\w-]+\.)+[a-z]{2,}(?:\/|$)/i.test(written) ? `https://${written}` : written);
      if (!url) throw new RowError(`“${excerpt(written)}” in “${field}” is not an http or https URL.`);
      return url;
    });
}

function answerOf(row: Row, order: DateOrder | undefined): Answer {
  const model = textOf(row, 'model');
  const assistant = textOf(row, 'assistant') || model;
  const prompt = textOf(row, 'prompt');
  const text = textOf(row, 'text');
  const error = text ? '' : textOf(row, 'error');
  const date = textOf(row, 'at');
  const lacking = Object.entries({ assistant, prompt, answer: text || error, date }).filter(([, value]) => !value);
  if (lacking.length > 0) throw new RowError(`There is no ${lacking.map(([name]) => `“${name}”`).join(' and no ')}.`);
  return {
    assistant,
    model: model || assistant,
    cluster: textOf(row, 'cluster') || 'imported',
    prompt,
    text,
    at: readDate(date.includes(':') ? date : `${date} ${textOf(row, 'time')}`.trim(), order),
    ...sortSources(text, urlsOf(row.values.cited, 'cited'), urlsOf(row.values.retrieved, 'retrieved')),
    ...(error && { error }),
  };
}

function decoded(bytes: Uint8Array, name: string): string {
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3)
    throw new UsageError(`${name}: This is a workbook or an archive. Save the sheet as CSV.`);
  try {
    // The store is append-only, so a garbled answer could not be mended later.
    return decodeExactly(bytes);
  } catch (thrown) {
    throw thrown instanceof SourceError ? new UsageError(`${name}: ${thrown.message} Save it as UTF-8 text.`) : thrown;
  }
}

/**
 * Reads answers from JSON Lines or CSV, told apart by the content. It gives all of them, or throws a `UsageError`
 * with the faults at their lines. `name` is what messages call the file.
 */
export function readAnswers(content: Uint8Array | string, name: string): Answer[] {
  const text = (typeof content === 'string' ? content : decoded(content, name))
    .replace(/^\uFEFF+/, '')
    .replace(/\r\r?\n|\r/g, '\n');
  const json = /^\s*[{[]/.test(text) || /\.(?:jsonl?|ndjson)$/i.test(name);
  const entries = !text.trim() ? [] : json ? jsonRows(text) : csvRows(text);
  const order = orderOf(entries.flatMap((entry) => ('values' in entry ? [entry.values.at] : [])));
  const answers: Answer[] = [];
  const faults: Fault[] = [];
  for (const entry of entries) {
    try {
      if ('values' in entry) answers.push(answerOf(entry, order));
      else faults.push(entry);
    } catch (thrown) {
      if (!(thrown instanceof RowError)) throw thrown;
      faults.push({ place: entry.place, problem: thrown.message });
    }
  }
  if (faults.length > 0) {
    const shown = faults.slice(0, FAULTS_SHOWN).map(({ place, problem }) => `${name}:${place}: ${problem}`);
    const more = faults.length > shown.length ? [`${faults.length - shown.length} more rows have faults.`] : [];
    throw new UsageError([...shown, ...more, 'Nothing was imported.'].join(' '));
  }
  if (answers.length === 0) throw new UsageError(`${name}: There are no answers in this file.`);
  return answers;
}
