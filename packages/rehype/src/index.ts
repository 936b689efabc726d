import { openConfig } from '@answerwright/audit/internal/rules';
import type { Config } from '@answerwright/core';
import { lintVFile } from '@answerwright/core/internal/node';
import { fromHast } from '@answerwright/document/internal/html-fast';
import { parseOnDemand } from '@answerwright/document/internal/on-demand';
import { parserBeforeFacts } from '@answerwright/facts/internal';
import type { Root } from 'hast';
import type { VFile } from 'vfile';
import { isParsedAsHtml } from './parsed-as-html.js';

/** Lints HTML, or Markdown that has been turned into it. Findings become the file's messages; the tree is not changed. */
export default function rehypeAnswerwright(config?: Config | null): (tree: Root, file: VFile) => undefined {
  const resolved = openConfig(config);
  return (tree, file) => {
    lintVFile(file, resolved, {
      format: isParsedAsHtml(tree, file) ? 'html' : 'markdown',
      fromTree: parserBeforeFacts(file) ?? ((source, settings) => fromHast(tree, source, settings)),
      fromText: parseOnDemand,
    });
  };
}

export { rehypeAnswerwright };
export type { FactsOptions } from '@answerwright/facts/internal';
export { rehypeFacts } from './rehype-facts.js';
export { type MetaOptions, rehypeMeta } from './rehype-meta.js';
export { type JsonLdOptions, rehypeJsonLd } from './rehype-json-ld.js';
