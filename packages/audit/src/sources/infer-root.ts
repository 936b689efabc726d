import { parseUrl, isHttp, isLoopback, percentDecode, UNKNOWN_ORIGIN } from '../site/urls.js';
import type { Layout } from './layout.js';

const SAMPLE = 24;
const SITEMAPS = ['sitemap.xml', 'sitemap-0.xml'];

/** A route without the parts that hosts treat as optional. */
function bare(route: string): string {
  return percentDecode(route).replace(/(?:(?:^|\/)index)?\.html?$|\/$/, '');
}

function valueOf(tag: string, name: string): string | undefined {
  const match = new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|([^\\s>]+))`, 'i').exec(tag);
  return match?.[1] ?? match?.[2] ?? match?.[3];
}

/** Each way to cut a path into a base, with both slashes, and a route. */
function cuts(path: string): [string, string][] {
  return [...path.slice(0, 300).matchAll(/\//g)].map(({ index }) => [path.slice(0, index + 1), path.slice(index + 1)]);
}

function winner(votes: readonly string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const vote of votes) counts.set(vote, (counts.get(vote) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || a[0].length - b[0].length)[0]?.[0];
}

/** The root that a URL implies if it is one of the routes. The home page implies nothing under a path. */
function rootsOf(written: string | undefined, isRoute: (route: string) => boolean): string[] {
  const url = parseUrl(written ?? '');
  if (!isHttp(url)) return [];
  const cut = cuts(url.pathname).find(([base, route]) => (bare(route) !== '' || base === '/') && isRoute(bare(route)));
  // A build for localhost has the right paths and the wrong address.
  return cut ? [(isLoopback(url) ? UNKNOWN_ORIGIN : url.origin) + cut[0]] : [];
}

/** What a sample of the pages and the sitemap say that the site's root is. */
function inferRoot(layout: Layout, sitemaps: readonly string[]): string | undefined {
  const step = Math.ceil(layout.pages.length / SAMPLE);
  const votes: string[] = [];
  const bases: string[] = [];
  for (const { tree, path, route } of layout.pages.filter((_, index) => index % step === 0)) {
    const tags = (tree.text(path) ?? '').slice(0, 50_000).match(/<(?:link|script|a|img)\s[^<>]*>/gi) ?? [];
    const canonical = tags.find((tag) => valueOf(tag, 'rel')?.toLowerCase() === 'canonical');
    votes.push(...rootsOf(canonical && valueOf(canonical, 'href'), (other) => other === bare(route)));
    for (const tag of tags.slice(0, 40)) {
      const written = (valueOf(tag, 'href') ?? valueOf(tag, 'src') ?? '').split(/[?#]/, 1)[0] ?? '';
      if (!/^\/[^/]/.test(written)) continue;
      const exists = ([, rest]: [string, string]): boolean =>
        rest !== '' && layout.answer(new URL(`${UNKNOWN_ORIGIN}/${rest}`), rest)?.stored !== undefined;
      bases.push(cuts(written).find(exists)?.[0] ?? '/');
    }
  }
  const routes = new Set(layout.pages.map(({ route }) => bare(route)));
  for (const name of sitemaps) {
    const stored = layout.answer(new URL(`${UNKNOWN_ORIGIN}/${name}`), name)?.stored;
    const xml = stored?.tree.text(stored.path)?.slice(0, 50_000) ?? '';
    for (const [, loc] of [...xml.matchAll(/<loc>([^<]+)/g)].slice(0, SAMPLE))
      votes.push(...rootsOf(loc, (route) => routes.has(route)));
  }
  // A few links with a wrong prefix are mistakes, not a base path.
  const base = winner(bases) ?? '/';
  const shared = bases.filter((other) => other === base).length;
  return winner(votes) ?? (shared >= 3 && shared >= bases.length * 0.8 ? UNKNOWN_ORIGIN + base : undefined);
}

/** The URL of a build's root. The build may add a base path to the `site` that was given, but not overrule it. */
export function rootOf(layout: Layout, site: string | undefined, ignoreSitemap = false): string {
  const url = site === undefined ? undefined : new URL(site);
  const given = url && url.origin + url.pathname.replace(/\/?$/, '/');
  const inferred = inferRoot(layout, ignoreSitemap ? [] : SITEMAPS);
  const root = given === undefined || inferred?.startsWith(given) ? (inferred ?? `${UNKNOWN_ORIGIN}/`) : given;
  return layout.basePath ? new URL(layout.basePath, root).href : root;
}
