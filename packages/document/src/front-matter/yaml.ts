import type { Limits, Range } from '@answerwright/core';
import { limitExceeded, reasonOf } from '@answerwright/core/internal';
import { isAlias, isMap, isNode, isScalar, isSeq, parseDocument, Lexer, Parser } from 'yaml';
import { broken, type PositionedData } from './data.js';
import { dataTooDeep } from './data-depth.js';

/** The library's parser keeps a stack, but what builds the value recurses. So the stack is watched first. */
function assertShallowYaml(text: string, limits: Limits, offset: number): void {
  // Each level takes a bracket, an indicator or a column of indentation, so most texts need no closer look.
  const few = Math.floor(limits.jsonDepth / 4);
  if (text.split(/[[{]/, few).length < few && !new RegExp(`^[ \\t?:-]{${few}}`, 'm').test(text)) return;
  const parser = new Parser();
  for (const token of new Lexer().lex(text)) {
    Array.from(parser.next(token));
    // The stack also holds the document and the scalar at hand.
    if (parser.stack.length > limits.jsonDepth + 2) throw dataTooDeep(limits, offset + parser.offset);
  }
}

/** What pasting from a page or a chat leaves, and the library reports as something else. */
function pasted(text: string, offset: number): PositionedData | undefined {
  const start = text.lastIndexOf('\n', offset) + 1;
  if (text.startsWith('```', start)) return broken('this is a Markdown code fence; remove it', start, start + 3);
  const before = /^[^\n:]*?:?(?=\u00A0)/.exec(text.slice(start))?.[0];
  if (before === undefined) return undefined;
  const at = start + before.length;
  return broken('this is a no-break space; YAML needs an ordinary one', at, at + 1);
}

export function parseYaml(text: string, limits: Limits, offset = 0): PositionedData {
  assertShallowYaml(text, limits, offset);
  // The library does not take a bare CR for a line ending. The swap keeps every offset.
  const document = parseDocument(text.replace(/\r(?!\n)/g, '\n'), {
    prettyErrors: false,
    merge: true,
    logLevel: 'error',
  });
  const [error] = document.errors;
  if (error)
    return pasted(text, error.pos[0]) ?? broken(error.message, error.pos[0], Math.min(error.pos[1], text.length));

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
