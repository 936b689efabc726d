import { htmlParser, type ParserChoice } from '@answerwright/audit/internal';
import type { Limits, Source } from '@answerwright/core';
import type { Parser } from '@answerwright/core/internal';
import { fromMdast } from '@answerwright/document/internal';

let fast: Promise<typeof import('./fast-markdown.js') | undefined> | undefined;

/** The parser for a source. Each is loaded when a file first needs it: loading takes longer than checking a file. */
export async function parserFor(source: Source, limits: Limits, choice: ParserChoice): Promise<Parser> {
  if (source.format === 'html') return htmlParser(choice);
  // satteri is a native binary, which a rare platform may lack.
  const loaded = choice === 'fast' ? await (fast ??= import('./fast-markdown.js').catch(() => undefined)) : undefined;
  const tree = loaded?.fastMarkdownTree(source, limits);
  if (tree) return (_, settings) => fromMdast(tree, source, settings);
  return (await import('@answerwright/document/internal/markdown')).parseMarkdown;
}
