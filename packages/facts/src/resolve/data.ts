import type { Range } from '@answerwright/core';
import { type DataPath, DEFAULT_LIMITS, isRecord } from '@answerwright/core/internal';
import { parseToml, parseYaml } from '@answerwright/document/internal';
import type { Resolve } from './page-resolver.js';
import { splice } from './references.js';

/** A string that JSON, YAML and TOML all read alike, and that cannot end a script element. */
function quote(text: string, unsafe = /[\u007F-\u009F\u2028\u2029]/g): string {
  return JSON.stringify(text).replace(unsafe, (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Parsed data with `change` applied to its strings. What does not change is not copied: readers of front matter cache it. */
export function mapStrings(data: unknown, change: (text: string, path: DataPath) => string): unknown {
  const seen = new Map<unknown, unknown>();
  function visit(value: unknown, path: DataPath): unknown {
    if (typeof value === 'string') return change(value, path);
    const plain = isRecord(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null);
    if (!plain && !Array.isArray(value)) return value;
    if (seen.has(value)) return seen.get(value);
    seen.set(value, value);
    const before = Object.entries(value as object) as [string, unknown][];
    const after = before.map(([key, item]): [string, unknown] => [key, visit(item, [...path, key])]);
    if (after.some(([, item], index) => !Object.is(item, before[index]?.[1]))) {
      seen.set(value, plain ? Object.fromEntries(after) : after.map(([, item]) => item));
    }
    return seen.get(value);
  }
  return visit(data, []);
}

/** Only the values that change are written again. YAML that does not parse gives nothing. */
export function resolveYaml(text: string, within: (range: Range) => Resolve): string | undefined {
  const parsed = parseYaml(text, DEFAULT_LIMITS);
  if (parsed.error) return undefined;
  const edits = new Map<number, Range & { text: string }>();
  mapStrings(parsed.value, (value, path) => {
    const range = value.includes(':fact[') ? parsed.find(path)?.value : undefined;
    // An alias follows its anchor.
    if (range && text[range.start] !== '*')
      edits.set(range.start, { ...range, text: quote(within(range)(value, { quoted: true })) });
    return value;
  });
  return splice(
    text,
    [...edits.values()].sort((a, b) => a.start - b.start),
  );
}

const TOML_TOKEN = /#.*|("""(?:\\[^]|[^\\])*?"{3,5}|'''[^]*?'{3,5}|"(?:\\.|[^"\\\n])*"|'[^'\n]*')([ \t]*[=.])?/g;

/** TOML that does not parse gives nothing. */
export function resolveToml(text: string, within: (range: Range) => Resolve): string | undefined {
  if (parseToml(text).error) return undefined;
  return text.replace(TOML_TOKEN, (token, string: string | undefined, asKey: string | undefined, start: number) => {
    if (asKey || !string?.includes(':fact[')) return token;
    const { value } = parseToml(`text = ${string}`);
    const resolve = within({ start, end: start + token.length });
    return isRecord(value) ? quote(resolve(String(value.text), { quoted: true })) : token;
  });
}

/** Resolves the string values of JSON-LD, and leaves the rest as it is written. */
export function resolveJson(text: string, resolve: Resolve): string {
  let property: string | undefined;
  return text.replace(/("(?:\\.|[^"\\\n])*"?)((?<=")\s*:)?/g, (token, string: string, asKey: string | undefined) => {
    if (asKey) property = string.slice(1, -1);
    if (asKey || !string.includes(':fact[')) return token;
    let value: string;
    try {
      value = JSON.parse(string) as string;
    } catch {
      // jsonld-syntax reports it.
      return token;
    }
    return quote(resolve(value, { quoted: true, property }), /[<>&\u2028\u2029]/g);
  });
}
