import { dirname, join } from 'node:path';
import { UsageError } from '@answerwright/core';
import { parseUrl, percentDecode } from '../site/urls.js';
import { FolderTree } from './folder-tree.js';
import type { Answer, BuiltPage, Layout } from './layout.js';
import { type NextRule, readNextManifests, readNextMeta } from './next-manifests.js';
import { destinationOf, isUnconditional } from './next-rules.js';

const MISSING: Answer = { status: 404 };
const ROUTERS = ['server/app', 'server/pages'];
/** The framework's own pages, which have no URL. */
const INTERNAL = /^\/?(?:_not-found|_global-error|_app|_document|_error|404|500)$/;

export function isNextBuild(root: string): boolean {
  const tree = new FolderTree(root);
  return tree.has('routes-manifest.json') && tree.kindOf('server') === 'folder';
}

/** A `.next` folder, with the `public` folder beside it. */
export function nextLayout(root: string): Layout {
  if (!isNextBuild(root)) throw new UsageError(`${root} holds no finished build. Run \`next build\` first.`);
  const tree = new FolderTree(root);
  const assets = new FolderTree(join(dirname(root), 'public'));
  const build = readNextManifests(tree);
  const locale = build.i18n?.defaultLocale;
  const base = `${build.basePath}/`;
  const { beforeFiles, afterFiles, fallback } = build.rewrites;

  function built(path: string): Answer | undefined {
    if (INTERNAL.test(path)) return undefined;
    // index.html is the home page, so a route named `index` lies one folder down.
    const own = /^index(?:\/|$)/.test(path) ? `index/${path}` : path || 'index';
    const names = [own, ...(locale ? [path ? `${locale}/${path}` : locale] : [])];
    if (names.some((name) => build.notFound.has(`/${name}`))) return MISSING;
    const found = ROUTERS.flatMap((router) =>
      names.flatMap((name) => [`${router}/${name}.html`, `${router}/${name}.body`]),
    ).find((candidate) => tree.has(candidate));
    if (!found) return undefined;
    const { status, headers } = readNextMeta(tree, found);
    return { status, location: headers.location?.split('\n', 1)[0], stored: { tree, path: found } };
  }

  /** With `i18n`, rules are written against paths that name their locale, even the default one. */
  function sentBy(rule: NextRule, pathname: string): string | undefined {
    const plain = destinationOf(rule, pathname);
    if (plain !== undefined || !locale || rule.internal) return plain;
    const prefix = base + locale;
    const to = destinationOf(rule, prefix + pathname.slice(build.basePath.length));
    return to && `${to}/`.startsWith(`${prefix}/`) ? base + to.slice(prefix.length + 1) : to;
  }

  function redirected({ pathname, search }: URL, route: string): Answer | undefined {
    if (pathname.includes('//')) return { status: 308, location: pathname.replace(/\/{2,}/g, '/') + search };
    for (const rule of build.redirects) {
      // The root of a base path is one page, with or without its slash.
      const to = isUnconditional(rule) && !(rule.internal && route === '') ? sentBy(rule, pathname) : undefined;
      if (to)
        return {
          status: rule.statusCode,
          location: to.includes('?') ? to : to.replace(/#|$/, (hash) => search + hash),
        };
    }
    return undefined;
  }

  function framework(url: URL, path: string): Answer | undefined {
    if (path.startsWith('static/')) return tree.has(path) ? { status: 200, stored: { tree, path } } : MISSING;
    const image = path === 'image' ? url.searchParams.get('url') : undefined;
    const inner = image && /^\/(?!\/)/.test(image) ? parseUrl(image, url.href) : undefined;
    if (!inner || inner.pathname.includes('/_next/image')) return undefined;
    // next/image does not add the base path to a `src`.
    return inner.pathname.startsWith(base) ? routed(inner) : MISSING;
  }

  /** Follows the order in which Next.js tries rewrites, files and routes. */
  function routed(url: URL, rewritten = false): Answer | undefined {
    const path = percentDecode(url.pathname.slice(base.length)).replace(/\/$/, '');
    if (path.startsWith('_next/')) return framework(url, path.slice('_next/'.length));
    const [first = '', ...rest] = path.split('/');
    const route = `/${build.i18n?.locales.includes(first) ? rest.join('/') : path}`;
    const matching = (rules: NextRule[]): NextRule | undefined => rules.find((rule) => sentBy(rule, url.pathname));
    const through = (rule: NextRule): Answer | undefined => {
      const to = isUnconditional(rule) && !rewritten ? parseUrl(sentBy(rule, url.pathname) ?? '', url.href) : undefined;
      return to?.origin === url.origin && `${to.pathname}/`.startsWith(base) ? routed(to, true) : undefined;
    };

    const early = matching(beforeFiles);
    if (early && isUnconditional(early)) return through(early);
    if (assets.has(path)) return { status: 200, stored: { tree: assets, path } };
    const page = built(path);
    if (page) return page;
    if (!INTERNAL.test(path) && build.staticRoutes.some(({ regex }) => regex.test(route))) return { status: 200 };
    const late = matching(afterFiles);
    if (late) return through(late);
    if (build.dynamicRoutes.some(({ page, regex }) => !build.closed.has(page) && regex.test(route))) return undefined;
    const last = matching(fallback);
    if (last) return through(last);
    return early || build.intercepted || matching(build.redirects.filter((rule) => !isUnconditional(rule)))
      ? undefined
      : MISSING;
  }

  const answer = (url: URL, route: string): Answer | undefined =>
    redirected(url, route) ?? routed(new URL(url.origin + base + route + url.search));

  const pages = ROUTERS.flatMap((router) =>
    tree.pages(router).flatMap((path): BuiltPage[] => {
      let name = path.slice(router.length + 1).replace(/\.html$/, '');
      if (locale && `${name}/`.startsWith(`${locale}/`)) name = name.slice(locale.length + 1);
      // A name in brackets is the shell of a dynamic route.
      if (INTERNAL.test(name) || name.includes('[')) return [];
      const route = name.replace(/^index(?:\/|$)/, '');
      return [{ tree, path, route: route && build.trailingSlash ? `${route}/` : route }];
    }),
  );
  const isPage = (route: string): boolean =>
    !build.handlers.has(route) && !INTERNAL.test(route) && !route.startsWith('/api/');
  return {
    kind: 'next',
    pages,
    complete:
      build.dynamicRoutes.every(({ page }) => !isPage(page) || build.closed.has(page)) &&
      build.staticRoutes.every(({ page }) => !isPage(page) || built(page.slice(1))),
    basePath: base,
    answer,
    homeOf: (path) => ({ tree: assets, path }),
    delivery(url, page) {
      const { status, headers } = readNextMeta(tree, page.path);
      const added = build.headers
        .filter((rule) => isUnconditional(rule) && rule.regex.test(url.pathname))
        .flatMap((rule) => rule.headers.map(({ key, value }): [string, string] => [key.toLowerCase(), value]));
      return { status, headers: { ...headers, ...Object.fromEntries(added) } };
    },
  };
}
