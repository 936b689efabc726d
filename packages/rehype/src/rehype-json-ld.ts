import { fromHast } from '@answerwright/document/internal/html-fast';
import type { PageGraph } from '@answerwright/publish';
import {
  compilesToScript,
  graphOfFile,
  type GraphPluginOptions,
  openGraphOptions,
  writeScript,
} from '@answerwright/publish/internal/graph-plugin';
import type { Root } from 'hast';
import type { VFile } from 'vfile';
import { isParsedAsHtml } from './parsed-as-html.js';

declare module 'vfile' {
  interface DataMap {
    /** The page's JSON-LD. */
    jsonLd: PageGraph;
  }
}

/** The options of `rehypeJsonLd`. A whole Answerwright config will do. */
export type JsonLdOptions = GraphPluginOptions<VFile>;

/** Writes the page's JSON-LD as one script, merged with those that it has. After `remarkPageData`, it uses that graph. */
export function rehypeJsonLd(this: unknown, options?: JsonLdOptions | null): (tree: Root, file: VFile) => undefined {
  const optionsFor = openGraphOptions(options);
  const asJsx = compilesToScript(this);
  return (tree, file) => {
    const graph =
      file.data.jsonLd ??
      graphOfFile(file, tree, (source, settings) => fromHast(tree, source, settings), {
        ...optionsFor(file),
        format: isParsedAsHtml(tree, file) ? 'html' : undefined,
      });
    file.data.jsonLd = writeScript(tree, graph, asJsx);
  };
}
