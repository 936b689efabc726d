import { serialize } from '@answerwright/schema';
import { isJsonLdScript, RAW_SCRIPT, textIn, type TreeNode } from './elements.js';
import { mergeGraphs, nodesOfScript } from './merge.js';
import type { PageGraph } from './options.js';

const TYPE = 'application/ld+json';

/** React would escape a script's text, so in MDX it goes in as HTML. */
function jsxScript(json: string): TreeNode {
  const key = { type: 'Identifier', name: '__html' };
  const property = { type: 'Property', kind: 'init', key, value: { type: 'Literal', value: json } };
  const expression = { type: 'ObjectExpression', properties: [property] };
  const estree = { type: 'Program', sourceType: 'module', body: [{ type: 'ExpressionStatement', expression }] };
  const html = { type: 'mdxJsxAttributeValueExpression', value: '', data: { estree } };
  const attributes = [
    { type: 'mdxJsxAttribute', name: 'type', value: TYPE },
    { type: 'mdxJsxAttribute', name: 'dangerouslySetInnerHTML', value: html },
  ];
  return { type: 'mdxJsxFlowElement', name: 'script', attributes, children: [] };
}

/** Puts one script into a hast tree, in place of those that it takes in. Scripts that cannot be merged stay. */
export function writeScript(tree: TreeNode, inferred: PageGraph, asJsx: boolean): PageGraph {
  const written: PageGraph['@graph'] = [];
  const scripts: { parent: TreeNode; node: TreeNode }[] = [];
  let head: TreeNode | undefined;
  function take(text: string): boolean {
    const nodes = nodesOfScript(text);
    written.push(...(nodes ?? []));
    return nodes !== undefined;
  }
  function visit(parent: TreeNode): void {
    for (const node of parent.children ?? []) {
      if (node.tagName === 'head') head ??= node;
      if (isJsonLdScript(node) && take(textIn(node))) scripts.push({ parent, node });
      else if (node.type === 'raw' && !String(node.value).includes('<!--'))
        node.value = String(node.value).replace(RAW_SCRIPT, (whole, text: string) => (take(text) ? '' : whole));
      else if (node.tagName !== 'noscript') visit(node);
    }
  }
  visit(tree);

  const graph = mergeGraphs(written, inferred['@graph']);
  if (graph['@graph'].length === 0) return graph;
  const json = serialize(graph);
  const children = [{ type: 'text', value: json }];
  const [first, ...others] = scripts;
  for (const { parent, node } of others) parent.children = parent.children?.filter((child) => child !== node);
  // The first script keeps its place and its attributes, such as a nonce.
  if (first) first.node.children = children;
  else {
    const script = { type: 'element', tagName: 'script', properties: { type: TYPE }, children };
    (head ?? tree).children?.push(asJsx ? jsxScript(json) : script);
  }
  return graph;
}
