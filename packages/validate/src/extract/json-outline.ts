import type { Range } from '@answerwright/core';
import type { DataPath } from '@answerwright/core/internal';

/** Where a JSON value and its key are written. An entry of an array has no key, and stands for its own. */
interface Place {
  start: number;
  end: number;
  keyStart: number;
  keyEnd: number;
  members: Map<string | number, Place> | undefined;
}

/** What `JSON.parse` does not tell of a text. Only `deepAt` means anything when the text is not JSON. */
export interface Outline {
  /** The bracket that goes past the limit. */
  deepAt: number | undefined;
  /** Each key that its object already had. */
  repeated: (Range & { key: string })[];
  /** Of a repeated key this finds the last, whose value is the one that counts. */
  find(path: DataPath, part: 'key' | 'value'): Range | undefined;
}

const code = (character: string): number => character.charCodeAt(0);
const [SPACE, QUOTE, COLON, COMMA, BACKSLASH] = [code(' '), code('"'), code(':'), code(','), code('\\')];
const [OPEN_OBJECT, CLOSE_OBJECT, OPEN_ARRAY, CLOSE_ARRAY] = [code('{'), code('}'), code('['), code(']')];
const BARE_VALUE = /[^\s,:"[\]{}]*/y;

/** Outlines JSON text in one pass, without recursion. */
export function outlineJson(text: string, maxDepth: number): Outline {
  const top: Place = { start: 0, end: 0, keyStart: 0, keyEnd: 0, members: new Map() };
  const outline: Outline = { deepAt: undefined, repeated: [], find: (path, part) => find(top, path, part) };
  const outer: Place[] = [];
  let container = top;
  let inObject = false;
  let keyStart = -1;
  let keyEnd = -1;
  for (let start = 0; start < text.length;) {
    const character = text.charCodeAt(start);
    let end = start + 1;
    if (character === CLOSE_OBJECT || character === CLOSE_ARRAY) {
      container.end = end;
      container = outer.pop() ?? top;
      inObject = container !== top && text.charCodeAt(container.start) === OPEN_OBJECT;
    } else if (character > SPACE && character !== COLON && character !== COMMA) {
      const opens = character === OPEN_OBJECT || character === OPEN_ARRAY;
      if (!opens) end = character === QUOTE ? endOfString(text, start) : endOfBareValue(text, start);
      if (inObject && keyStart < 0 && !opens) {
        keyStart = start;
        keyEnd = end;
      } else {
        const place: Place = {
          start,
          end,
          keyStart: inObject ? keyStart : start,
          keyEnd: inObject ? keyEnd : -1,
          members: opens ? new Map() : undefined,
        };
        const size = container.members?.size ?? 0;
        const key = inObject ? keyIn(text, keyStart, keyEnd) : size;
        if (container.members?.set(key, place).size === size && keyStart >= 0)
          outline.repeated.push({ key: String(key), start: keyStart, end: keyEnd });
        keyStart = -1;
        if (opens) {
          if (outer.push(container) > maxDepth) return { ...outline, deepAt: start };
          container = place;
          inObject = character === OPEN_OBJECT;
        }
      }
    }
    start = end;
  }
  return outline;
}

function endOfString(text: string, start: number): number {
  for (let quote = text.indexOf('"', start + 1); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let escapes = 0;
    while (text.charCodeAt(quote - escapes - 1) === BACKSLASH) escapes++;
    if (escapes % 2 === 0) return quote + 1;
  }
  return text.length;
}

function endOfBareValue(text: string, start: number): number {
  BARE_VALUE.lastIndex = start + 1;
  BARE_VALUE.test(text);
  return BARE_VALUE.lastIndex;
}

function keyIn(text: string, start: number, end: number): string {
  const key = text.slice(start + 1, end - 1);
  try {
    return key.includes('\\') ? (JSON.parse(`"${key}"`) as string) : key;
  } catch {
    // The parser reports the bad escape.
    return key;
  }
}

function find(top: Place, path: DataPath, part: 'key' | 'value'): Range | undefined {
  let place = top.members?.get(0);
  for (const step of path) place = place?.members?.get(step);
  if (!place) return undefined;
  return part === 'key' && place.keyEnd >= 0 ? { start: place.keyStart, end: place.keyEnd } : place;
}
