import { isRecord } from '@answerwright/core/internal';
import { breadcrumbList } from '@answerwright/schema';
import { type GraphNode, nodeOf } from './nodes.js';
import type { Reading } from './reading.js';

/** The trail from the site's home page, by the URL's path. */
export function breadcrumbsOf({ url, home, title, options, plain }: Reading): GraphNode | undefined {
  const { breadcrumbs: names = {}, record } = options;
  if (!url || !home || names === false || !url.startsWith(home)) return undefined;
  if (/^\/*(?:index\.html?)?(?:\?|$)/.test(url.slice(home.length))) return undefined;
  const root = new URL(home);
  const trail: unknown[] = [breadcrumbList(url, names).itemListElement].flat();
  const between = trail
    .slice(0, -1)
    .filter(isRecord)
    .map(({ name, item }) => ({ name: String(name), item: String(item) }))
    // The folders of a date, as in /2026/03/, are seldom pages.
    .filter(({ name, item }) => item.length > home.length && !/^\d+$/.test(name));
  const last = trail.filter(isRecord).at(-1)?.name;
  const isNamed = Object.values(names).some((name) => name === last);
  const itemListElement = [
    { name: names[root.pathname] ?? names['/'] ?? record?.brand.name ?? root.hostname, item: home },
    ...between,
    { name: (isNamed ? undefined : title) ?? String(last), item: url },
  ];
  if (!itemListElement.every(({ name }) => plain(name))) return undefined;
  return nodeOf(`${url}#breadcrumb`, breadcrumbList({ itemListElement }));
}
