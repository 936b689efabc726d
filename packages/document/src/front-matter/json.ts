import type { Range } from '@answerwright/core';
import { findNodeAtLocation, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { broken, type PositionedData } from './data.js';

const REASONS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'unexpected text; names and strings need double quotes',
  PropertyNameExpected: 'expected a name in double quotes; a comma may be left over',
  ValueExpected: 'expected a value; a comma may be left over',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfString: 'a string is not closed on its line',
  InvalidCharacter: 'a string holds a raw control character, such as a tab',
  EndOfFileExpected: 'there is more text after the value',
};

/** The library recurses, so thousands of brackets overflow the stack. Errors found before that are kept. */
function treeOf(text: string, errors: ParseError[] = []): Node | undefined {
  try {
    return parseTree(text, errors, { disallowComments: true });
  } catch (thrown) {
    if (!(thrown instanceof RangeError)) throw thrown;
    return undefined;
  }
}

/** Parses strict JSON. Positions are only worked out for an error, or when one is asked for. */
export function parseJson(text: string): PositionedData {
  let tree: Node | undefined;
  const rangeOf = ({ offset, length }: Node): Range => ({ start: offset, end: offset + length });
  try {
    return {
      value: JSON.parse(text),
      find(path) {
        tree ??= treeOf(text);
        const node = tree && findNodeAtLocation(tree, [...path]);
        const key = node?.parent?.type === 'property' ? node.parent.children?.[0] : node;
        return node && key && { key: rangeOf(key), value: rangeOf(node) };
      },
    };
  } catch {
    if (!text.trim()) return broken('it is empty', 0, 0);
    const errors: ParseError[] = [];
    const read = treeOf(text, errors);
    const [error] = errors;
    if (!error) return broken(read ? 'unexpected text' : 'it is nested too deeply to read', 0, 0);
    const code = printParseErrorCode(error.error);
    const reason = REASONS[code] ?? code.replace(/\B[A-Z]/g, ' $&').toLowerCase();
    return broken(reason, error.offset, Math.min(error.offset + error.length, text.length));
  }
}
