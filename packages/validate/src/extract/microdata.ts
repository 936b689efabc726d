import { attribute, attributeRange, readStartTag, textOf } from '@answerwright/document/internal';
import type { Element, Parents, Root } from 'hast';
import { addValue, createItem, type Item, type Where } from '../graph.js';
import { POLICIES } from '../problem.js';
import { shortName } from '../vocabulary/vocabulary.js';
import { type Extraction, MAX_DEPTH, TEMPLATE, tooDeep } from './json-ld.js';

/** The attribute that holds an element's value, where it is not its text. */
const VALUE_ATTRIBUTES: Partial<Record<string, string>> = {
  ...Object.fromEntries(['audio', 'embed', 'iframe', 'img', 'source', 'track', 'video'].map((name) => [name, 'src'])),
  ...{ a: 'href', area: 'href', link: 'href', object: 'data', data: 'value', meter: 'value', time: 'dateTime' },
};

export const tokens = (value: string | undefined): string[] => value?.split(/\s+/).filter(Boolean) ?? [];

export function elementsIn({ children }: Parents): Element[] {
  return (children as Root['children']).filter((node) => node.type === 'element');
}

/** An element's literal. Google honours `content` on any element, though the standard has it only on `<meta>`. */
export function literalOf(element: Element): { text?: string } {
  const text =
    attribute(element, 'content') ?? attribute(element, VALUE_ATTRIBUTES[element.tagName] ?? '') ?? textOf(element);
  return TEMPLATE.test(text) ? {} : { text: text.replace(/\s+/g, ' ').trim() };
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
  const roots: Element[] = [];
  const byId = new Map<string, Element>();
  (function index(parent: Parents, inItem: boolean): void {
    for (const element of elementsIn(parent)) {
      const { id, itemScope, itemProp } = element.properties;
      if (typeof id === 'string' && !byId.has(id)) byId.set(id, element);
      if (itemScope !== undefined && (itemProp === undefined || !inItem)) roots.push(element);
      index(element, inItem || itemScope !== undefined);
    }
  })(tree, false);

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
      if (name !== type && name) item.types.push({ name, at: wordAt(source, element, 'itemtype', name) });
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
    if (depth > MAX_DEPTH) {
      into.problems.push(tooDeep(item.at));
      return item;
    }
    const referenced = tokens(attribute(element, 'itemRef')).flatMap((id) => byId.get(id) ?? []);
    for (const child of new Set([...elementsIn(element), ...referenced]))
      if (child !== element) readProperties(child, item, schema, depth);
    return item;
  }

  function readProperties(element: Element, item: Item, schema: boolean, depth: number): void {
    const scoped = element.properties.itemScope !== undefined;
    for (const written of tokens(attribute(element, 'itemProp'))) {
      const property = shortName(written);
      const ours = !property.includes(':') && (schema || property !== written);
      const index = item.properties.get(property)?.values.length;
      const value = scoped
        ? { item: readItem(element, { item, property, index }, schema, depth + 1) }
        : literalOf(element);
      const at = wordAt(source, element, 'itemprop', property);
      if (ours) addValue(item, property, at, { ...value, at });
    }
    if (!scoped) for (const child of elementsIn(element)) readProperties(child, item, schema, depth);
  }

  // An item with `itemprop` outside any item belongs to whichever item names it in `itemref`, so it is read last.
  const loose = (element: Element): number => Number(element.properties.itemProp !== undefined);
  for (const root of roots.sort((a, b) => loose(a) - loose(b))) readItem(root, undefined, false, 0);
}
