import type { NextRule } from './next-manifests.js';

/** The name of each capturing group of a `source`, in order. A bare `(…)` captures too, under no name. */
function groupNames(source: string): string[] {
  const names: string[] = [];
  let depth = 0;
  for (const [token, name] of source.matchAll(/\\.|:(\w+)\(?|[()]/g)) {
    if (token.startsWith('\\')) continue;
    if (depth === 0 && token !== ')') names.push(name ?? '');
    if (token.endsWith('(')) depth++;
    else if (token === ')') depth--;
  }
  return names;
}

/** Whether a rule holds for every visitor. Next.js's own slash redirects make an exception for its data requests. */
export function isUnconditional({ has, missing, internal }: NextRule): boolean {
  return internal || (!has?.length && !missing?.length);
}

/** Where a redirect or rewrite of next.config sends a path, if it matches. */
export function destinationOf({ source, regex, destination }: NextRule, pathname: string): string | undefined {
  const match = regex.exec(pathname);
  if (!match) return undefined;
  const values = new Map(groupNames(source).map((name, index) => [name, match[index + 1] ?? '']));
  const filled = destination.replace(/(\/?):(\w+)[*+]?/g, (placeholder, slash: string, name: string) => {
    const value = values.get(name);
    // An optional part that is absent takes its slash with it.
    return value === undefined ? placeholder : value && slash + value;
  });
  return filled || '/';
}
