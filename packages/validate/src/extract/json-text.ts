import type { Range } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { parseJson } from '@answerwright/document/internal';
import { type Extraction, MAX_DEPTH, readJsonLd, TEMPLATE, tooDeep } from './json-ld.js';

/** Old pages wrap a script's text in these, and consumers look past them. */
const WRAPPER =
  /^\s*(?:(?:\/\/|\/\*)\s*)?(?:<!\[CDATA\[|<!--)(?:\s*\*\/)?|(?:(?:\/\/|\/\*)\s*)?(?:\]\]>|-->)(?:\s*\*\/)?\s*$/g;

/** Reads JSON-LD text that starts at `offset` in its file. */
export function readJsonText(written: string, offset: number, into: Extraction): void {
  const text = /<!\[CDATA\[|<!--/.test(written.slice(0, 40))
    ? written.replace(WRAPPER, (wrapper) => ' '.repeat(wrapper.length))
    : written;
  const shift = ({ start, end }: Range): Range => ({ start: offset + start, end: offset + end });
  const { deepAt, repeated } = scan(text);
  if (deepAt !== undefined) return void into.problems.push(tooDeep(() => shift({ start: deepAt, end: deepAt + 1 })));

  const parsed = parseJson(text);
  if (parsed.error) {
    // A template is not JSON until it has been rendered.
    if (TEMPLATE.test(text.replace(/"(?:[^"\\\n]|\\.)*"/g, (string) => (/\{[{%]/.test(string) ? '{{' : '')))) return;
    const { reason, ...range } = parsed.error;
    const escaped = /^\s*[[{]\s*&(?:quot|#34|#x22);/.test(text);
    const help = escaped
      ? 'Do not HTML-escape a script’s text; write it with `serialize`.'
      : 'Mend it here, or build it with `serialize`. Until then, the whole block is ignored.';
    return void into.problems.push({
      code: 'invalid-json',
      message: `The JSON-LD does not parse: ${reason}.`,
      help,
      at: () => shift(range),
    });
  }
  for (const { key, ...range } of repeated) {
    const message = `The key ${excerpt(key)} is used twice in one object, so its first value is lost.`;
    into.problems.push({
      code: 'duplicate-key',
      message,
      help: `Keep one, or write ${excerpt(key)}: [first, second].`,
      at: () => shift(range),
      property: key.slice(1, -1),
    });
  }
  readJsonLd(
    parsed.value,
    (path, part) => {
      const range = parsed.find(path)?.[part];
      return range && shift(range);
    },
    into,
  );
}

/** Finds what `JSON.parse` hides or is not safe from: repeated keys, and depth. */
function scan(text: string): { deepAt?: number; repeated: (Range & { key: string })[] } {
  const repeated = [];
  const open: (Set<string> | undefined)[] = [];
  let [start, end] = [0, 0];
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index);
    if (character === '"') {
      for (start = index++; index < text.length && text.charAt(index) !== '"'; index++)
        if (text.charAt(index) === '\\') index++;
      end = index + 1;
    } else if (character === ':') {
      const [keys, key] = [open.at(-1), text.slice(start, end)];
      if (keys?.has(key)) repeated.push({ key, start, end });
      keys?.add(key);
    } else if (character === '{' || character === '[') {
      if (open.push(character === '{' ? new Set() : undefined) > MAX_DEPTH) return { deepAt: index, repeated };
    } else if (character === '}' || character === ']') open.pop();
  }
  return { repeated };
}
