import { attribute, attributeRange, readStartTag, textOf } from '@answerwright/document/internal';
import type { Element, Root } from 'hast';
import { addType, addValue, createItem, type Item, type Where } from '../graph.js';
import { POLICIES } from '../problem.js';
import { shortName } from '../vocabulary/vocabulary.js';
import { type Extraction, TEMPLATE, tooDeep } from './json-ld.js';

/** The attribute that holds an element's value, where it is not its text. */
const VALUE_ATTRIBUTES: Partial<Record<string, string>> = {
  ...Object.fromEntries(['audio', 'embed', 'iframe', 'img', 'source', 'track', 'video'].map((name) => [name, 'src'])),
  ...{ a: 'href', area: 'href', link: 'href', object: 'data', data: 'value', meter: 'value', time: 'dateTime' },
};

export function tokens(value: string | undefined): string[] {
  if (!value) return [];
  return /\s/.test(value) ? value.split(/\s+/).filter(Boolean) : [value];
}

/** Nothing for a template. Google honours `content` on any element, though the standard has it only on `<meta>`. */
export function literalOf(element: Element): string | undefined {
  const name = VALUE_ATTRIBUTES[element.tagName];
  const text = attribute(element, 'content') ?? (name && attribute(element, name)) ?? textOf(element);
  // A lone space is left unmatched, which spares most texts a copy.
  return TEMPLATE.test(text) ? undefined : text.trim().replace(/\s{2,}|[^\S ]/g, ' ');
}

/** The place of one word in an attribute's value. */
export function wordAt(source: string, element: Element, name: string, word: string): Where {
  return () => {
    const value = readStartTag(source, element).attributes.get(name)?.value;
    const index = value ? source.slice(value.start, value.end).lastIndexOf(word) : -1;
    return value && index >= 0
      ? { start: value.start + index, end: value.start + index + word.length }
      : attributeRange(source, element, name);
  };
}

export function readMicrodata(tree: Root, source: string, into: Extraction): void {
  const items = new Map<Element, Item>();
  let byId: Map<string, Element> | undefined;

  function readItem(element: Element, parent: Item['parent'], inherited: boolean, depth: number): Item {
    const known = items.get(element);
    if (known) return known;
    const item = createItem('microdata', () => attributeRange(source, element, 'itemtype'), parent);
    items.set(element, item);
    into.items.push(item);
    item.id = attribute(element, 'itemId') || undefined;
    const written = tokens(attribute(element, 'itemType'));
    for (const type of written) {
      const name = shortName(type);
      if (name !== type && name) addType(item, name, wordAt(source, element, 'itemtype', name));
      else item.open = true;
      if (type.includes('data-vocabulary.org')) {
        into.problems.push({
          code: 'retired',
          message: 'Google does not read data-vocabulary.org markup.',
          help: 'Use the schema.org type in its place.',
          at: item.at,
          item,
          docsUrl: POLICIES,
        });
      }
    }
    const schema = written.length > 0 ? item.types.length > 0 : inherited;
    item.open ||= !schema;
    if (depth > into.limits.nesting) {
      into.problems.push(tooDeep(item.at, 'nesting', into.limits));
      return item;
    }
    for (const child of element.children) if (child.type === 'element') readProperties(child, item, schema, depth);
    for (const id of tokens(attribute(element, 'itemRef'))) {
      const referenced = (byId ??= indexIds(tree, new Map())).get(id);
      if (referenced && referenced !== element && !element.children.includes(referenced))
        readProperties(referenced, item, schema, depth);
    }
    return item;
  }

  function readProperties(element: Element, item: Item, schema: boolean, depth: number): void {
    const scoped = element.properties.itemScope !== undefined;
    for (const written of tokens(attribute(element, 'itemProp'))) {
      const property = shortName(written);
      const ours = !property.includes(':') && (schema || property !== written);
      const at = wordAt(source, element, 'itemprop', property);
      if (scoped) {
        const index = item.properties.get(property)?.values.length;
        const inner = readItem(element, { item, property, index }, schema, depth + 1);
        if (ours) addValue(item, property, at, { item: inner, text: undefined, at });
      } else if (ours) addValue(item, property, at, { item: undefined, text: literalOf(element), at });
    }
    if (scoped) return;
    for (const child of element.children) if (child.type === 'element') readProperties(child, item, schema, depth);
  }

  const roots = findRoots(tree, false, []);
  for (const root of roots) if (root.properties.itemProp === undefined) readItem(root, undefined, false, 0);
  // An item with `itemprop` outside any item belongs to whichever item names it in `itemref`, so it is read last.
  for (const root of roots) readItem(root, undefined, false, 0);
}

function findRoots({ children }: Root | Element, inItem: boolean, roots: Element[]): Element[] {
  for (const child of children) {
    if (child.type !== 'element') continue;
    const scoped = child.properties.itemScope !== undefined;
    if (scoped && (!inItem || child.properties.itemProp === undefined)) roots.push(child);
    findRoots(child, inItem || scoped, roots);
  }
  return roots;
}

function indexIds({ children }: Root | Element, byId: Map<string, Element>): Map<string, Element> {
  for (const child of children) {
    if (child.type !== 'element') continue;
    const { id } = child.properties;
    if (typeof id === 'string' && !byId.has(id)) byId.set(id, child);
    indexIds(child, byId);
  }
  return byId;
}
