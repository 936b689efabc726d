import { isReference, type Item, valuesOf, type Where } from '../graph.js';
import { meets, type Need, parseNeed } from './constraints.js';
import type { Constraint, Shape } from './feature.js';

/** One way in which an item falls short of a shape. */
export interface Gap {
  /** `required` and `lenient` cost the feature; `extra` costs only a part of it. */
  level: 'required' | 'lenient' | 'extra' | 'recommended' | 'optional';
  item: Item;
  /** For a missing property, the alternatives; the first is the one to suggest. */
  names: string[];
  /** For a failed constraint, what it needs. */
  needs: string | undefined;
  at: Where;
}

/** A shape with every part present and its lists parsed, so that all shapes are read by the same fast code. */
interface Plan {
  needs: { need: Need; level: 'required' | 'recommended' | 'optional' }[];
  constraints: readonly Constraint[];
  branches: NonNullable<Shape['when']>;
  children: { property: string; shape: Shape; extra: boolean }[];
}

const plans = new Map<Shape, Plan>();

function planOf(shape: Shape): Plan {
  let plan = plans.get(shape);
  if (!plan) {
    const needs = (['required', 'recommended', 'optional'] as const).flatMap(
      (level) => shape[level]?.split(' ').map((written) => ({ need: parseNeed(written), level })) ?? [],
    );
    const children = (['nested', 'extras'] as const).flatMap((kind) =>
      Object.entries(shape[kind] ?? {}).map(([property, inner]) => ({
        property,
        shape: inner,
        extra: kind === 'extras',
      })),
    );
    plans.set(shape, (plan = { needs, constraints: shape.constraints ?? [], branches: shape.when ?? [], children }));
  }
  return plan;
}

/** A variant has whatever its group has. */
function isMet(item: Item, need: Need): boolean {
  if (item.open) return true;
  if (need.names[0] === '@id') return item.id !== undefined;
  return meets(item, need) || (item.group !== undefined && meets(item.group, need));
}

export function findGaps(root: Item, rootShape: Shape): Gap[] {
  const gaps: Gap[] = [];
  let visited: Map<Shape, Set<Item>> | undefined;

  function visit(item: Item, shape: Shape, extra: boolean): void {
    const plan = planOf(shape);
    for (const { need, level } of plan.needs) {
      if (isMet(item, need)) continue;
      gaps.push({
        level: extra && level === 'required' ? 'extra' : level,
        item,
        names: need.names,
        needs: undefined,
        at: item.at,
      });
    }
    for (const { property, test, needs, lenient } of plan.constraints) {
      if (test(item)) continue;
      const at = item.properties.get(property)?.at ?? item.at;
      gaps.push({ level: extra ? 'extra' : lenient ? 'lenient' : 'required', item, names: [property], needs, at });
    }
    for (const branch of plan.branches) if (branch.test(item)) visit(item, branch, extra);
    for (const child of plan.children) {
      // The property `''` is the item itself.
      if (!child.property) visit(item, child.shape, extra || child.extra);
      else if (item.properties.has(child.property)) descend(item, child.property, child.shape, extra || child.extra);
    }
  }

  function descend(item: Item, property: string, shape: Shape, extra: boolean): void {
    const seen = (visited ??= new Map<Shape, Set<Item>>()).get(shape) ?? new Set();
    visited.set(shape, seen);
    for (const { item: inner, text, at } of valuesOf(item, property)) {
      if (text !== undefined && shape.needsItem) {
        const needs = `${property} to be an item, such as ${shape.needsItem}, and not text`;
        gaps.push({ level: extra ? 'extra' : 'required', item, names: [property], needs, at });
      } else if (inner && !isReference(inner) && !seen.has(inner)) {
        seen.add(inner);
        visit(inner, shape, extra);
      }
    }
  }

  visit(root, rootShape, false);
  return gaps;
}
