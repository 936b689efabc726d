import type { Location, Position } from '@answerwright/core';

/** This many URLs with the same fault are the doing of the generator. */
const GENERATED = 5;

export type Group<Item> = [Item, ...Item[]];

/** A place in robots.txt, a sitemap or llms.txt. */
export function placeIn(file: string, { start, end }: { start: Position; end: Position }): Location {
  return { file, start, end };
}

/** Items by their cause, in the order of first appearance. */
export function byCause<Item>(items: readonly Item[], causeOf: (item: Item) => unknown): Group<Item>[] {
  const groups = new Map<unknown, Group<Item>>();
  for (const item of items) {
    const cause = causeOf(item);
    const group = groups.get(cause);
    if (group) group.push(item);
    else groups.set(cause, [item]);
  }
  return [...groups.values()];
}

/** A few URLs with a like fault are a cause each; many are one. */
export function splitFew<Item extends { target: string }>(group: Group<Item>): Group<Item>[] {
  const byTarget = byCause(group, ({ target }) => target);
  return byTarget.length < GENERATED ? byTarget : [group];
}

/** Whether a status says more about who asks than about the URL. */
export function isRefusal(status: number): boolean {
  return status === 401 || status === 403 || status === 429;
}
