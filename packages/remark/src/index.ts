import { contentRules } from '@answerwright/content';
import type { Config } from '@answerwright/core';
import { resolveConfig } from '@answerwright/core/internal';
import { lintVFile } from '@answerwright/core/internal/node';
import { fromMdast } from '@answerwright/document/internal';
import { parseMarkdown } from '@answerwright/document/internal/markdown';
import type { Root } from 'mdast';
import type { VFile } from 'vfile';

/** Lints Markdown and MDX. Findings become the file's messages; the tree is not changed. */
export default function remarkAnswerwright(config?: Config | null): (tree: Root, file: VFile) => undefined {
  const resolved = resolveConfig(config, contentRules);
  return (tree, file) => {
    lintVFile(file, resolved, {
      format: 'markdown',
      fromTree: (source, settings) => fromMdast(tree, source, settings),
      fromText: parseMarkdown,
    });
  };
}

export { remarkAnswerwright };
