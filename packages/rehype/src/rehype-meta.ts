import { UsageError } from '@answerwright/core';
import { isRecord } from '@answerwright/core/internal';
import { attribute } from '@answerwright/document/internal';
import { defineSite, type PageDefinition, type SiteDefinition, type SiteMeta } from '@answerwright/publish';
import { isSvg } from '@answerwright/publish/internal';
import type { Element, Parents, Root } from 'hast';
import type { VFile } from 'vfile';
import { findTags, keyOf, replaceTags } from './meta/head-tags.js';
import { fileValues, tagValues, type Values } from './meta/page-values.js';

/** The options of `rehypeMeta`. */
export interface MetaOptions {
  /** What `defineSite` returns, or what it takes. */
  site: SiteMeta | SiteDefinition;
  /** The path of a page whose data has none. */
  path?: (file: VFile) => string | undefined;
}

const ORIGIN = { ruleId: 'meta', source: 'answerwright' };
/** These describe the image that stands before them, so they go when it does. */
const IMAGE_PART = /^(?:og|twitter):image:/;

function childOf(parent: Parents, name: string): Element | undefined {
  for (const node of parent.children) if (node.type === 'element' && node.tagName === name) return node;
  return undefined;
}

/** Writes a page's meta tags from its data or front matter, in place of any that it has. A page that lacks a title or description fails. */
export function rehypeMeta(options: MetaOptions): (tree: Root, file: VFile) => undefined {
  if (!isRecord(options) || (!isRecord(options.site) && typeof options.site !== 'function'))
    throw new UsageError('rehypeMeta needs the site: pass { site: defineSite({ url, name }) }.');
  const site = typeof options.site === 'function' ? options.site : defineSite(options.site);

  function write(tree: Root, file: VFile): void {
    const html = childOf(tree, 'html');
    const head = childOf(html ?? tree, 'head');
    if (!head) throw new UsageError('rehypeMeta found no <head>. List it after rehype-document, or after your layout.');
    const tags = findTags(tree);
    const stated = fileValues(file);
    const first = (sources: Values[], key: string): unknown => sources.find((values) => values[key])?.[key];
    const path = first(stated, 'path') ?? options.path?.(file);
    const below = typeof path === 'string' ? path.replace(/^\/+/, '') : '';
    const base = URL.canParse(below, site.url) ? new URL(below, site.url).href : site.url;
    const present = { ...tagValues(tags, base), language: html && attribute(html, 'lang') };
    const sources = [...stated, present];

    const page: Record<string, unknown> = {
      ...Object.fromEntries(Object.keys(present).map((key) => [key, first(sources, key)])),
      path,
      // A layout's one canonical for all pages is a common fault, so a page that knows its path does not keep it.
      canonical: first(path === undefined ? sources : stated, 'canonical'),
      // A ban is never lifted, whoever wrote it.
      robots: sources.toReversed().flatMap(({ robots }) => robots),
    };
    const image = isRecord(page.image) ? page.image.url : page.image;
    if (typeof image === 'string' && isSvg(image)) {
      file.message(`Link previews cannot show the SVG “${image}”, so the site’s image stands in for it.`, ORIGIN);
      page.image = undefined;
    }

    // The site's function checks every field.
    const made = site(page as unknown as PageDefinition).hast();
    const special = tags.find(({ key, value }) => key === 'og:type' && !/^(?:website|article|)$/.test(value));
    const fresh = made.filter((element) => !special || keyOf(element) !== 'og:type');
    const keys = new Set(fresh.map(keyOf));
    const old = tags.filter(({ key }) => keys.has(key) || (keys.has('og:image') && IMAGE_PART.test(key)));
    replaceTags(head, old, fresh);
  }

  return (tree, file) => {
    try {
      write(tree, file);
    } catch (thrown) {
      if (!(thrown instanceof UsageError)) throw thrown;
      file.fail(thrown.message, ORIGIN);
    }
  };
}
