import { fillPattern, PathPattern } from './path-pattern.js';

/** What a line of `_redirects` does with a URL. A status of 200 is a rewrite. */
export interface Redirect {
  to: string;
  status: number | undefined;
  /** Written with `!`. */
  forced: boolean;
  /** Whether the line stands for one URL rather than many. */
  exact: boolean;
}

interface Line extends Omit<Redirect, 'exact'> {
  order: number;
  from: PathPattern;
  /** The query parameters that it needs. */
  query: string[];
}

/** Reads Netlify's and Cloudflare's `_redirects`. As on those hosts, a line that makes no sense is passed over. */
export function parseRedirects(text: string): (url: URL, forcedOnly: boolean) => Redirect | undefined {
  const literal = new Map<string, Line[]>();
  const patterns: Line[] = [];
  for (const [order, written] of text.split(/[\r\n]+/).entries()) {
    const [from = '', ...words] = written.trim().split(/\s#/, 1)[0]?.trim().split(/\s+/) ?? [];
    const at = words.findIndex((word) => /^(?:\/|https?:)/i.test(word));
    const [to, ...rest] = words.slice(at);
    const [, code, force] = /^(\d{3})(!?)$/.exec(rest[0] ?? '') ?? [];
    // A condition such as Country=de holds for some visitors only.
    if (!/^(?:\/|https?:)/i.test(from) || at < 0 || !to || rest.some((word) => word.includes('='))) continue;
    const query = words.slice(0, at).map((word) => word.split('=', 1)[0] ?? '');
    const line = { order, from: new PathPattern(from), to, query, status: Number(code) || undefined, forced: !!force };
    const key = line.from.literal;
    if (key === undefined) patterns.push(line);
    else if (!literal.get(key)?.push(line)) literal.set(key, [line]);
  }
  return (url, forcedOnly) => {
    if (literal.size + patterns.length === 0) return undefined;
    const lines = [...(literal.get(PathPattern.key(url.pathname)) ?? []), ...patterns].sort(
      (a, b) => a.order - b.order,
    );
    for (const { from, to, query, status, forced } of lines) {
      const captures = (forced || !forcedOnly) && query.every((name) => url.searchParams.has(name)) && from.match(url);
      if (!captures) continue;
      for (const name of query) captures.set(name, encodeURIComponent(url.searchParams.get(name) ?? ''));
      return { to: fillPattern(to, captures), status, forced, exact: from.literal !== undefined };
    }
    return undefined;
  };
}
