import { isReference, type Item, valuesOf, type Where } from '../graph.js';
import { has } from './constraints.js';
import type { Shape } from './feature.js';

/** One way in which an item falls short of a shape. */
export interface Gap {
  /** `required` and `lenient` cost the feature; `extra` costs only a part of it. */
  level: 'required' | 'lenient' | 'extra' | 'recommended' | 'optional';
  item: Item;
  /** For a missing property, the alternatives; the first is the one to suggest. */
  names: string[];
  /** For a failed constraint, what it needs. */
  needs?: string;
  at: Where;
}

const lists = new Map<string, string[]>();

function needsIn(list = ''): string[] {
  const needs = lists.get(list) ?? list.split(' ').filter(Boolean);
  lists.set(list, needs);
  return needs;
}

/** A variant has whatever its group has. */
function isMet(item: Item, need: string): boolean {
  if (need === '@id') return item.id !== undefined;
  return item.open || has(item, need) || (item.group !== undefined && has(item.group, need));
}

export function findGaps(root: Item, rootShape: Shape): Gap[] {
  const gaps: Gap[] = [];
  const visited = new Map<Shape, Set<Item>>();

  function visit(item: Item, shape: Shape, extra: boolean): void {
    const missing = (list: string | undefined, level: Gap['level']): void => {
      for (const need of needsIn(list))
        if (!isMet(item, need)) gaps.push({ level, item, names: need.split('|'), at: item.at });
    };
    missing(shape.required, extra ? 'extra' : 'required');
    missing(shape.recommended, 'recommended');
    missing(shape.optional, 'optional');
    for (const { property, test, needs, lenient } of shape.constraints ?? []) {
      const at = item.properties.get(property)?.at ?? item.at;
      if (!test(item))
        gaps.push({ level: extra ? 'extra' : lenient ? 'lenient' : 'required', item, names: [property], needs, at });
    }
    for (const branch of shape.when ?? []) if (branch.test(item)) visit(item, branch, extra);
    for (const property in shape.nested) descend(item, property, shape.nested[property], extra);
    for (const property in shape.extras) descend(item, property, shape.extras[property], true);
  }

  /** The property `''` is the item itself. */
  function descend(item: Item, property: string, shape: Shape | undefined, extra: boolean): void {
    if (!shape || (property && !item.properties.has(property))) return;
    if (!property) return visit(item, shape, extra);
    const seen = visited.get(shape) ?? new Set();
    visited.set(shape, seen);
    for (const { item: inner, text, at } of valuesOf(item, property)) {
      if (text !== undefined && shape.needsItem) {
        gaps.push({
          level: extra ? 'extra' : 'required',
          item,
          names: [property],
          needs: `${property} to be an item, such as ${shape.needsItem}, and not text`,
          at,
        });
      } else if (inner && !isReference(inner) && !seen.has(inner)) {
        seen.add(inner);
        visit(inner, shape, extra);
      }
    }
  }

  visit(root, rootShape, false);
  return gaps;
}
