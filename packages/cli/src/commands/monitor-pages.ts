import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Document } from '@answerwright/core';
import { relativePath } from '@answerwright/core/internal/node';
import type { OwnPage } from '@answerwright/monitor';
import { readDocuments, type ReadOptions } from '../ask.js';
import { baseOf } from '../find-files.js';
import { isInside } from '../site-roots.js';

/** Folders that generators read from or build into, and leave out of URLs. */
const UNSERVED = /^(?:(?:src\/)?(?:content|pages)|dist|public|_site|build|out)\//;

/** The pages under some paths, with their URLs. The paths are checked at once, and the pages are read on demand. */
export async function ownPages(
  paths: readonly string[],
  site: string | undefined,
  options: ReadOptions,
): Promise<AsyncIterable<OwnPage> | undefined> {
  if (paths.length === 0) return undefined;
  const documents = readDocuments(paths, options);
  const first = await documents.next();
  const bases = paths.map((path) => baseOf(path, process.cwd()));
  const folders = bases.filter((base) => statSync(base, { throwIfNoEntry: false })?.isDirectory());
  const pageOf = ({ document }: { document: Document }): OwnPage => ({ document, url: urlOf(document, site, folders) });
  return (async function* () {
    if (!first.done) yield pageOf(first.value);
    for await (const next of documents) yield pageOf(next);
  })();
}

/** The page's path from the site's root: from a well-known folder, or else from the folder that was given. */
function servedPath(file: string, folders: readonly string[]): string {
  const path = resolve(file);
  const own = relativePath(process.cwd(), path);
  if (UNSERVED.test(own)) return own.replace(UNSERVED, '');
  return relativePath(folders.find((folder) => isInside(path, folder)) ?? dirname(path), path);
}

function urlOf(
  { source, metadata, frontMatter }: Document,
  site: string | undefined,
  folders: string[],
): string | undefined {
  const root = site?.replace(/\/?$/, '/');
  const field = (name: string): string | undefined => {
    const value = frontMatter?.data[name];
    return typeof value === 'string' && value ? value : undefined;
  };
  const path = servedPath(source.file, folders)
    .replace(/(?<=^|\/)_?index\.\w+$|\.(?:mdx?|markdown)$/, '')
    .replace(/[^/]+/g, encodeURIComponent);
  const slug = field('slug');
  const slugged = slug && (slug.startsWith('/') ? slug : path.replace(/(?<![^/])[^/]*\/?$/, () => slug));
  const stated = field('permalink') ?? slugged ?? path;
  const url = metadata.canonical?.value ?? (/^https?:/.test(stated) ? stated : `./${stated.replace(/^\//, '')}`);
  return URL.canParse(url, root) ? new URL(url, root).href : undefined;
}
