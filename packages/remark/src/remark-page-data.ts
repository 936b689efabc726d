import { isRecord } from '@answerwright/core/internal';
import { fromMdast } from '@answerwright/document/internal';
import type { PageGraph } from '@answerwright/publish';
import {
  compilesToScript,
  graphOfFile,
  type GraphPluginOptions,
  openGraphOptions,
} from '@answerwright/publish/internal/graph-plugin';
import type { Root, RootContent } from 'mdast';
import type { VFile } from 'vfile';

declare module 'vfile' {
  interface DataMap {
    /** The page's JSON-LD. */
    jsonLd: PageGraph;
  }
}

/** The options of `remarkPageData`. A whole Answerwright config will do. */
export type PageDataOptions = GraphPluginOptions<VFile>;

/** `export const jsonLd = JSON.parse('…')`, as MDX wants it. */
function exportOf(graph: PageGraph): RootContent {
  const name = (identifier: string): object => ({ type: 'Identifier', name: identifier });
  const init = {
    type: 'CallExpression',
    callee: { type: 'MemberExpression', object: name('JSON'), property: name('parse') },
    arguments: [{ type: 'Literal', value: JSON.stringify(graph) }],
  };
  const declarations = [{ type: 'VariableDeclarator', id: name('jsonLd'), init }];
  const declaration = { type: 'VariableDeclaration', kind: 'const', declarations };
  const body = [{ type: 'ExportNamedDeclaration', declaration, specifiers: [] }];
  const estree = { type: 'Program', sourceType: 'module', body };
  return { type: 'mdxjsEsm', value: '', data: { estree } } as unknown as RootContent;
}

const declaresJsonLd = (node: unknown): boolean =>
  isRecord(node) &&
  node.type === 'mdxjsEsm' &&
  /\b(?:const|let|var|function|import|as)\s+jsonLd\b|\bimport\s*\{[^}]*\bjsonLd\b/.test(String(node.value));

/** Infers the page's JSON-LD and puts it on `file.data.jsonLd`. Compiled MDX also exports it, as `jsonLd`. */
export function remarkPageData(
  this: unknown,
  options?: PageDataOptions | null,
): (tree: Root, file: VFile) => undefined {
  const optionsFor = openGraphOptions(options);
  const isCompiled = compilesToScript(this);
  return (tree, file) => {
    const graph = graphOfFile(file, tree, (source, settings) => fromMdast(tree, source, settings), optionsFor(file));
    file.data.jsonLd = graph;
    if (isCompiled && !tree.children.some(declaresJsonLd)) tree.children.push(exportOf(graph));
  };
}
