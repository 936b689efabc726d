import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { UsageError } from '@answerwright/core';
import { compareText, formatOf, reasonOf } from '@answerwright/core/internal';
import { relativePath } from '@answerwright/core/internal/node';
import picomatch from 'picomatch';
import { chainAbove, type IgnoreChain, isIgnored, withIgnoreFile } from './gitignore.js';

type PathTest = (path: string) => boolean;

/** The kinds of file to look for, and how messages name them. */
export interface FileKinds {
  accepts: (name: string) => boolean;
  names: string;
  /** Whether a link or an ignore file may be followed. By default all may. */
  holds?: PathTest;
}

export const CONTENT: FileKinds = { accepts: (name) => formatOf(name) !== undefined, names: 'Markdown, MDX or HTML' };

/** The absolute paths of the files that the inputs name, sorted and each once. */
export function findFiles(inputs: readonly string[], cwd: string, kinds = CONTENT): string[] {
  const isExclusion = (input: string): boolean => input.startsWith('!') && !statOf(resolve(cwd, input));
  const exclusions = inputs.filter(isExclusion).flatMap((input) => [input.slice(1), `${input.slice(1)}/**`]);
  const excluded = picomatch(exclusions, { dot: true });
  const found = inputs.filter((input) => !isExclusion(input)).flatMap((input) => expand(input, cwd, kinds));
  return [...new Set(found)].filter((path) => !excluded(relativePath(cwd, path))).sort(compareText);
}

/** The folder or file under which all that an input can name lies. */
export function baseOf(input: string, cwd: string): string {
  return resolve(cwd, statOf(resolve(cwd, input)) ? input : picomatch.scan(input.split(sep).join('/')).base);
}

function expand(input: string, cwd: string, { accepts, names, holds = () => true }: FileKinds): string[] {
  const path = resolve(cwd, input);
  const stats = statOf(path);
  if (stats?.isDirectory())
    return orFail(filesUnder(path, cwd, accepts, holds), `${input}: no ${names} files in this folder.`);
  if (stats) return orFail(accepts(path) ? [path] : [], `${input}: not a ${names} file.`);
  const { glob } = picomatch.scan(input.split(sep).join('/'));
  if (!glob) throw new UsageError(`${input}: no such file or folder.`);
  const base = baseOf(input, cwd);
  const matches = picomatch(glob, { dot: true });
  const files = statOf(base)?.isDirectory()
    ? filesUnder(base, cwd, (file) => accepts(file) && matches(relativePath(base, file)), holds)
    : [];
  return orFail(files, `${input}: no ${names} file matches.`);
}

function orFail(files: string[], problem: string): string[] {
  if (files.length === 0) throw new UsageError(problem);
  return files;
}

/** A folder that is named outright is read even if git ignores it, or all that is in it. */
function filesUnder(root: string, cwd: string, wanted: PathTest, holds: PathTest): string[] {
  const above = chainAbove(root, cwd, holds);
  const files = walk(root, isIgnored(above, root, true) ? undefined : above, wanted, holds);
  return files.length > 0 || root === cwd ? files : walk(root, undefined, wanted, holds);
}

function walk(root: string, outer: IgnoreChain | undefined, wanted: PathTest, holds: PathTest): string[] {
  const files: string[] = [];
  const visited = new Set<string>();
  const linked: [string, IgnoreChain | undefined][] = [];

  function visit(folder: string, inherited: IgnoreChain | undefined): void {
    const real = realpathSync(folder);
    if (visited.has(real)) return;
    visited.add(real);
    const entries = entriesOf(folder).filter((entry) => !entry.isSymbolicLink() || holds(join(folder, entry.name)));
    const chain =
      inherited && entries.some(({ name }) => name === '.gitignore') ? withIgnoreFile(inherited, folder) : inherited;
    for (const entry of entries) {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      const path = join(folder, entry.name);
      const kind = entry.isSymbolicLink() ? statOf(path) : entry;
      const isFolder = kind?.isDirectory() ?? false;
      if (!(isFolder || (kind?.isFile() && wanted(path))) || (chain && isIgnored(chain, path, isFolder))) continue;
      if (!isFolder) files.push(path);
      else if (entry.isSymbolicLink()) linked.push([path, chain]);
      else visit(path, chain);
    }
  }
  visit(root, outer);
  // Links come last, so that a folder which can be reached both ways is known by its real name.
  for (const [path, chain] of linked) visit(path, chain);
  return files;
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (thrown) {
    throw new UsageError(`A folder cannot be read: ${reasonOf(thrown)}`);
  }
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}
