import { fromHast } from '@answerwright/document/internal/html-fast';
import { type FactsOptions, factsTransformer } from '@answerwright/facts/internal';
import type { Root } from 'hast';
import type { VFile } from 'vfile';

/** Replaces each `:fact[path]` in HTML, its head and its JSON-LD with its value. A path that is unknown or not public fails the file. */
export function rehypeFacts(options?: FactsOptions | null): (tree: Root, file: VFile) => undefined {
  return factsTransformer<Root>(
    'rehypeFacts',
    options,
    (tree) => (source, settings) => fromHast(tree, source, settings),
  );
}
