import { fromMdast } from '@answerwright/document/internal';
import { type FactsOptions, factsTransformer } from '@answerwright/facts/internal';
import type { Root } from 'mdast';
import type { VFile } from 'vfile';

/** Replaces each `:fact[path]` in Markdown and MDX with its value. A path that is unknown or not public fails the file. */
export function remarkFacts(options?: FactsOptions | null): (tree: Root, file: VFile) => undefined {
  return factsTransformer<Root>(
    'remarkFacts',
    options,
    (tree) => (source, settings) => fromMdast(tree, source, settings),
  );
}
