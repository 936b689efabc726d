import type { Limits, Range } from '@answerwright/core';
import { limitExceeded, reasonOf, tooDeep } from '@answerwright/core/internal';
import { isAlias, isMap, isNode, isScalar, isSeq, parseDocument } from 'yaml';
import { broken, type PositionedData } from './data.js';

export function parseYaml(text: string, limits: Limits, offset = 0): PositionedData {
  const deep = new RegExp(`(?:[[{] ?|- ){${limits.nesting}}`).exec(text);
  if (deep) throw tooDeep(limits, offset + deep.index);
  // The library does not take a bare CR for a line ending. The swap keeps every offset.
  const document = parseDocument(text.replace(/\r(?!\n)/g, '\n'), {
    prettyErrors: false,
    merge: true,
    logLevel: 'error',
  });
  const [error] = document.errors;
  if (error) return broken(error.message, error.pos[0], error.pos[1]);

  let value: unknown;
  try {
    value = document.toJS({ maxAliasCount: limits.yamlAliases });
  } catch (thrown) {
    const reason = reasonOf(thrown);
    if (reason.startsWith('Excessive alias')) {
      throw limitExceeded('yamlAliases', `YAML aliases expand more than ${limits.yamlAliases} times.`, offset);
    }
    const alias = Math.max(0, text.indexOf(`*${reason.split(': ').at(-1) ?? ''}`));
    return broken(reason, alias, alias + 1);
  }

  const rangeOf = (node: unknown): Range | undefined => {
    if (!isNode(node) || !node.range) return undefined;
    const [start, end] = node.range;
    return { start, end: start + text.slice(start, end).trimEnd().length };
  };
  return {
    value,
    find(path) {
      let key: unknown;
      let node: unknown = document.contents;
      for (const step of path) {
        if (isAlias(node)) node = node.resolve(document);
        if (isSeq(node)) key = node = node.items[Number(step)];
        else if (!isMap(node)) return undefined;
        else {
          const pair = node.items.find((item) => isScalar(item.key) && String(item.key.value) === String(step));
          [key, node] = [pair?.key, pair?.value];
        }
      }
      const keyRange = rangeOf(key);
      return keyRange && { key: keyRange, value: rangeOf(node) ?? keyRange };
    },
  };
}
