// Reads the YAML that most records are: nested keys and lists, with comments and with brackets that close on their line.
// The library takes most of a second over a thousand facts. Anything else, and every mistake, is left to it.
import { scalarOf } from './plain-yaml.js';

const KEY = /([a-z_][\w.-]{0,199}|"[\w.-]{1,200}"):(?: +|$)/iy;
/** In brackets, a quoted key needs no space after it, as in JSON. */
const JSON_KEY = /("[\w.-]{1,200}"):/y;
const QUOTED = /"[^"\\]*"|'[^']*'/y;
/** In brackets a plain value ends at a comma or a bracket; outside, only at a comment. */
const IN_BRACKETS = /[^,[\]{}#]+/y;
const DEEPEST = 20;

class Unsure extends Error {}

function unsure(): never {
  throw new Unsure();
}

interface Line {
  text: string;
  /** The column that is read next. At first, it is the indentation. */
  at: number;
}

function take(line: Line, pattern: RegExp): RegExpExecArray | null {
  pattern.lastIndex = line.at;
  const match = pattern.exec(line.text);
  if (match) line.at = pattern.lastIndex;
  return match;
}

function peek(line: Line): string {
  while (line.text[line.at] === ' ') line.at++;
  return line.text.charAt(line.at);
}

const scalar = (written: string): unknown =>
  /^\d{1,15}\.\d{1,15}$/.test(written) ? Number(written) : (scalarOf(written || unsure()) ?? unsure());

function keyOf(line: Line, map: object, pattern = KEY): string {
  const key = take(line, pattern)?.[1]?.replaceAll('"', '') ?? unsure();
  return key in map || /^(?:null|true|false)$/i.test(key) ? unsure() : key;
}

function inBrackets(line: Line, depth: number): unknown {
  const open = peek(line);
  if (open !== '[' && open !== '{')
    return scalar((take(line, QUOTED) ?? take(line, IN_BRACKETS))?.[0].trimEnd() ?? unsure());
  if (depth > DEEPEST) unsure();
  const list: unknown[] = [];
  const map: Record<string, unknown> = {};
  const close = open === '[' ? ']' : '}';
  for (line.at++; peek(line) !== close;) {
    if (open === '[') list.push(inBrackets(line, depth + 1));
    else map[keyOf(line, map, peek(line) === '"' ? JSON_KEY : KEY)] = inBrackets(line, depth + 1);
    if (peek(line) === ',') line.at++;
    else if (peek(line) !== close) unsure();
  }
  line.at++;
  return open === '[' ? list : map;
}

/** The value that fills the rest of a line, but for a comment. */
function restOf(line: Line, depth: number): unknown {
  if (!/["'[{]/.test(peek(line))) return scalar(line.text.slice(line.at).split(' #', 1)[0]?.trimEnd() ?? '');
  const value = inBrackets(line, depth);
  return peek(line) === '' || line.text.startsWith(' #', line.at - 1) ? value : unsure();
}

const isItem = ({ text, at }: Line): boolean => text.startsWith('- ', at);

/** Takes a block from the end of `lines`, which are in reverse. */
function block(lines: Line[], depth: number): unknown {
  const first = lines.at(-1);
  if (!first || depth > DEEPEST) unsure();
  const [indent, listed] = [first.at, isItem(first)];
  const list: unknown[] = [];
  const map: Record<string, unknown> = {};
  for (let line; (line = lines.at(-1)) && line.at === indent && isItem(line) === listed;) {
    if (listed) {
      line.at++;
      peek(line);
      list.push(take({ ...line }, KEY) ? block(lines, depth + 1) : restOf(lines.pop() ?? line, depth));
      continue;
    }
    const key = keyOf(line, map);
    lines.pop();
    const next = lines.at(-1);
    if (peek(line) !== '' && peek(line) !== '#') map[key] = restOf(line, depth);
    else map[key] = next && (next.at > indent || (next.at === indent && isItem(next))) ? block(lines, depth + 1) : null;
  }
  if ((lines.at(-1)?.at ?? 0) > indent) unsure();
  return listed ? list : map;
}

/** The value of a YAML text, without places; or nothing, when only the library can be sure of it. */
export function readNestedYaml(text: string): unknown {
  if (/[^\S \r\n]|[^\P{Cc}\r\n]|\r(?!\n)/u.test(text)) return undefined;
  const lines = text
    .split(/\r?\n/)
    .map((line) => ({ text: line, at: line.search(/\S/) }))
    .filter(({ text: line, at }) => at >= 0 && line[at] !== '#')
    .reverse();
  try {
    const value = block(lines, 0);
    return lines.length === 0 ? value : undefined;
  } catch (thrown) {
    if (thrown instanceof Unsure) return undefined;
    throw thrown;
  }
}
