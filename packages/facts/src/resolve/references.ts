import { type Range, UsageError } from '@answerwright/core';
import { didYouMean } from '@answerwright/core/internal';
import type { GoldenRecord, Moment } from '../record/record.js';

/** A `:fact[path]`, and the number of backslashes right before it. An odd number makes it literal. */
export interface Reference extends Range {
  readonly path: string;
  readonly backslashes: number;
}

/** The locale that values are written for, by default English, and the moment whose values hold, by default now. */
export interface ResolveOptions {
  locale?: string;
  at?: Moment;
}

// Formatters of Markdown put a backslash before the bracket and before underscores.
const REFERENCE = /:fact\\?\[([^[\]\r\n]{0,200})\]/g;

export function scanReferences(text: string): Reference[] {
  return Array.from(text.matchAll(REFERENCE), ({ 0: written, 1: path = '', index: start }) => {
    let backslashes = 0;
    while (text[start - backslashes - 1] === '\\') backslashes++;
    return { path: path.replaceAll('\\', '').trim(), backslashes, start, end: start + written.length };
  });
}

/** Replaces ranges, which are in order and do not overlap. */
export function splice(text: string, edits: Iterable<Range & { text: string }>): string {
  let result = '';
  let cursor = 0;
  for (const edit of edits) {
    result += text.slice(cursor, edit.start) + edit.text;
    cursor = edit.end;
  }
  return result + text.slice(cursor);
}

/** The edit that takes the backslash from a literal reference. */
export const unescaped = ({ start }: Reference): Range & { text: string } => ({
  start: start - 1,
  end: start,
  text: '',
});

/** A value as text to publish. It throws for a path that is unknown or not public. */
export function publicText(record: GoldenRecord, path: string, { locale, at }: ResolveOptions): string {
  const fact = record.facts.get(path);
  if (fact?.public) return record.format(path, { locale, at });
  if (fact) throw new UsageError(`The fact “${path}” is not public, so it cannot be put on a page.`);
  const known = [...record.facts.values()].flatMap((other) => (other.public ? other.path : []));
  throw new UsageError(`The record has no fact “${path}”.${didYouMean(path, known)}`);
}

/** Replaces each `:fact[path]` in plain text. It throws a `UsageError` for a path that is unknown or not public. */
export function resolveFacts(text: string, record: GoldenRecord, options: ResolveOptions = {}): string {
  return splice(
    text,
    scanReferences(text).map((reference) =>
      reference.backslashes % 2 === 1
        ? unescaped(reference)
        : { ...reference, text: publicText(record, reference.path, options) },
    ),
  );
}
