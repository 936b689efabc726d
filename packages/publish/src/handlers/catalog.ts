import { UsageError } from '@answerwright/core';
import { compareText } from '@answerwright/core/internal';
import type { JsonLdNode } from '@answerwright/schema';
import { createIndex, type Passage, type PassageIndex } from '@answerwright/search';
import { absoluteUrl, type SitePage, type SiteSection } from '../discovery/site-page.js';
import { provide, type Provided } from './provided.js';

/** A page to serve. Without a `graph`, such as `pageGraph` gives, its JSON-LD is a plain WebPage. */
export interface ServedPage extends SitePage {
  graph?: JsonLdNode;
}

export interface Entry {
  id: string;
  page: ServedPage;
  /** For a search: the section that fits best. */
  match?: SiteSection;
}

/** One spelling for each path, without the slashes at its ends. */
export function plainPath(pathname: string): string {
  const parts = pathname.split('/').filter(Boolean);
  try {
    return parts.map(decodeURIComponent).join('/').normalize();
  } catch {
    return parts.join('/');
  }
}

const shortId = (path: string): string => path.replace(/(?:(?:^|\/)index)?\.html?$/, '') || 'index';

/** The pages that may be served, by id. The rest are dropped here, so nothing later can show them. */
export class Catalog {
  readonly entries: Entry[] = [];
  readonly #byId = new Map<string, Entry>();
  readonly #byPath = new Map<string, Entry>();
  #index: PassageIndex<Passage & Entry> | undefined;

  constructor(pages: readonly ServedPage[]) {
    const listed = pages.filter(({ indexable }) => indexable === true).sort((a, b) => compareText(a.url, b.url));
    for (const page of listed) {
      const path = plainPath(new URL(absoluteUrl(page.url, 'pages')).pathname);
      // A site may have both a.html and a/index.html.
      const id = this.#byId.has(shortId(path)) ? path || 'index' : shortId(path);
      const other = this.#byPath.get(path) ?? this.#byId.get(id);
      if (other) throw new UsageError(`pages: ${other.page.url} and ${page.url} would both have the id “${other.id}”.`);
      const entry = { id, page };
      this.entries.push(entry);
      this.#byId.set(id, entry);
      this.#byPath.set(path, entry);
    }
  }

  get(id: string): Entry | undefined {
    return this.#byId.get(id);
  }

  at(pathname: string): Entry | undefined {
    const path = plainPath(pathname);
    return this.#byPath.get(path) ?? this.get(shortId(path));
  }

  /** Each page that matches, once, best first. */
  search(question: string): Entry[] {
    this.#index ??= createIndex(this.entries.flatMap(passagesOf));
    const best = new Map<string, Entry>();
    for (const { passage } of this.#index.search(question, { top: Infinity })) {
      if (!best.has(passage.id)) best.set(passage.id, passage);
    }
    return [...best.values()];
  }
}

function passagesOf({ id, page }: Entry): (Passage & Entry)[] {
  const language = page.language?.split('-', 1)[0]?.toLowerCase() ?? 'en';
  return [undefined, ...page.sections].map((match, index) => {
    const start = { line: index + 1, column: 1 };
    const headings = match?.heading && match.heading !== page.title ? [page.title, match.heading] : [page.title];
    return {
      id,
      page,
      match,
      file: id,
      headings,
      text: match?.text ?? page.description ?? '',
      language,
      start,
      end: start,
    };
  });
}

/** A list is indexed once, so a function that gives the same array again costs nothing. A fixed one is checked at once. */
export function openCatalog(pages: Provided<readonly ServedPage[]>): () => Promise<Catalog> {
  if (typeof pages !== 'function' && !Array.isArray(pages))
    throw new UsageError('pages: expected a list of pages from `sitePage`, or a function that gives one.');
  let last: { pages: readonly ServedPage[]; catalog: Catalog } | undefined =
    typeof pages === 'function' ? undefined : { pages, catalog: new Catalog(pages) };
  return async () => {
    const current = await provide<readonly ServedPage[]>(pages);
    if (last?.pages !== current) last = { pages: current, catalog: new Catalog(current) };
    return last.catalog;
  };
}
