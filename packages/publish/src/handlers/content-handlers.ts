import { UsageError } from '@answerwright/core';
import {
  createHandler,
  excerpt,
  type Handler,
  type HandlerOptions,
  HttpProblem,
  jsonOf,
  type Representation,
} from '@answerwright/core/internal';
import { type Catalog, type Entry, openCatalog, plainPath, type ServedPage } from './catalog.js';
import { headOf, jsonLdOf, PAGE_FORMATS, type PageFormat } from './formats.js';
import { negotiate } from './negotiate.js';
import type { Provided } from './provided.js';

/** The options of `pageJsonLdHandler`. */
export interface PageHandlerOptions extends HandlerOptions {
  /** Those that are not `indexable` are never served. */
  pages: Provided<readonly ServedPage[]>;
}

/** The options of `contentHandler`. */
export interface ContentHandlerOptions extends PageHandlerOptions {
  /** The path that the handler is mounted at, such as `/api/content`. What follows it is a page's id. */
  basePath: string;
}

const PAGE_SIZE = { usual: 20, most: 100 };
const LONGEST_QUERY = 200;

/** An unlisted page gets the same answer as one that does not exist. */
const notFound = (name: string): HttpProblem => new HttpProblem(404, `There is no page “${excerpt(name)}”.`);

function readCount(query: URLSearchParams, name: string, usual: number, most: number): number {
  const written = query.get(name) ?? String(usual);
  if (/^[1-9]\d*$/.test(written) && Number(written) <= most) return Number(written);
  throw new HttpProblem(400, `${name}: expected a whole number from 1 to ${most}, not “${excerpt(written)}”.`);
}

function itemOf(entry: Entry): object {
  if (!entry.match) return headOf(entry);
  const { heading, anchor, summary } = entry.match;
  const url = anchor === undefined ? entry.page.url : new URL(`#${anchor}`, entry.page.url).href;
  return { ...headOf(entry), match: { heading, url, summary } };
}

function list(catalog: Catalog, query: URLSearchParams): Representation {
  const page = readCount(query, 'page', 1, 1_000_000);
  const limit = readCount(query, 'limit', PAGE_SIZE.usual, PAGE_SIZE.most);
  const q = query.get('q')?.trim() ?? '';
  if (q.length > LONGEST_QUERY) throw new HttpProblem(400, `q: expected at most ${LONGEST_QUERY} characters.`);
  const entries = q ? catalog.search(q) : catalog.entries;
  // Relative, since behind a proxy the request's URL is not the caller's.
  const linkTo = (other: number): string =>
    `?${new URLSearchParams({ ...(q ? { q } : {}), page: String(other), limit: String(limit) }).toString()}`;
  return jsonOf({
    total: entries.length,
    page,
    limit,
    previous: page > 1 ? linkTo(page - 1) : undefined,
    next: page * limit < entries.length ? linkTo(page + 1) : undefined,
    items: entries.slice((page - 1) * limit, page * limit).map(itemOf),
  });
}

function accepted(request: Request): PageFormat {
  const types = PAGE_FORMATS.map(({ type }) => type);
  const chosen = negotiate(request.headers.get('accept'), types);
  const format = PAGE_FORMATS.find(({ type }) => type === chosen);
  if (!format) throw new HttpProblem(406, `A page is served as one of ${types.join(', ')}.`, { vary: 'Accept' });
  return format;
}

function one(catalog: Catalog, name: string, request: Request): Representation {
  // An id may itself end like an extension, as a page about package.json does.
  const named = catalog.get(name) ? undefined : PAGE_FORMATS.find(({ extension }) => name.endsWith(extension));
  const entry = catalog.get(named ? name.slice(0, -named.extension.length) : name);
  if (!entry) throw notFound(name);
  const written = (named ?? accepted(request)).write(entry);
  const link = `<${new URL(entry.page.url).href}>; rel="canonical"`;
  return { ...written, headers: { ...written.headers, link, ...(named ? {} : { vary: 'Accept' }) } };
}

/** Lists and searches pages at `basePath`, and serves each under it by id, as JSON, HTML, Markdown or JSON-LD. */
export function contentHandler(options: ContentHandlerOptions): Handler {
  if (typeof options.basePath !== 'string' || !/^\/[^?#*]*$/.test(options.basePath))
    throw new UsageError('basePath: expected the path that the handler is mounted at, such as /api/content.');
  const base = plainPath(options.basePath);
  const catalog = openCatalog(options.pages);
  return createHandler(options, async (request, { pathname, searchParams }) => {
    const path = plainPath(pathname);
    if (path === base) return list(await catalog(), searchParams);
    const prefix = base && `${base}/`;
    if (!path.startsWith(prefix))
      throw new HttpProblem(404, `${excerpt(pathname)} is not under the basePath /${base}.`);
    return one(await catalog(), path.slice(prefix.length), request);
  });
}

/** Serves the JSON-LD of the page that `?url=` names, by its path or its whole URL. It fetches nothing. */
export function pageJsonLdHandler(options: PageHandlerOptions): Handler {
  const catalog = openCatalog(options.pages);
  const anywhere = 'https://site.invalid';
  return createHandler(options, async (_request, { searchParams }) => {
    const written = searchParams.get('url');
    if (!written || !URL.canParse(written, anywhere))
      throw new HttpProblem(400, 'url: expected a page’s path or URL, as in ?url=/pricing.');
    const { origin, pathname } = new URL(written, anywhere);
    const entry = (await catalog()).at(pathname);
    if (!entry || (origin !== anywhere && origin !== new URL(entry.page.url).origin)) throw notFound(written);
    return jsonLdOf(entry);
  });
}
