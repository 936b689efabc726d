import { dirname } from 'node:path';
import type { Host } from '@answerwright/core';
import { parseHeaders } from '../formats/headers.js';
import { parseRedirects } from '../formats/redirects.js';
import { parseUrl, percentDecode } from '../site/urls.js';
import { FolderTree } from './folder-tree.js';
import { HOST_PROFILES, type HostProfile, VERCEL_CLEAN } from './hosts.js';
import type { Answer, Layout } from './layout.js';

const MISSING: Answer = { status: 404 };
/** What hosts answer themselves. */
const HOST_PATHS = /^(?:\.netlify|_vercel|cdn-cgi)\//;

function profileOf(host: Host, tree: FolderTree): HostProfile {
  if (host !== 'vercel') return HOST_PROFILES[host];
  const settings = tree.text('vercel.json') ?? new FolderTree(dirname(tree.root)).text('vercel.json') ?? '';
  return /"cleanUrls"\s*:\s*true/.test(settings) ? VERCEL_CLEAN : HOST_PROFILES.vercel;
}

/** A folder of static files, as a host would serve it. */
export function folderLayout(root: string, host: Host): Layout {
  const tree = new FolderTree(root);
  const profile = profileOf(host, tree);
  const configured = profile.redirectsWin !== 'never';
  const redirectFor = parseRedirects((configured && tree.text('_redirects')) || '');
  const headersText = configured ? tree.text('_headers') : undefined;
  const headersFor = headersText === undefined ? undefined : parseHeaders(headersText);

  function fromFiles({ pathname, search }: URL, route: string): Answer | undefined {
    if (/%2f/i.test(route)) return undefined;
    const path = percentDecode(route).replace(/\/{2,}/g, '/');
    const serve = (found: string): Answer => ({ status: 200, stored: { tree, path: found } });
    const by = (outcome: HostProfile['bare'], found: string | undefined, to: string): Answer | undefined => {
      if (found === undefined || outcome === 'missing') return undefined;
      return outcome === 'serves' ? serve(found) : { status: 301, location: to + search };
    };
    const first = (...paths: string[]): string | undefined => paths.find((candidate) => tree.has(candidate));
    const indexIn = (folder: string): string | undefined => first(`${folder}index.html`, `${folder}index.htm`);

    if (path === '' || path.endsWith('/')) {
      const index = indexIn(path);
      return index ? serve(index) : by(profile.slashed, first(`${path.slice(0, -1)}.html`), pathname.slice(0, -1));
    }
    if (!tree.has(path)) {
      return by(profile.bare, first(`${path}.html`), '') ?? by(profile.folder, indexIn(`${path}/`), `${pathname}/`);
    }
    if (!profile.dropsExtension || !path.endsWith('.html')) return serve(path);
    return { status: 308, location: pathname.replace(/(?:(?<=\/)index)?\.html$/, '') + search };
  }

  function answer(url: URL, route: string): Answer | undefined {
    if (HOST_PATHS.test(route)) return undefined;
    const own = fromFiles(url, route);
    const redirect = redirectFor(url, own !== undefined && profile.redirectsWin === 'when-forced');
    if (!redirect) return own ?? MISSING;
    const status = redirect.status ?? profile.defaultStatus;
    if (status >= 400) return own ?? { status };
    if (status >= 300) return { status, location: redirect.to };
    // A rewrite. An app behind a catch-all decides for itself what each URL shows.
    const target = parseUrl(redirect.to, url.href);
    if (own || !redirect.exact || target?.origin !== url.origin) return own ?? { status };
    return fromFiles(target, target.pathname.slice(url.pathname.length - route.length)) ?? { status };
  }

  const routeOf = (path: string): string => {
    const route = path.replace(/(?<=^|\/)index\.html?$/, '');
    return profile.dropsExtension ? route.replace(/\.html$/, '') : route;
  };
  return {
    kind: 'folder',
    pages: tree.pages().map((path) => ({ tree, path, route: routeOf(path) })),
    complete: true,
    answer,
    homeOf: (path) => ({ tree, path }),
    delivery: (url) => ({ status: 200, headers: headersFor?.(url) }),
  };
}
