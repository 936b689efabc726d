import type { Thing } from 'schema-dts';
import { isData, valuesOf } from './clean.js';
import { fail } from './fail.js';
import { number } from './fields.js';
import type { Built, Input, Part, Types } from './input.js';
import { build, isReference, part, type Shape } from './shape.js';

interface ItemListFields {
  /** In order: the URLs of pages, whole nodes, or ListItems. */
  itemListElement: readonly (string | Part<'ListItem'> | Thing)[];
}

const listItem = part({ type: 'ListItem', text: 'url', required: ['url or item or name'] });

function entry(value: unknown, path: string): unknown {
  if (typeof value === 'string' && !/^(https?:)?\//.test(value)) return listItem({ name: value }, path);
  const isItem = isReference(value) || (isData(value) && (value['@type'] ?? 'ListItem') !== 'ListItem');
  return listItem(isItem ? { item: value } : value, path);
}

const ITEM_LIST: Shape = {
  type: 'ItemList',
  required: ['itemListElement'],
  fields: { itemListElement: entry },
  finish(node, path) {
    if (valuesOf(node.itemListElement).length < 2) fail(`${path}.itemListElement`, 'needs two entries or more');
    number(node, 'itemListElement');
  },
};

/** A list of two entries or more, numbered in order, as for a carousel. */
export function itemList<const T extends Types<'ItemList' | 'OfferCatalog'> = 'ItemList'>(
  input: Input<T, ItemListFields>,
): Built<T> {
  return build(ITEM_LIST, input);
}
