import type { FolderTree } from './folder-tree.js';

/** A file of a build. */
export interface Stored {
  tree: FolderTree;
  path: string;
}

/** What a build answers to one request. With neither `stored` nor `location`, the answer is made on request. */
export interface Answer {
  status: number;
  location?: string;
  stored?: Stored;
}

/** A page of a build. `route` is its URL relative to the site's root, not yet encoded. */
export interface BuiltPage extends Stored {
  route: string;
}

/** How one kind of build lies on disk. */
export interface Layout {
  kind: 'folder' | 'next';
  pages: BuiltPage[];
  /** Whether the site has no pages but these. */
  complete: boolean;
  /** The base path, with both slashes, when the build itself says so. */
  basePath?: string;
  /** `route` is the URL's path under the site's root, still encoded. Nothing means that it cannot be known. */
  answer(url: URL, route: string): Answer | undefined;
  /** Where a file such as robots.txt would go. */
  homeOf(route: string): Stored;
  delivery(url: URL, page: BuiltPage): { status: number; headers?: Record<string, string> };
}
