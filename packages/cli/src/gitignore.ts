import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { decode } from '@answerwright/core/internal';
import { relativePath } from '@answerwright/core/internal/node';
import ignore, { type Ignore } from 'ignore';

/** The `.gitignore` files that bear on a folder, outermost first. */
export type IgnoreChain = readonly { folder: string; rules: Ignore }[];

export function withIgnoreFile(chain: IgnoreChain, folder: string): IgnoreChain {
  try {
    const rules = ignore({ ignorecase: false, allowRelativePaths: true }).add(
      decode(readFileSync(join(folder, '.gitignore'))).text,
    );
    return [...chain, { folder, rules }];
  } catch {
    return chain;
  }
}

/** The chain of the folders above one, up to the root of its repository or else to the working directory. */
export function chainAbove(folder: string, cwd: string, holds: (path: string) => boolean): IgnoreChain {
  const above: string[] = [];
  let current = folder;
  for (; !existsSync(join(current, '.git')) && dirname(current) !== current; current = dirname(current))
    above.unshift(dirname(current));
  const inRepository = existsSync(join(current, '.git'));
  return above
    .filter((parent) => inRepository || !relativePath(cwd, parent).startsWith('..'))
    .filter((parent) => holds(join(parent, '.gitignore')))
    .reduce(withIgnoreFile, []);
}

export function isIgnored(chain: IgnoreChain, path: string, isFolder: boolean): boolean {
  let ignored = false;
  for (const { folder, rules } of chain) {
    const result = rules.test(relativePath(folder, path) + (isFolder ? '/' : ''));
    if (result.ignored || result.unignored) ignored = result.ignored;
  }
  return ignored;
}
