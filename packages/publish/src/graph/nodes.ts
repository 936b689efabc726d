/** A node of a JSON-LD graph. */
export interface GraphNode {
  '@id': string;
  '@type'?: string | readonly string[];
  [property: string]: unknown;
}

/** A builder's result as a node of a graph, which has the context. */
export function nodeOf(id: string, built: object): GraphNode {
  return { '@id': id, ...Object.fromEntries(Object.entries(built).filter(([key]) => key !== '@context')) };
}

export const referenceTo = (node: GraphNode): { '@id': string } => ({ '@id': node['@id'] });

/** What a builder makes of an author's values, or nothing when it refuses them. */
export function unlessRefused<Built>(build: () => Built): Built | undefined {
  try {
    return build();
  } catch (thrown) {
    if (thrown instanceof TypeError) return undefined;
    throw thrown;
  }
}

/** An absolute http(s) URL, or nothing. */
export function webUrl(value: unknown, base?: string): string | undefined {
  if (typeof value !== 'string' || !value.trim() || !URL.canParse(value, base)) return undefined;
  const { protocol, href } = new URL(value, base);
  return /^https?:$/.test(protocol) ? href : undefined;
}
