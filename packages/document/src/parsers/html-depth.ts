import type { Limits } from '@answerwright/core';
import { tooDeep } from '@answerwright/core/internal';

/** rehype-parse takes quadratic time on deep nesting and then overflows the stack, so depth is estimated first. */
export function assertShallow(text: string, limits: Limits): void {
  let depth = 0;
  for (const match of text.matchAll(/<(\/?)(?:div|section|article|blockquote|ul|ol|table|details)[\s>]/gi)) {
    depth = Math.max(0, depth + (match[1] ? -1 : 1));
    if (depth > limits.nesting) throw tooDeep(limits, match.index);
  }
  assertShortRuns(text, /<(?:span|b|i|em|strong|font)(?:\s[^<>]*)?>[^<]*/gi, limits);
}

/** Start tags with only text between them are surely inside one another. `opening` matches one, with that text. */
export function assertShortRuns(text: string, opening: RegExp, limits: Limits): void {
  let [depth, end] = [0, 0];
  for (const { 0: tag, index } of text.matchAll(opening)) {
    depth = index === end ? depth + 1 : 1;
    end = index + tag.length;
    if (depth > limits.nesting) throw tooDeep(limits, index);
  }
}
