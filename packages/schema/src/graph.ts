import type { Graph } from 'schema-dts';
import { clean, CONTEXT, type Data, isData, valuesOf } from './clean.js';
import { expected } from './fail.js';
import { canonical, identify, typeOf } from './identity.js';
import type { JsonLdNode } from './serialize.js';

/** With a `url`, these are entities in their own right, which other pages mention too. */
const ENTITY = /^(Person|Organization|Corporation|WebSite|WebPage)$/;

function rootsOf(value: unknown, path: string): Data[] {
  return valuesOf(value).flatMap((node) => {
    if (!isData(node)) return expected(path, 'a node', node);
    return '@graph' in node ? rootsOf(node['@graph'], path) : [node];
  });
}

/** As in JSON-LD itself, what is said of one `@id` in two places adds up. */
function merge(known: Map<string, unknown>, node: Data): void {
  for (const [key, value] of Object.entries(node)) {
    const before = valuesOf(known.get(key));
    const seen = new Set(before.map(canonical));
    const added = valuesOf(value).filter((item) => !seen.has(canonical(item)));
    if (added.length > 0) known.set(key, before.length > 0 ? [...before, ...added] : value);
  }
}

/** Joins nodes in one `@graph`: each gets a stable `@id`, repeats are merged, and nested copies become references. */
export function graph<Nodes extends (JsonLdNode | false | null | undefined)[]>(...nodes: Nodes): Graph {
  const roots = nodes.flatMap((node, index) => rootsOf(clean(node || null, `graph[${index}]`), `graph[${index}]`));
  const idOf = identify(roots);
  const entries = new Map(roots.map((root) => [idOf(root), new Map<string, unknown>()]));

  function linkProperties(node: Data): Data {
    return Object.fromEntries(Object.entries(node).map(([key, value]) => [key, key[0] === '@' ? value : link(value)]));
  }

  function add(node: Data, id: string): void {
    const known = entries.get(id) ?? new Map<string, unknown>();
    entries.set(id, known);
    merge(known, { ...linkProperties(node), '@id': id });
  }

  function link(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(link);
    if (!isData(value)) return value;
    const id = idOf(value);
    const type = typeOf(value);
    const standsAlone = entries.has(id) || (type && value['@id']) || (ENTITY.test(type) && value.url);
    if (!standsAlone) return linkProperties(value);
    add(value, id);
    return { '@id': id };
  }

  for (const root of roots) add(root, idOf(root));
  const merged: unknown[] = [...entries].map(([id, known]) => ({ '@id': id, ...Object.fromEntries(known) }));
  return { '@context': CONTEXT, '@graph': merged as Graph['@graph'] };
}
