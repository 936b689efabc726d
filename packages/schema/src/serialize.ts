import { CONTEXT, isData, isSchemaContext } from './clean.js';
import { expected } from './fail.js';

/** A builder's result, a graph, or JSON-LD from anywhere else. */
export type JsonLdNode = { '@type': string | readonly string[] } | { '@graph': readonly unknown[] } | { '@id': string };

/** Attributes for a JSON-LD script element in React and its relatives. */
export interface ScriptProps {
  type: 'application/ld+json';
  dangerouslySetInnerHTML: { __html: string };
}

/** JSON-LD with one `@context`, safe inside `<script>` whatever text it holds. A list becomes a `@graph`. */
export function serialize<Node extends JsonLdNode>(node: Node | readonly Node[]): string {
  const data: unknown = Array.isArray(node) ? { '@graph': node } : node;
  if (!isData(data)) return expected('The node to serialize', 'an object', data);
  const { '@context': context = CONTEXT, ...properties } = data;
  const root = { '@context': context, ...properties };
  // Under another vocabulary's root, a nested schema.org context is needed.
  const inherits = isSchemaContext('@context', context);
  return JSON.stringify(root, function (this: unknown, key, value: unknown) {
    return inherits && this !== root && isSchemaContext(key, value) ? undefined : value;
  }).replace(/[<>&\u2028\u2029]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** A whole `<script type="application/ld+json">` element, as HTML. */
export function scriptTag<Node extends JsonLdNode>(node: Node | readonly Node[]): string {
  return `<script type="application/ld+json">${serialize(node)}</script>`;
}

/** Props to spread on a JSX `<script>`. */
export function scriptProps<Node extends JsonLdNode>(node: Node | readonly Node[]): ScriptProps {
  return { type: 'application/ld+json', dangerouslySetInnerHTML: { __html: serialize(node) } };
}
