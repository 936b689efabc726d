import type { Position } from '@answerwright/core';

/** RFC 9309 asks crawlers to read this many bytes, and Google reads no more. */
export const MAX_ROBOTS_BYTES = 500 * 1024;
/** Where Google's parser cuts a line. */
const MAX_LINE_BYTES = 16_663;

/** Google's parser goes by how a name starts, and forgives these misspellings (google/robotstxt at 22b355f). */
const FIELDS = [
  ['user-agent', /^user[- ]?agent/i],
  ['allow', /^allow/i],
  ['disallow', /^(?:disallow|dissallow|dissalow|disalow|diasllow|disallaw)/i],
  ['sitemap', /^site-?map/i],
  ['crawl-delay', /^crawl-delay/i],
] as const;

/** A `name: value` line of robots.txt, without its comment. */
export interface RobotsLine {
  field: (typeof FIELDS)[number][0] | 'unknown';
  value: string;
  /** The name and the value, as written. */
  text: string;
  start: Position;
  end: Position;
}

const encoder = new TextEncoder();

function firstBytes(text: string, bytes: number): string {
  return text.length * 3 <= bytes ? text : text.slice(0, encoder.encodeInto(text, new Uint8Array(bytes)).read);
}

function textOf(content: string | Uint8Array): string {
  if (typeof content === 'string') return firstBytes(content, MAX_ROBOTS_BYTES).replace(/^\uFEFF/, '');
  // Google skips even a part of a byte-order mark.
  const differs = [0xef, 0xbb, 0xbf].findIndex((byte, index) => content[index] !== byte);
  const body = content.subarray(differs < 0 ? 3 : differs, MAX_ROBOTS_BYTES);
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(body);
}

function isBlank(character: string | undefined): boolean {
  return character !== undefined && ' \t\v\f'.includes(character);
}

/** Crawlers trim ASCII only, so `trim()` would accept lines that they pass over. */
function unpadded(text: string): { text: string; from: number } {
  let [from, to] = [0, text.length];
  while (isBlank(text[from])) from++;
  while (to > from && isBlank(text[to - 1])) to--;
  return { text: text.slice(from, to), from };
}

function readLine(written: string, index: number): RobotsLine | [] {
  const { text, from } = unpadded(firstBytes(written, MAX_LINE_BYTES).split('#', 1)[0] ?? '');
  // Exactly two words may do without the colon.
  const split = text.includes(':') ? text.indexOf(':') : (/^[^ \t]+(?=[ \t]+[^ \t]+$)/.exec(text)?.[0].length ?? 0);
  if (split === 0) return [];
  return {
    field: FIELDS.find(([, name]) => name.test(text))?.[0] ?? 'unknown',
    value: unpadded(text.slice(split + 1)).text,
    text,
    start: { line: index + 1, column: from + 1 },
    end: { line: index + 1, column: from + text.length + 1 },
  };
}

/** The lines of a robots.txt that a crawler sees. */
export function readRobotsLines(content: string | Uint8Array): RobotsLine[] {
  return textOf(content)
    .split(/\r\n?|\n/)
    .flatMap(readLine);
}
