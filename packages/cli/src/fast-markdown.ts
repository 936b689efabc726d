import type { Limits, Source } from '@answerwright/core';
import { markdownInput } from '@answerwright/document/internal';
import type { Root } from 'mdast';
import { markdownToMdast, mdxToMdast } from 'satteri';

const features = { gfm: true, frontmatter: false, math: false, headingAttributes: false, directive: false };

/** Input on which satteri and remark are known to differ: bare CRs, NULs and halves of surrogate pairs. */
const UNSURE = /\r(?!\n)|[\0\p{Cs}]/u;

/** The tree from satteri, or nothing when only the reference parser can be trusted with this file. */
export function fastMarkdownTree(source: Source, limits: Limits): Root | undefined {
  const input = markdownInput(source, limits);
  if (UNSURE.test(input)) return undefined;
  try {
    return (source.format === 'mdx' ? mdxToMdast : markdownToMdast)(input, { features });
  } catch {
    // The reference parser words the error, so that every host says the same.
    return undefined;
  }
}
