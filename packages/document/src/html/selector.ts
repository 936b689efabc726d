import type { Range } from '@answerwright/core';
import type { Element, Parents, Root, RootContent } from 'hast';
import { attribute } from './tree.js';

interface Siblings {
  elements: Element[];
  steps: string[];
}

const siblingsOf = new WeakMap<Parents, Siblings>();

/** A CSS selector for the innermost element around a range: from the nearest plain id, or else from the root. */
export function selectorAt(tree: Root, range: Range): string | undefined {
  let path: string[] = [];
  for (let parent: Parents = tree; ;) {
    const { elements, steps } = siblings(parent);
    const index = indexAround(elements, range);
    const element = elements[index];
    if (!element) return path.join(' > ') || undefined;
    const id = attribute(element, 'id');
    if (id && /^[a-z][\w-]*$/i.test(id)) path = [`#${id}`];
    else if (element.tagName === 'head' || element.tagName === 'body') path = [element.tagName];
    else path.push(steps[index] ?? '*');
    parent = element;
  }
}

function siblings(parent: Parents): Siblings {
  const known = siblingsOf.get(parent);
  if (known) return known;
  const elements = (parent.children as RootContent[]).filter((node) => node.type === 'element');
  const counts = new Map<string, number>();
  const numbers = elements.map(({ tagName }) => counts.set(tagName, (counts.get(tagName) ?? 0) + 1).get(tagName));
  const steps = elements.map(({ tagName }, index) => {
    const name = tagName.replace(/[^\w-]/g, '\\$&');
    return counts.get(tagName) === 1 ? name : `${name}:nth-of-type(${String(numbers[index])})`;
  });
  siblingsOf.set(parent, { elements, steps });
  return { elements, steps };
}

function indexAround(elements: readonly Element[], { start, end }: Range): number {
  let [low, high] = [0, elements.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (edge(elements[middle], 'start') <= start) low = middle;
    else high = middle - 1;
  }
  return edge(elements[low], 'start') <= start && end <= edge(elements[low], 'end') ? low : -1;
}

/** An element that the parser implied has no position, and reaches as far as its children. */
function edge(node: Element['children'][number] | undefined, side: 'start' | 'end'): number {
  // Parsers disagree on where these end when their end tag is left out.
  if (side === 'end' && node?.type === 'element' && /^(?:html|head|body)$/.test(node.tagName)) return Infinity;
  const offset = node?.position?.[side].offset;
  if (offset !== undefined) return offset;
  const children = node && 'children' in node ? node.children : [];
  const edges = children.map((child) => edge(child, side)).filter((found) => !Number.isNaN(found));
  return edges.at(side === 'start' ? 0 : -1) ?? NaN;
}
