import type { Range } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { parseJson } from '@answerwright/document/internal';
import { type Extraction, readJsonLd, TEMPLATE, tooDeep } from './json-ld.js';
import { outlineJson } from './json-outline.js';

/** Old pages wrap a script's text in these, and consumers look past them. */
const WRAPPER =
  /^\s*(?:(?:\/\/|\/\*)\s*)?(?:<!\[CDATA\[|<!--)(?:\s*\*\/)?|(?:(?:\/\/|\/\*)\s*)?(?:\]\]>|-->)(?:\s*\*\/)?\s*$/g;

/** Reads JSON-LD text that starts at `offset` in its file. At 0 it is the whole file, and so no part of a template. */
export function readJsonText(written: string, offset: number, into: Extraction): void {
  const text = /<!\[CDATA\[|<!--/.test(written.slice(0, 40))
    ? written.replace(WRAPPER, (wrapper) => ' '.repeat(wrapper.length))
    : written;
  const shift = ({ start, end }: Range): Range => ({ start: offset + start, end: offset + end });
  const outline = outlineJson(text, into.limits.jsonDepth);
  const { deepAt, repeated } = outline;
  if (deepAt !== undefined)
    return void into.problems.push(tooDeep(() => shift({ start: deepAt, end: deepAt + 1 }), 'jsonDepth', into.limits));

  const parsed = parseJson(text);
  if (parsed.error) {
    // A template is not JSON until it has been rendered.
    if (
      offset > 0 &&
      TEMPLATE.test(text.replace(/"(?:[^"\\\n]|\\.)*"/g, (string) => (/\{[{%]/.test(string) ? '{{' : '')))
    )
      return;
    const { reason, ...range } = parsed.error;
    return void into.problems.push({
      code: 'invalid-json',
      message: `The JSON-LD does not parse: ${reason}.`,
      help: remedyFor(text),
      at: () => shift(range),
    });
  }
  for (const { key, ...range } of repeated) {
    const message = `The key "${excerpt(key)}" is used twice in one object, so its first value is lost.`;
    into.problems.push({
      code: 'duplicate-key',
      message,
      help: `Keep one, or write "${excerpt(key)}": [first, second].`,
      at: () => shift(range),
      property: key,
    });
  }
  readJsonLd(
    parsed.value,
    (path, part) => {
      const range = outline.find(path, part);
      return range && shift(range);
    },
    into,
  );
}

function remedyFor(text: string): string {
  if (/^\s*[[{]\s*&(?:quot|#34|#x22);/.test(text))
    return 'Do not HTML-escape a script’s text; write it with `serialize`.';
  if (/^\s*```/.test(text)) return 'Remove the Markdown code fence around the JSON.';
  if (/^\s*<script\b/i.test(text)) return 'Remove the <script> tags around the JSON.';
  return 'Mend it here, or build it with `serialize`. Until then, the whole block is ignored.';
}
