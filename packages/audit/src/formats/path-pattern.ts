import { percentDecode } from '../site/urls.js';

/** The values of a pattern's placeholders; that of `*` is named `splat`. */
export type Captures = Map<string, string>;

const segmentsOf = (path: string): string[] => path.split('/').filter(Boolean);

/** A path of `_redirects` or `_headers`, with `:name` for one segment and `*` for any run. A final slash is ignored. */
export class PathPattern {
  /** Set when the pattern is for one host only. */
  readonly origin: string | undefined;
  /** Set when it has no placeholder. */
  readonly literal: string | undefined;
  readonly #head: string[];
  /** The text around the splat, from the segment that it starts in. */
  readonly #splat: { before: string; after: string } | undefined;

  constructor(written: string) {
    this.origin = /^https?:\/\/[^/]+/i.exec(written)?.[0].toLowerCase();
    const path = percentDecode(written.slice(this.origin?.length ?? 0));
    const star = path.indexOf('*');
    const cut = star < 0 ? path.length : path.lastIndexOf('/', star) + 1;
    this.#head = segmentsOf(path.slice(0, cut));
    this.#splat =
      star < 0 ? undefined : { before: path.slice(cut, star), after: path.slice(path.lastIndexOf('*') + 1) };
    this.literal = this.#splat || this.#head.some((part) => part.startsWith(':')) ? undefined : PathPattern.key(path);
  }

  static key(path: string): string {
    return segmentsOf(percentDecode(path)).join('/');
  }

  match({ origin, pathname }: URL): Captures | undefined {
    if (this.origin !== undefined && this.origin !== origin) return undefined;
    const segments = segmentsOf(pathname);
    if (this.#splat ? segments.length < this.#head.length : segments.length !== this.#head.length) return undefined;
    const captures: Captures = new Map();
    for (const [index, part] of this.#head.entries()) {
      const segment = segments[index] ?? '';
      if (part.startsWith(':')) captures.set(part.slice(1), segment);
      else if (part !== percentDecode(segment)) return undefined;
    }
    if (!this.#splat) return captures;
    const { before, after } = this.#splat;
    const tail = segments.slice(this.#head.length).join('/');
    const rest = tail && pathname.endsWith('/') ? `${tail}/` : tail;
    if (!rest.startsWith(before) || !rest.endsWith(after)) return undefined;
    return captures.set('splat', rest.slice(before.length, rest.length - after.length));
  }
}

export function fillPattern(target: string, captures: Captures): string {
  return target.replace(/:([a-z]\w*)[*+]?/gi, (placeholder, name: string) => captures.get(name) ?? placeholder);
}
