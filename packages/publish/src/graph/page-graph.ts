import { UsageError } from '@answerwright/core';
import { assertSize, createSource, DEFAULT_LIMITS, formatOf } from '@answerwright/core/internal';
import { fromMdast } from '@answerwright/document/internal';
import { fromHast, htmlTree } from '@answerwright/document/internal/html';
import { markdownTree } from '@answerwright/document/internal/markdown';
import { inferGraph } from './infer.js';
import type { PageGraph, PageGraphOptions } from './options.js';

/**
 * Infers a page's JSON-LD from its Markdown, MDX or HTML, and merges it with the markup that the page has. What the
 * page and the record do not say is left out. It throws for an unknown `schema_type`, and for MDX that does not parse.
 */
export function pageGraph(text: string, options: PageGraphOptions = {}): PageGraph {
  const { path, url, language } = options;
  const format =
    options.format ?? formatOf(path ?? '') ?? (/^\s*<(?:!doctype|html)\b/i.test(text) ? 'html' : 'markdown');
  if (!['markdown', 'mdx', 'html'].includes(format))
    throw new UsageError(`“${format}” is not a format; use markdown, mdx or html.`);
  const limits = DEFAULT_LIMITS;
  assertSize(text.length, limits);
  const source = createSource(path ?? url ?? 'input', text, format);
  if (format === 'html') {
    const tree = htmlTree(source, limits);
    return inferGraph(fromHast(tree, source, { language, limits }), tree, options);
  }
  const tree = markdownTree(source, limits);
  return inferGraph(fromMdast(tree, source, { language, limits }), tree, options);
}
