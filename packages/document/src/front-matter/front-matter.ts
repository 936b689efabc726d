import type { FrontMatter, Limits, Range } from '@answerwright/core';
import { type DataPath, isRecord } from '@answerwright/core/internal';
import { fieldProse, type ProseHome } from '../text/prose.js';
import { broken, type PositionedData } from './data.js';
import { assertShallowJson, assertShallowValue } from './data-depth.js';
import { type Fence, findFence } from './fence.js';
import { parseJson } from './json.js';
import { parsePlainYaml } from './plain-yaml.js';
import { parseToml } from './toml.js';
import { parseYaml } from './yaml.js';

export function readFrontMatter(home: ProseHome, limits: Limits): FrontMatter | undefined {
  const fence = findFence(home.text);
  if (!fence) return undefined;
  const parsed = parseBody(home.text, fence, limits);
  assertShallowValue(parsed.value, limits, fence.start);
  const data = isRecord(parsed.value) ? parsed.value : {};
  const shift = ({ start, end }: Range): Range => ({ start: fence.body.start + start, end: fence.body.start + end });

  function locate(path: DataPath, part: 'key' | 'value' = 'value'): Range {
    for (let length = path.length; length > 0; length--) {
      const entry = parsed.find(path.slice(0, length));
      if (entry) return shift(entry[length === path.length ? part : 'key']);
    }
    const start = fence?.start ?? 0;
    return { start, end: start + (home.text.charAt(start) === '{' ? 1 : 3) };
  }

  return {
    format: fence.format,
    start: fence.start,
    end: fence.end,
    data,
    error: parsed.error && { ...shift(parsed.error), reason: parsed.error.reason },
    locate,
    prose(path) {
      const value = path.reduce<unknown>((parent, key) => (parent as Record<string, unknown> | undefined)?.[key], data);
      return typeof value === 'string' ? fieldProse(home, value, insideQuotes(home.text, locate(path))) : undefined;
    },
  };
}

function parseBody(text: string, { format, body, start, unclosed }: Fence, limits: Limits): PositionedData {
  if (unclosed) return broken(`no line with ${unclosed} closes it`, start - body.start, start - body.start + 3);
  const content = text.slice(body.start, body.end);
  if (format === 'json') assertShallowJson(content, limits, body.start);
  if (format === 'toml') return parseToml(content, limits, body.start);
  const parsed =
    format === 'json' ? parseJson(content) : (parsePlainYaml(content) ?? parseYaml(content, limits, body.start));
  if (parsed.error || parsed.value === null || isRecord(parsed.value)) return parsed;
  return broken('expected keys with values, such as “title: …”', 0, content.search(/[\r\n]|$/));
}

/** A value's range without its quotes or the header of a block scalar. */
export function insideQuotes(text: string, { start, end }: Range): Range {
  const written = text.slice(start, end);
  const quote = /^(?:"""|'''|["'])/.exec(written)?.[0] ?? '';
  if (quote && written.length >= quote.length * 2) return { start: start + quote.length, end: end - quote.length };
  return { start: start + (/^[|>][^\r\n]*/.exec(written)?.[0].length ?? 0), end };
}
