import { createHash } from 'node:crypto';
import { UsageError } from '@answerwright/core';
import type { Answer } from '../answer.js';
import type { AnswerRow } from './connection.js';

export type Columns = Omit<AnswerRow, 'id' | 'key' | 'plan' | 'run'>;

// Neither database keeps NUL or a lone surrogate. Each is written as U+FDD0, a noncharacter, and four hex digits.
const escape = (text: string): string =>
  text.replace(/[\0\p{Cs}\uFDD0]/gu, (unit) => `\uFDD0${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

const unescape = (text: string): string =>
  text.replace(/\uFDD0([\da-f]{4})/g, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));

export function digest(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 32);
}

/** A time in the one spelling whose order as text is its order in time. */
export function timeOf(value: string | Date, name: string): string {
  const date = new Date(value);
  const year = date.getUTCFullYear();
  if (year >= 0 && year <= 9999) return date.toISOString();
  throw new UsageError(`${name}: “${String(value)}” is not a time. Write it like 2026-03-01T09:30:00Z.`);
}

/** The keys of stored rows are digests of this, so its fields and their order are part of the format. */
export function toColumns(answer: Answer): Columns {
  return {
    at: timeOf(answer.at, 'at'),
    assistant: escape(answer.assistant),
    model: escape(answer.model),
    cluster: escape(answer.cluster),
    prompt: escape(answer.prompt),
    text: escape(answer.text),
    cited: JSON.stringify(answer.cited),
    retrieved: JSON.stringify(answer.retrieved),
    error: answer.error === undefined ? null : escape(answer.error),
  };
}

export function toAnswer(row: Columns): Answer {
  return {
    assistant: unescape(row.assistant),
    model: unescape(row.model),
    cluster: unescape(row.cluster),
    prompt: unescape(row.prompt),
    text: unescape(row.text),
    at: row.at,
    cited: JSON.parse(row.cited) as string[],
    retrieved: JSON.parse(row.retrieved) as string[],
    ...(row.error !== null && { error: unescape(row.error) }),
  };
}
