import type { Range } from '@answerwright/core';
import type { PositionedData } from './data.js';

const LINE = /(?:([a-z_][\w-]{0,99}):|( *)-)(?: +(?! )([^\r\n]*\S))? *(?:\r?\n|$)|\r?\n/iy;
const QUOTED = /^(?:"[^"\\]*"|'[^']*')$/;
// Whatever YAML could read as other than text: an indicator, a number, a comment or a nested key.
const NOT_PLAIN = /^[-?:,[\]{}#&*!|>'"%@`~+.\s]|^\d[\w.+-]*$(?<!^\d{4}-\d\d-\d\d)|^(?:null|true|false)$|: |:$| #/i;

/**
 * Reads the YAML that most front matter is: keys with text, whole numbers, booleans or lists of these, one to a line.
 * It is ten times faster than the library, and gives nothing for anything else.
 */
export function parsePlainYaml(text: string): PositionedData | undefined {
  if (/[^\P{Cc}\r\n]|[\u2028\u2029\uFEFF]/u.test(text)) return undefined;
  const value: Record<string, unknown> = {};
  const entries = new Map<string, { key: Range; value: Range }>();
  let list: { name: string; items: unknown[]; indent?: string } | undefined;
  for (let start = 0; start < text.length; start = LINE.lastIndex) {
    LINE.lastIndex = start;
    const match = LINE.exec(text);
    if (!match) return undefined;
    const [line, name, indent, written] = match;
    if (name === undefined && indent === undefined) continue;
    const scalar = written === undefined ? null : scalarOf(written);
    if (scalar === undefined) return undefined;
    const end = start + line.trimEnd().length;
    const range = { start: end - (written?.length ?? 0), end };

    if (name !== undefined) {
      if (name in value || /^(?:null|true|false)$/i.test(name)) return undefined;
      value[name] = scalar;
      list = written === undefined ? { name, items: [] } : undefined;
      entries.set(name, { key: { start, end: start + name.length }, value: range });
      continue;
    }
    const parent = list && entries.get(list.name);
    if (!list || !parent || scalar === null || (list.indent ??= indent) !== indent) return undefined;
    parent.value = { start: list.items.length > 0 ? parent.value.start : start + (indent?.length ?? 0), end };
    entries.set(`${list.name}\0${list.items.length}`, { key: range, value: range });
    list.items.push(scalar);
    value[list.name] = list.items;
  }
  return { value: entries.size > 0 ? value : null, find: (path) => entries.get(path.join('\0')) };
}

export function scalarOf(written: string): string | number | boolean | undefined {
  if (QUOTED.test(written)) return written.slice(1, -1);
  if (written === 'true' || written === 'false') return written === 'true';
  if (/^\d{1,15}$/.test(written)) return Number(written);
  return NOT_PLAIN.test(written) ? undefined : written;
}
