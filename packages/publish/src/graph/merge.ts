import { isRecord } from '@answerwright/core/internal';
import type { PageGraph } from './options.js';

type Data = Record<string, unknown>;

/** Types of which a page has one, so that another of the family is the same thing. */
const SINGULAR = [
  /^FAQPage$/,
  /(?:Article|Posting|^Report)$(?<!JobPosting)/,
  /Page$(?<!FAQPage)/,
  /^WebSite$/,
  /^BreadcrumbList$/,
  /^HowTo$/,
  /Event$|^Festival$/,
];
const GOODS = /(?:Product|ProductGroup|Service|Application)$/;
/** Types that are the same thing when they share a name. */
const NAMED = [/(?:Organization|Corporation|Business|Store|^NGO)$/, /^Person$/, GOODS];

const typesOf = (node: Data): string[] =>
  [node['@type'] ?? []].flat().map((type) => (typeof type === 'string' ? type.replace(/^.*[/:]/, '') : ''));
const isOf = (family: RegExp, node: Data): boolean => typesOf(node).some((type) => family.test(type));
const isSchemaOrg = (context: unknown): boolean =>
  typeof context === 'string' && /^https?:\/\/schema\.org\/?$/.test(context);
const without = (node: Data, key: string): Data =>
  Object.fromEntries(Object.entries(node).filter(([name]) => name !== key));

/** The nodes of a JSON-LD script. One that is broken, or has another context or a named graph, cannot be merged. */
export function nodesOfScript(text: string): Data[] | undefined {
  let blocks: unknown[];
  try {
    blocks = [JSON.parse(text)].flat();
  } catch {
    // jsonld-syntax reports it.
    return undefined;
  }
  const isPlain = (block: unknown): block is Data =>
    isRecord(block) && isSchemaOrg(block['@context']) && (!('@graph' in block) || Object.keys(block).length === 2);
  if (!blocks.every(isPlain)) return undefined;
  const nodes = blocks.flatMap((block) => block['@graph'] ?? without(block, '@context'));
  return nodes.every(isRecord) ? nodes : undefined;
}

function* nodesIn(value: unknown, depth = 0): Generator<Data> {
  for (const item of depth > 32 ? [] : [value].flat()) {
    if (!isRecord(item)) continue;
    yield item;
    for (const child of Object.values(item)) yield* nodesIn(child, depth + 1);
  }
}

function counterpartOf(node: Data, roots: Data[], all: Data[]): Data | undefined {
  const same = all.find((other) => node['@id'] && other['@id'] === node['@id'] && '@type' in other);
  if (same) return same;
  const singular = SINGULAR.find((family) => isOf(family, node));
  if (singular) {
    const parts = roots.flatMap((root) => [
      root,
      root.mainEntity,
      root.breadcrumb,
      root.mainEntityOfPage,
      root.isPartOf,
    ]);
    const [only, another] = parts.filter(isRecord).filter((other) => isOf(singular, other));
    const isHere = (other: Data | undefined): boolean => other?.url === undefined || other.url === node.url;
    // Several with URLs of their own are a listing of other pages.
    return another ? [only, another].find(isHere) : only;
  }
  const named = NAMED.find((family) => isOf(family, node));
  const names = [node.name, node.legalName, node.alternateName].flat().filter(Boolean);
  return named && all.find((other) => isOf(named, other) && names.includes(other.name));
}

/**
 * Adds inferred nodes to a page's own. What the author wrote stands: a node that is already there only gains the
 * properties that it lacks, and keeps its `@id`.
 */
export function mergeGraphs(written: readonly Data[], inferred: readonly Data[]): PageGraph {
  const roots = structuredClone([...written]);
  const all = [...nodesIn(roots)];
  const verbatim = new Set(written.map((node) => JSON.stringify(node)));
  const ours = structuredClone(inferred.filter((node) => !verbatim.has(JSON.stringify(node))));
  const mentions = [...nodesIn(ours.flatMap((node) => Object.values(node)))];
  const mentioned = new Set(mentions.map((node) => node['@id']));

  const pairs = ours.map((node) => ({ node, own: counterpartOf(node, roots, all) }));
  const ids = new Map(pairs.map(({ node, own }) => [node['@id'], own && (own['@id'] ??= node['@id'])]));
  for (const mention of mentions) {
    const id = mention['@id'] && ids.get(mention['@id']);
    if (id) mention['@id'] = id;
  }
  for (const { node, own } of pairs) {
    // A property of one type may be foreign to another of its family, as `provider` is to an application.
    const isForeign = own && isOf(GOODS, own) && !typesOf(own).includes(String(node['@type']));
    if (own && !isForeign) Object.assign(own, { ...node, ...own });
  }

  // A person or an offer that only a replaced property referred to is no longer part of the page.
  const added = pairs.filter(({ own }) => !own).map(({ node }) => node);
  const used = new Set(
    [...nodesIn([...roots, ...added].flatMap((node) => Object.values(node)))].map((node) => node['@id']),
  );
  const isOrphan = (node: Data): boolean =>
    isOf(/^(?:Person|Offer|Organization)$/, node) && mentioned.has(node['@id']) && !used.has(node['@id']);
  return { '@context': 'https://schema.org', '@graph': [...roots, ...added.filter((node) => !isOrphan(node))] };
}
