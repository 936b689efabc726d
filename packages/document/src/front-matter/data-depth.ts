import type { Limits, Range } from '@answerwright/core';
import { limitExceeded, type SourceError, tooMany } from '@answerwright/core/internal';

export function dataTooDeep({ jsonDepth }: Limits, offset: number): SourceError {
  return limitExceeded('jsonDepth', `The data is nested more than ${jsonDepth} levels deep.`, offset);
}

/** Counts the brackets and commas of JSON text, before a parser spends time and stack on it. `offset` is its place in the file. */
export function assertShallowJson(text: string, limits: Limits, offset: number): void {
  let depth = 0;
  let entries = 0;
  let quoted = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (quoted) {
      if (character === '\\') at++;
      else quoted = character !== '"' && character !== '\n';
    } else if (character === '"') quoted = true;
    else if (character === ',' && ++entries > limits.elements) throw tooMany(limits, offset + at);
    else if (character === '}' || character === ']') depth = Math.max(0, depth - 1);
    else if ((character === '{' || character === '[') && ++depth > limits.jsonDepth)
      throw dataTooDeep(limits, offset + at);
  }
}

/** The same for the JSON-LD scripts that Markdown has outside its code. */
export function assertShallowScripts(text: string, code: readonly Range[], limits: Limits): void {
  if (!text.includes('ld+json')) return;
  for (const { 0: tag, index } of text.matchAll(/<script\b[^<>]{0,200}\bld\+json[^<>]{0,200}(?<!\/)>/gi)) {
    if (code.some(({ start, end }) => start <= index && index < end)) continue;
    const start = index + tag.length;
    const length = text.slice(start).search(/<\/?script/i);
    if (length > 0) assertShallowJson(text.slice(start, start + length), limits, start);
  }
}

/** The same for parsed data, which indentation, dotted keys and aliases can nest with no bracket. */
export function assertShallowValue(value: unknown, limits: Limits, offset: number): void {
  const isNested = (entry: unknown): entry is object => typeof entry === 'object' && entry !== null;
  let level = [value].filter(isNested);
  for (let depth = 1; level.length > 0; depth++) {
    if (depth > limits.jsonDepth) throw dataTooDeep(limits, offset);
    level = [...new Set(level.flatMap((entry) => Object.values(entry).filter(isNested)))];
  }
}
