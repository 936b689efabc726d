import { relative, resolve, sep } from 'node:path';

/** A path as findings and globs spell it: relative, with slashes. */
export function relativePath(from: string, path: string): string {
  return relative(from, resolve(from, path)).split(sep).join('/');
}
