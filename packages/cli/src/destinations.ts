import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { UsageError } from '@answerwright/core';

/** One `--format` or `--output`. Their order on the command line pairs them. */
export interface OutputFlag {
  flag: 'format' | 'output';
  value: string;
}

export interface Destination<Name extends string> {
  format: Name;
  /** Absent for standard output. */
  file?: string;
}

/** Says where each format goes. An `--output` belongs to the `--format` before it or, if that has a file, the next. */
export function destinationsOf<Name extends string>(
  flags: readonly OutputFlag[],
  names: readonly Name[],
  fallback: Name,
): Destination<Name>[] {
  const destinations: Destination<Name>[] = [];
  const waiting: string[] = [];
  for (const { flag, value } of flags) {
    const last = destinations.at(-1);
    if (flag === 'format') {
      const { format, file } = readFormat(value, names);
      destinations.push({ format, file: file ?? waiting.shift() });
    } else if (!value) throw new UsageError('--output needs the name of a file.');
    else if (last && last.file === undefined) last.file = value;
    else waiting.push(value);
  }
  if (destinations.length === 0) destinations.push({ format: fallback, file: waiting.shift() });
  if (waiting.length > 0) throw new UsageError(`--output ${waiting[0]} has no --format of its own.`);
  const settled = destinations.map(({ format, file }) => ({ format, file: file === '-' ? undefined : file }));
  assertApart(settled);
  return settled;
}

function readFormat<Name extends string>(value: string, names: readonly Name[]): Destination<Name> {
  // Only the first colon splits, so `sarif:C:\out.sarif` keeps its drive.
  const [, name, file] = /^([^:]*)(?::(.*))?$/s.exec(value) ?? [];
  const format = names.find((known) => known === name);
  if (!format) throw new UsageError(`--format: there is no format “${name}”. Choose from ${names.join(', ')}.`);
  if (file === '') throw new UsageError(`--format ${value} needs the name of a file after the colon.`);
  return { format, file };
}

function assertApart(destinations: readonly Destination<string>[]): void {
  const taken = new Map<string, string>();
  for (const { format, file } of destinations) {
    const key = file === undefined || file === '/dev/stdout' ? '' : realPathOf(resolve(file));
    const earlier = taken.get(key);
    if (earlier !== undefined)
      throw new UsageError(
        `Both ${earlier} and ${format} would go to ${key ? file : 'standard output'}. Give each its own file, as in --format ${format}:FILE.`,
      );
    if (key && isFolder(key)) throw new UsageError(`${file} cannot be written: it is a folder.`);
    taken.set(key, format);
  }
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Follows links in as much of a path as exists. */
function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPathOf(dirname(path)), basename(path));
  }
}
