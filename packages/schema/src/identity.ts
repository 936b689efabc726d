import { type Data, isData, valuesOf } from './clean.js';

/** The `url` of these is the page that they appear on, which many of them share. */
const SHARES_URL = /(Offer|Review|Rating|Comment|Answer|Posting|ListItem|Step|Clip|Action)$/;

/** JSON with its keys in order, so that equal values have equal text. */
export function canonical(value: unknown): string {
  return JSON.stringify(value, (_, item: unknown) =>
    isData(item) ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1))) : item,
  );
}

/** FNV-1a in 64 bits: wide enough that two nodes of a page will not collide. */
function digest(value: unknown): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(canonical(value))) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  }
  return hash.toString(36);
}

export function typeOf(node: Data): string {
  const [type] = valuesOf(node['@type']);
  return typeof type === 'string' ? type : '';
}

function ownId(node: Data): string | undefined {
  return typeof node['@id'] === 'string' ? node['@id'] : undefined;
}

/** The node's URL exactly as given, with its type as the fragment. */
function addressOf(node: Data): string | undefined {
  const type = typeOf(node);
  if (typeof node.url !== 'string' || !type || (type !== 'BlogPosting' && SHARES_URL.test(type))) return undefined;
  return `${node.url}${node.url.includes('#') ? '-' : '#'}${type.toLowerCase()}`;
}

function* nodesIn(value: unknown): Generator<Data> {
  for (const item of valuesOf(value)) {
    if (!isData(item)) continue;
    yield item;
    for (const child of Object.values(item)) yield* nodesIn(child);
  }
}

/** Makes the function that gives each node under `roots` its `@id`. The order of the roots does not matter. */
export function identify(roots: Data[]): (node: Data) => string {
  const byAddress = new Map<string, Data[]>();
  for (const node of nodesIn(roots)) {
    const address = addressOf(node);
    if (address) byAddress.set(address, [...(byAddress.get(address) ?? []), node]);
  }
  return (node) => {
    const id = ownId(node);
    if (id) return id;
    const address = addressOf(node);
    if (!address) return `#${typeOf(node).toLowerCase() || 'node'}-${digest(node)}`;
    const sharers = byAddress.get(address) ?? [];
    // Two authors may both give the team page as their URL, and two variants the product's.
    const disputed = ['@id', 'name', 'headline', 'sku', 'startDate'].filter(
      (key) => new Set(sharers.filter((other) => key in other).map((other) => canonical(other[key]))).size > 1,
    );
    if (disputed.length > 0) return `${address}-${digest(disputed.map((key) => node[key]))}`;
    return sharers.map(ownId).find(Boolean) ?? address;
  };
}
