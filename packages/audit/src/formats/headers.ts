import { PathPattern } from './path-pattern.js';

/** Reads Netlify's and Cloudflare's `_headers`: a path, and under it `Name: value` lines, or `! Name` to take one away. */
export function parseHeaders(text: string): (url: URL) => Record<string, string> {
  const blocks: { pattern: PathPattern; headers: [string, string | undefined][] }[] = [];
  for (const line of text.split(/[\r\n]+/).map((written) => written.trim())) {
    const [, removed] = /^!\s*([\w-]+)/.exec(line) ?? [];
    const [, name, value] = /^([\w-]+)\s*:(.*)$/.exec(line) ?? [];
    if (/^(?:\/|https?:\/\/)/i.test(line)) blocks.push({ pattern: new PathPattern(line), headers: [] });
    else if (removed ?? name) blocks.at(-1)?.headers.push([(removed ?? name ?? '').toLowerCase(), value?.trim()]);
  }
  return (url) => {
    const found = new Map<string, string>();
    for (const [name, value] of blocks.flatMap(({ pattern, headers }) => (pattern.match(url) ? headers : []))) {
      if (value === undefined) found.delete(name);
      else found.set(name, found.has(name) ? `${found.get(name) ?? ''}\n${value}` : value);
    }
    return Object.fromEntries(found);
  };
}
