import type { Range } from '@answerwright/core';
import type { Element, Nodes } from 'hast';

/** An attribute as text, by its hast name. Lists are joined with spaces. */
export function attribute({ properties }: Element, name: string): string | undefined {
  const value = properties[name];
  if (typeof value === 'string') return value;
  if (value === undefined || value === null || value === false) return undefined;
  if (Array.isArray(value)) return value.length === 1 ? String(value[0]) : value.join(' ');
  return value === true ? '' : String(value);
}

export function textOf(node: Nodes): string {
  if (node.type === 'text') return node.value;
  return 'children' in node ? node.children.map(textOf).join('') : '';
}

/** A node's range; for one that the parser implied, the start of the file. */
export function rangeOf({ position }: Nodes): Range {
  const start = position?.start.offset ?? 0;
  return { start, end: position?.end.offset ?? start };
}
