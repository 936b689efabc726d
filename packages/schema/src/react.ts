import { createElement, type ReactElement } from 'react';
import { type JsonLdNode, scriptProps } from './serialize.js';

interface JsonLdProps<Node> {
  data: Node | readonly Node[];
  id?: string;
  nonce?: string;
}

/** Renders JSON-LD in a script element. It has no hooks, so it works in server components. */
export function JsonLd<Node extends JsonLdNode>({ data, id, nonce }: JsonLdProps<Node>): ReactElement {
  return createElement('script', { id, nonce, ...scriptProps(data) });
}
