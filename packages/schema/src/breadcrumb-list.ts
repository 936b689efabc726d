import type { IdReference, Thing } from 'schema-dts';
import { isData, valuesOf } from './clean.js';
import { expected, fail } from './fail.js';
import { number } from './fields.js';
import type { Built, Input, Maybe, Part, Types } from './input.js';
import { build, isReference, part, requireProperties, type Shape } from './shape.js';

interface CrumbFields {
  name: string;
  /** The page's URL. Only the last crumb may leave it out. */
  item?: Maybe<string | Thing | IdReference>;
}

interface BreadcrumbFields {
  itemListElement: readonly Part<'ListItem', CrumbFields>[];
}

/** Names for the crumbs made from a URL, by path: `{ '/': 'Tidewater', '/docs/api': 'API' }`. */
type CrumbNames = Readonly<Record<string, string>>;

const BREADCRUMB_LIST: Shape = {
  type: 'BreadcrumbList',
  required: ['itemListElement'],
  fields: { itemListElement: part({ type: 'ListItem' }) },
  finish(node, path) {
    const crumbs = valuesOf(node.itemListElement);
    if (crumbs.length < 2) fail(`${path}.itemListElement`, 'needs two crumbs or more');
    for (const [index, crumb] of crumbs.entries()) {
      if (!isData(crumb) || isReference(crumb)) continue;
      const at = `${path}.itemListElement[${index}]`;
      if (!(isData(crumb.item) && crumb.item.name)) requireProperties(crumb, at, 'name');
      if (index < crumbs.length - 1) requireProperties(crumb, at, 'item');
    }
    number(node, 'itemListElement');
  },
};

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    // A stray percent sign is legal in a URL, and stands for itself.
    return segment;
  }
}

function nameOf(segment: string): string {
  const words = decode(segment)
    .replace(/\.html?$/, '')
    .replace(/[-_]+/g, ' ')
    .trim();
  return words.replace(/^./u, (first) => first.toUpperCase()) || segment;
}

function crumbsOf(url: string | URL, names: CrumbNames): CrumbFields[] {
  const page = URL.canParse(String(url)) ? new URL(url) : undefined;
  if (!page?.protocol.startsWith('http'))
    return expected('BreadcrumbList', 'given an absolute http(s) URL', String(url));
  const pathname = page.pathname.replace(/\/index\.html?$/, '/');
  const slash = pathname.endsWith('/') ? '/' : '';
  const crumbs = [{ name: names['/'] ?? page.hostname, item: `${page.origin}/` }];
  let path = '';
  for (const segment of pathname.split('/').filter(Boolean)) {
    path += `/${segment}`;
    const name = [path, decode(path)].map((key) => names[key] ?? names[`${key}/`]).find(Boolean);
    crumbs.push({ name: name ?? nameOf(segment), item: page.origin + path + slash });
  }
  return crumbs;
}

/** A trail with a crumb for the home page and for each segment of a URL's path. */
export function breadcrumbList(url: string | URL, names?: CrumbNames): Built<'BreadcrumbList'>;
/** A trail of two crumbs or more, numbered in order. */
export function breadcrumbList<const T extends Types<'BreadcrumbList'> = 'BreadcrumbList'>(
  input: Input<T, BreadcrumbFields>,
): Built<T>;
export function breadcrumbList(input: unknown, names: CrumbNames = {}): unknown {
  const isUrl = typeof input === 'string' || input instanceof URL;
  return build(BREADCRUMB_LIST, isUrl ? { itemListElement: crumbsOf(input, names) } : input);
}
