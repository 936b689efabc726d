import type { Limits, Position, Source } from '@answerwright/core';
import { isRecord, type Parser, reasonOf, SourceError } from '@answerwright/core/internal';
import type { Root } from 'mdast';
import remarkGfm from 'remark-gfm';
import remarkMdx from 'remark-mdx';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { fromMdast } from '../build.js';
import { markdownInput } from './markdown-input.js';

const markdown = unified().use(remarkParse).use(remarkGfm);
const mdx = markdown().use(remarkMdx);

/** The tree that remark gives for a Markdown or MDX source. */
export function markdownTree(source: Source, limits: Limits): Root {
  const input = markdownInput(source, limits);
  try {
    return (source.format === 'mdx' ? mdx : markdown).parse(input);
  } catch (thrown) {
    throw isRecord(thrown) && 'reason' in thrown ? mdxError(thrown, source) : thrown;
  }
}

/** The reference parser for Markdown and MDX. */
export const parseMarkdown: Parser = (source, settings) =>
  fromMdast(markdownTree(source, settings.limits), source, settings);

function mdxError(thrown: Record<string, unknown>, source: Source): SourceError {
  const reason = reasonOf(thrown.reason);
  // For an unclosed tag, the tag's place is only in the message.
  const named = /\((\d+):(\d+)-(\d+):(\d+)\)/.exec(reason)?.slice(1).map(Number);
  const offset = (line: unknown, column: unknown): number =>
    source.offsetAt({ line: Number(line ?? 1), column: Number(column ?? 1) } satisfies Position);
  const start = named ? offset(named[0], named[1]) : offset(thrown.line, thrown.column);
  const end = named ? offset(named[2], named[3]) : start + 1;
  const message = `The MDX does not parse: ${reason.replace(/ \(\d+:\d+-\d+:\d+\)/g, '')}.`;
  return new SourceError(
    'parse-error',
    message,
    'Close the tag or expression, or escape a literal `<` or `{` with a backslash.',
    { start, end },
  );
}
