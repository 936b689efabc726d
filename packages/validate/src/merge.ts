import { excerpt } from '@answerwright/core/internal';
import type { Extraction } from './extract/json-ld.js';
import { isReference, type Item, type Property, type Value } from './graph.js';
import type { Problem } from './problem.js';
import { shortName } from './vocabulary/vocabulary.js';

/** One thing has one of each of these, so two different ones mean that two things share an id by mistake. */
const SINGLE_VALUED = new Set(
  'name headline url legalName price priceCurrency availability datePublished dateModified startDate endDate ratingValue ratingCount reviewCount sku position foundingDate'.split(
    ' ',
  ),
);
/** Here an `@id` is the address of a page or a file, which needs no node. */
const ADDRESSES = new Set(['item', 'mainEntityOfPage', 'url', 'sameAs', 'license', 'target', 'additionalType']);

/** What is known about the page around the data. */
export interface Surroundings {
  url?: string;
  hasAnchor?(id: string): boolean;
}

/** Joins the nodes that share an `@id`, and gives the items that are left. `roots` were written at the top level. */
export function mergeById({ items, problems }: Extraction, page: Surroundings): { items: Item[]; roots: Item[] } {
  if (items.every(({ id }) => id === undefined)) return { items, roots: items.filter(({ parent }) => !parent) };
  const keyOf = (id: string): string => resolveId(id, page.url);
  const byId = new Map<string, Item>();
  const described = items.filter((item) => item.id !== undefined && !isReference(item));
  for (const item of [...described, ...items.filter(isReference)]) {
    const key = keyOf(item.id ?? '');
    const first = byId.get(key);
    if (first) absorb(first, item, problems);
    else byId.set(key, item);
  }
  const merged = (item: Item): Item => (item.id === undefined ? item : (byId.get(keyOf(item.id)) ?? item));
  const kept = items.filter((item) => merged(item) === item);
  for (const item of kept) {
    for (const { values } of item.properties.values()) for (const value of values) value.item &&= merged(value.item);
    if (isReference(item) && !item.open && item.types.length === 0 && dangles(item, page))
      problems.push(dangling(item));
  }
  return { items: kept, roots: [...new Set(items.filter(({ parent }) => !parent).map(merged))] };
}

/** Themes write `/products/clock#product` where apps write the same id in full. An absolute id stays as it is written. */
function resolveId(id: string, url: string | undefined): string {
  if (!url || /^[\w+.-]+:/.test(id)) return id;
  if (id.startsWith('#')) return url.replace(/#.*/, '') + id;
  return URL.canParse(id, url) ? new URL(id, url).href : id;
}

function absorb(first: Item, later: Item, problems: Problem[]): void {
  first.open ||= later.open && !isReference(later);
  for (const type of later.types) if (!first.types.some(({ name }) => name === type.name)) first.types.push(type);
  for (const [name, property] of later.properties) {
    const known = first.properties.get(name);
    if (!known) {
      first.properties.set(name, property);
      continue;
    }
    const present = new Set(known.values.map(identity));
    const added = property.values.filter((value) => !present.has(identity(value)));
    // A breadcrumb names a page in its own short words.
    const crumb = [first, later].some(({ parent }) => parent?.property === 'item');
    if (SINGLE_VALUED.has(name) && !crumb && added.length === property.values.length)
      problems.push(...conflict(first, name, known, added[0]));
    for (const value of added) known.values.push(value);
  }
}

function identity({ text, item }: Value): unknown {
  if (text === undefined) return item?.id ?? item;
  if (/^\d{4}-\d\d-\d\dT/.test(text)) return Date.parse(text) || text;
  return /^\d+(?:\.\d+)?$/.test(text) ? Number(text) : shortName(text).replace(/\/$/, '').toLowerCase();
}

function conflict(item: Item, property: string, { values: [first] }: Property, second: Value | undefined): Problem[] {
  if (
    !first?.text ||
    !second?.text ||
    (/date/i.test(property) && (first.text.startsWith(second.text) || second.text.startsWith(first.text)))
  )
    return [];
  const message = `“${excerpt(item.id ?? '')}” has two values for ${property}: “${excerpt(first.text, 40)}” and “${excerpt(second.text, 40)}”.`;
  return [
    {
      code: 'conflicting-values',
      message,
      help: 'Make them agree, or give the two things different ids.',
      at: second.at,
      item,
      property,
    },
  ];
}

function dangles({ id = '', parent }: Item, page: Surroundings): boolean {
  if (!parent || ADDRESSES.has(parent.property)) return false;
  if (id.startsWith('_:')) return true;
  const [base, fragment] = resolveId(id, page.url).split('#');
  const here = base === '' || base === page.url?.replace(/#.*/, '');
  return here && Boolean(fragment) && !page.hasAnchor?.(fragment ?? '');
}

function dangling({ id = '', at, parent }: Item): Problem {
  const message = `${parent?.property ?? 'A reference'} points at “${excerpt(id)}”, but nothing on this page has that id.`;
  return {
    code: 'dangling-reference',
    message,
    help: `Add a node with "@id": ${JSON.stringify(id)}, or correct the id.`,
    at,
    item: parent?.item,
    property: parent?.property,
  };
}
