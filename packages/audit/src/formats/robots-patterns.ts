import type { RobotsLine } from './robots-lines.js';

/** The path of an `Allow` or `Disallow` line, ready to match. */
export interface Pattern {
  line: RobotsLine;
  /** The text before the first `*`. */
  prefix: string;
  /** The text after each `*`. */
  parts: string[];
  /** Whether it ends in `$`. */
  pinned: boolean;
  /** The longest pattern decides, and `Allow` takes a tie. */
  rank: number;
}

const encoder = new TextEncoder();

/** Both sides are compared with non-ASCII characters encoded and escapes in capitals. Nothing is decoded. */
function normalise(path: string): string {
  return path.replace(/%[\da-fA-F]{2}|[\x80-\uFFFF]+/g, (found) =>
    found.startsWith('%')
      ? found.toUpperCase()
      : Array.from(encoder.encode(found), (byte) => `%${byte.toString(16).toUpperCase()}`).join(''),
  );
}

/** The path and query of an absolute URL or of a path. */
export function pathOf(url: string): string {
  const path = /^(?:(?:[a-z][a-z\d+.-]*:)?\/\/[^/?#]*)?([^#]*)/i.exec(url)?.[1] ?? '';
  return normalise(path.startsWith('/') ? path : `/${path}`);
}

function compile(path: string, line: RobotsLine): Pattern {
  const pinned = path.endsWith('$');
  const [prefix = '', ...parts] = (pinned ? path.slice(0, -1) : path).split(/\*+/);
  return { line, prefix, parts, pinned, rank: path.length * 2 + (line.field === 'allow' ? 1 : 0) };
}

/** An empty value matches nothing. For Google, allowing `/dir/index.html` also allows `/dir/`. */
export function patternsOf(line: RobotsLine): Pattern[] {
  if (!line.value) return [];
  const path = normalise(line.value);
  const name = path.lastIndexOf('/') + 1;
  const isIndex = line.field === 'allow' && name > 0 && path.startsWith('index.htm', name);
  return (isIndex ? [path, `${path.slice(0, name)}$`] : [path]).map((each) => compile(each, line));
}

/** The earliest place for each part leaves the most room for the rest, so no choice is ever taken back. */
export function matches({ prefix, parts, pinned }: Pattern, path: string): boolean {
  if (!path.startsWith(prefix)) return false;
  let from = prefix.length;
  for (const part of parts) {
    const found = path.indexOf(part, from);
    if (found < 0) return false;
    from = found + part.length;
  }
  const last = parts.at(-1);
  return !pinned || (last === undefined ? from === path.length : path.endsWith(last));
}
