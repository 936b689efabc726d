import type { Limits, Source } from '@answerwright/core';
import type { Parser } from '@answerwright/core/internal';
import type { Root } from 'hast';
import rehypeParse from 'rehype-parse';
import { unified } from 'unified';
import { withoutFrontMatter } from '../front-matter/fence.js';
import { fromHast } from '../html/build.js';
import { assertShallow } from './html-depth.js';

export { fromHast };

const html = unified().use(rehypeParse);

/** The tree that rehype gives for an HTML source. */
export function htmlTree({ text }: Source, limits: Limits): Root {
  assertShallow(text, limits);
  return html.parse(withoutFrontMatter(text));
}

/** The reference parser for HTML. */
export const parseHtml: Parser = (source, settings) => fromHast(htmlTree(source, settings.limits), source, settings);
