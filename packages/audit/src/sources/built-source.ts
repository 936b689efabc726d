import { readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { Delivery, Hop, Host, Limits, Source } from '@answerwright/core';
import { assertSize, createSource, decode, isRecord, reasonOf } from '@answerwright/core/internal';
import { relativePath } from '@answerwright/core/internal/node';
import type { Resource, SiteFile, SiteInfo } from '../site/survey-data.js';
import { isInternal, parseUrl, withoutFragment } from '../site/urls.js';
import { folderLayout } from './folder-layout.js';
import { rootOf } from './infer-root.js';
import type { BuiltPage, Layout, Stored } from './layout.js';
import { isNextBuild, nextLayout } from './next-layout.js';
import type { SiteSource, SourcePage } from './source.js';

export interface BuildOptions {
  cwd: string;
  site?: string;
  host?: Host;
  limits: Limits;
  /** For a sitemap that is about to be replaced, and so says nothing of the site's address. */
  ignoreSitemap?: boolean;
}

/** Browsers give up at twenty. */
const MAX_HOPS = 20;

const pathOf = ({ tree, path }: Stored): string => join(tree.root, path);

export function readPage(path: string, file: string, limits: Limits, delivery?: Delivery): Source {
  assertSize(statSync(path).size, limits);
  const bytes = readFileSync(path);
  return createSource(file, decode(bytes, { html: true }).text, 'html', { ...delivery, bytes: bytes.length });
}

/** A built folder or a Next.js build, served from disk with no server. */
export class BuiltSource implements SiteSource {
  readonly info: SiteInfo;
  readonly #layout: Layout;
  readonly #base: string;

  constructor(
    root: string,
    private readonly options: BuildOptions,
  ) {
    const next = basename(root) === '.next' || isNextBuild(root);
    this.#layout = next ? nextLayout(root) : folderLayout(root, options.host ?? 'any');
    this.info = {
      kind: this.#layout.kind,
      root: rootOf(this.#layout, options.site, options.ignoreSitemap),
      aliases: [],
    };
    this.#base = new URL(this.info.root).pathname;
  }

  pages(): (SourcePage & { path: string; delivery(): Delivery })[] {
    return this.#layout.pages.map((page) => {
      const [path, file] = [pathOf(page), this.#nameOf(page)];
      const delivery = (): Delivery => this.#deliveryOf(page);
      return { file, path, delivery, read: () => readPage(path, file, this.options.limits, delivery()) };
    });
  }

  complete(): boolean {
    return this.#layout.complete;
  }

  async resolve(url: string, { measure = false } = {}): Promise<Resource | undefined> {
    const { stored, ...resource } = this.#follow(url) ?? {};
    if (!('status' in resource)) return undefined;
    if (stored && /\.html?$/i.test(stored.path)) resource.file = this.#nameOf(stored);
    const bytes = measure ? this.#bytesOf(stored) : undefined;
    if (bytes) resource.image = (await import('./images.js')).measureImage(bytes);
    return resource;
  }

  /** What a browser gets for a URL. */
  body(url: string): { status: number; body: Uint8Array; path: string } | undefined {
    const { stored, status = 404 } = this.#follow(withoutFragment(url)) ?? {};
    const body = this.#bytesOf(stored);
    return stored && body && { status, body, path: stored.path };
  }

  read(url: string, maxBytes: number): Promise<SiteFile | undefined> {
    return Promise.resolve(this.#read(url, maxBytes));
  }

  #read(url: string, maxBytes: number): SiteFile | undefined {
    const { stored, status } = this.#follow(url) ?? {};
    if (status === undefined || (status < 400 && !stored?.tree.holds(stored.path))) return undefined;
    const file = this.#nameOf(stored ?? this.#layout.homeOf(new URL(url).pathname.slice(this.#base.length)));
    const empty = { file, url, status, text: '', bytes: 0 };
    if (!stored || status >= 400) return empty;
    const tooLarge: SiteFile = {
      ...empty,
      status: 0,
      failure: { kind: 'too-large', reason: `it is larger than ${maxBytes} bytes` },
    };
    try {
      if (statSync(pathOf(stored)).size > maxBytes) return tooLarge;
      const saved = readFileSync(pathOf(stored));
      const bytes = saved[0] === 0x1f && saved[1] === 0x8b ? gunzipSync(saved, { maxOutputLength: maxBytes }) : saved;
      return { ...empty, text: decode(bytes).text, bytes: bytes.length };
    } catch (thrown) {
      if (isRecord(thrown) && thrown.code === 'ERR_BUFFER_TOO_LARGE') return tooLarge;
      return { ...empty, status: 0, failure: { kind: 'network', reason: `it cannot be read (${reasonOf(thrown)})` } };
    }
  }

  #follow(start: string): (Resource & { stored?: Stored }) | undefined {
    const redirects: Hop[] = [];
    const hops = (): Pick<Resource, 'redirects'> => (redirects.length > 0 ? { redirects } : {});
    for (let url = start; ;) {
      const parsed = isInternal(this.info, url) ? parseUrl(url) : undefined;
      const answer = parsed && this.#layout.answer(parsed, parsed.pathname.slice(this.#base.length));
      // A redirect that leaves what is known keeps its own status.
      if (!answer) return redirects[0] && { url, status: redirects.at(-1)?.status ?? 0, redirects };
      const next = answer.location === undefined ? undefined : parseUrl(answer.location, url);
      if (!next) return { url, status: answer.status, stored: answer.stored, ...hops() };
      redirects.push({ url, status: answer.status });
      url = withoutFragment(next.href);
      if (redirects.length > MAX_HOPS || redirects.some((hop) => hop.url === url)) {
        return { url, status: 0, redirects, failure: { kind: 'loop', reason: 'it redirects in a loop' } };
      }
    }
  }

  #deliveryOf(page: BuiltPage): Delivery {
    const url = new URL(this.info.root + page.route.replace(/[%?#\\]/g, encodeURIComponent));
    return { url: url.href, ...this.#layout.delivery(url, page) };
  }

  #nameOf(stored: Stored): string {
    return relativePath(this.options.cwd, pathOf(stored));
  }

  #bytesOf(stored: Stored | undefined): Uint8Array | undefined {
    try {
      return stored?.tree.holds(stored.path) ? readFileSync(pathOf(stored)) : undefined;
    } catch {
      // A file that cannot be read is not measured.
      return undefined;
    }
  }
}
