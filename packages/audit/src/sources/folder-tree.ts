import { type Dirent, readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { compareText, decode } from '@answerwright/core/internal';

type Kind = 'file' | 'folder';

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/**
 * The files under a folder, by their path with slashes. Every name is looked up in its folder's listing, so letter case
 * matters as it does on a server, and no path can climb out.
 */
export class FolderTree {
  readonly #listings = new Map<string, Map<string, Dirent>>();

  constructor(readonly root: string) {}

  kindOf(path: string): Kind | undefined {
    if (path === '') return 'folder';
    const slash = path.lastIndexOf('/');
    const folder = path.slice(0, Math.max(0, slash));
    if (!this.#listings.has(folder) && (path.length > 4096 || this.kindOf(folder) !== 'folder')) return undefined;
    const entry = this.#listing(folder).get(path.slice(slash + 1).normalize());
    const found = entry?.isSymbolicLink() ? statOf(join(this.root, path)) : entry;
    return found?.isDirectory() ? 'folder' : found?.isFile() ? 'file' : undefined;
  }

  has(path: string): boolean {
    return this.kindOf(path) === 'file';
  }

  /** Whether a file's content lies in the folder. A link that leads out counts as there, but is never read. */
  holds(path: string): boolean {
    try {
      return (realpathSync(join(this.root, path)) + sep).startsWith(join(realpathSync(this.root), sep));
    } catch {
      return false;
    }
  }

  /** The text of a small settings file. */
  text(path: string): string | undefined {
    try {
      return this.has(path) && this.holds(path) ? decode(readFileSync(join(this.root, path))).text : undefined;
    } catch {
      return undefined;
    }
  }

  /** The HTML files, sorted. Linked folders are not entered: their pages are either found anyway or not the site's. */
  pages(folder = ''): string[] {
    return [...this.#listing(folder).values()]
      .sort((a, b) => compareText(a.name, b.name))
      .flatMap((entry) => {
        const path = folder ? `${folder}/${entry.name}` : entry.name;
        if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
        if (entry.isDirectory()) return this.pages(path);
        return /\.html?$/i.test(path) && (entry.isFile() || (this.has(path) && this.holds(path))) ? path : [];
      });
  }

  #listing(folder: string): Map<string, Dirent> {
    let listing = this.#listings.get(folder);
    if (listing) return listing;
    try {
      const entries = readdirSync(join(this.root, folder), { withFileTypes: true });
      listing = new Map(entries.map((entry) => [entry.name.normalize(), entry]));
    } catch {
      listing = new Map();
    }
    this.#listings.set(folder, listing);
    return listing;
  }
}
