import type { Range } from '@answerwright/core';
import type { Element } from 'hast';
import { rangeOf } from './tree.js';

const NAME = /<[^\s/>]+/y;
const ATTRIBUTE = /[\s/]*([^\s/>][^\s/>=]*)(?:\s*=\s*("[^"]*"|'[^']*'|[^\s>]*))?/y;

/** An element's start tag as written. hast keeps no positions for it, so it is read again from the source. */
export function readStartTag(
  source: string,
  element: Element,
): Range & { attributes: Map<string, Range & { value: Range }> } {
  const { start } = rangeOf(element);
  const attributes = new Map<string, Range & { value: Range }>();
  NAME.lastIndex = start;
  if (!element.position || !NAME.test(source)) return { start, end: start, attributes };
  let end = NAME.lastIndex;
  for (let match; (ATTRIBUTE.lastIndex = end), (match = ATTRIBUTE.exec(source));) {
    const [all, name = '', value = ''] = match;
    const from = end + all.indexOf(name);
    end += all.length;
    const quote = /^["']/.test(value) ? 1 : 0;
    if (!attributes.has(name.toLowerCase())) {
      attributes.set(name.toLowerCase(), {
        start: from,
        end,
        value: { start: end - value.length + quote, end: end - quote },
      });
    }
  }
  return { start, end: source.indexOf('>', end) + 1 || end, attributes };
}

/** The range of an attribute, or of the start tag when there is no such attribute. */
export function attributeRange(source: string, element: Element, name?: string): Range {
  const tag = readStartTag(source, element);
  const { start, end } = tag.attributes.get(name ?? '') ?? tag;
  return { start, end };
}
