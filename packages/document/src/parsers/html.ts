import type { Limits, Source } from '@answerwright/core';
import { type Parser, tooDeep } from '@answerwright/core/internal';
import type { Root } from 'hast';
import rehypeParse from 'rehype-parse';
import { unified } from 'unified';
import { withoutFrontMatter } from '../front-matter/fence.js';
import { fromHast } from '../html/build.js';

export { fromHast };

const html = unified().use(rehypeParse);

/** The tree that rehype gives for an HTML source. */
export function htmlTree({ text }: Source, limits: Limits): Root {
  assertShallow(text, limits);
  return html.parse(withoutFrontMatter(text));
}

/** The reference parser for HTML. */
export const parseHtml: Parser = (source, settings) => fromHast(htmlTree(source, settings.limits), source, settings);

/** rehype-parse takes quadratic time on deep nesting and then overflows the stack, so depth is estimated first. */
function assertShallow(text: string, limits: Limits): void {
  let depth = 0;
  for (const match of text.matchAll(/<(\/?)(?:div|section|article|blockquote|ul|ol|table|details)[\s>]/gi)) {
    depth = Math.max(0, depth + (match[1] ? -1 : 1));
    if (depth > limits.nesting) throw tooDeep(limits, match.index);
  }
}
