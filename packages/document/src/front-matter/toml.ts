import type { Limits, Range } from '@answerwright/core';
import { createSource, DEFAULT_LIMITS } from '@answerwright/core/internal';
import { parse, TomlError } from 'smol-toml';
import { broken, type PositionedData } from './data.js';
import { dataTooDeep } from './data-depth.js';

const ENTRY =
  /^[ \t]*(?:(\[\[?)([^\]\r\n]+)\]|((?:"[^"\r\n]*"|[\w.-])+)[ \t]*=[ \t]*("""[^]*?"""|'''[^]*?'''|"(?:\\.|[^"\\\r\n])*"|'[^'\r\n]*'|[^#\r\n]*))/dgm;

export function parseToml(text: string, limits: Limits = DEFAULT_LIMITS, offset = 0): PositionedData {
  let entries: Map<string, { key: Range; value: Range }> | undefined;
  try {
    const value = parse(text.replace(/\r(?!\n)/g, '\n'), { maxDepth: limits.jsonDepth });
    return { value, find: (path) => (entries ??= locateEntries(text)).get(path.join('\0')) };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const start = createSource('', text, 'markdown').offsetAt(error);
    const reason = error.message.split('\n', 1)[0]?.replace(/^Invalid TOML document: /, '') ?? '';
    if (reason.includes('excessively nested')) throw dataTooDeep(limits, offset + start);
    return broken(reason, start, Math.min(start + 1, text.length));
  }
}

/** The parser keeps no positions, so tables and keys are found again in text that is known to be valid. */
function locateEntries(text: string): Map<string, { key: Range; value: Range }> {
  const entries = new Map<string, { key: Range; value: Range }>();
  const lengths = new Map<string, number>();
  const split = (dotted: string): string[] =>
    (dotted.match(/"[^"]*"|[\w-]+/g) ?? []).map((key) => key.replaceAll('"', ''));
  let table: string[] = [];
  for (const match of text.matchAll(ENTRY)) {
    const [, brackets, header, name = '', value = ''] = match;
    const [start = 0, end = 0] = match.indices?.[header ? 2 : 3] ?? [];
    const key = { start, end };
    if (header) {
      table = split(header);
      const id = table.join('\0');
      if (!entries.has(id)) entries.set(id, { key, value: key });
      if (brackets === '[[') table.push(String(lengths.set(id, (lengths.get(id) ?? -1) + 1).get(id)));
      entries.set(table.join('\0'), { key, value: key });
    } else {
      const from = match.indices?.[4]?.[0] ?? end;
      entries.set([...table, ...split(name)].join('\0'), {
        key,
        value: { start: from, end: from + value.trimEnd().length },
      });
    }
  }
  return entries;
}
