import { openConfig } from '@answerwright/audit/internal/rules';
import type { Config } from '@answerwright/core';
import { lintVFile } from '@answerwright/core/internal/node';
import { fromMdast } from '@answerwright/document/internal';
import { parseOnDemand } from '@answerwright/document/internal/on-demand';
import { parserBeforeFacts } from '@answerwright/facts/internal';
import type { Root } from 'mdast';
import type { VFile } from 'vfile';

/** Lints Markdown and MDX. Findings become the file's messages; the tree is not changed. */
export default function remarkAnswerwright(config?: Config | null): (tree: Root, file: VFile) => undefined {
  const resolved = openConfig(config);
  return (tree, file) => {
    lintVFile(file, resolved, {
      format: 'markdown',
      fromTree: parserBeforeFacts(file) ?? ((source, settings) => fromMdast(tree, source, settings)),
      fromText: parseOnDemand,
    });
  };
}

export { remarkAnswerwright };
export type { FactsOptions } from '@answerwright/facts/internal';
export { remarkFacts } from './remark-facts.js';
export { type PageDataOptions, remarkPageData } from './remark-page-data.js';
