import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { UsageError } from '@answerwright/core';
import { assertSize, compareText, decodeExactly, DEFAULT_LIMITS, reasonOf } from '@answerwright/core/internal';
import { relativePath } from '@answerwright/core/internal/node';
import { parseRecord, recordFromParts } from './parse-record.js';
import { readPart, type RecordPart } from './parts.js';
import type { GoldenRecord } from './record.js';

/** Whether a file in a record's folder is part of the record. */
export function isRecordFile(name: string): boolean {
  return /\.(?:ya?ml|json)$/i.test(name) && !/(?:^|[\\/])\.|\.schema\.json$/.test(name);
}

export function recordFiles(path: string, cwd: string): string[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new UsageError(`${relativePath(cwd, path)}: no such record file or folder.`);
  if (!stats.isDirectory()) return [path];
  const names = readdirSync(path, { recursive: true, encoding: 'utf8' }).filter(isRecordFile).sort(compareText);
  if (names.length === 0) throw new UsageError(`${relativePath(cwd, path)}: no YAML or JSON files in this folder.`);
  return names.map((name) => join(path, name));
}

/** Reads a YAML or JSON file, or a folder of them. It throws a `UsageError` that names the file and line at fault. */
export function loadRecord(path: string | URL, { cwd = '.' }: { cwd?: string } = {}): GoldenRecord {
  const root = resolve(cwd);
  const parts = recordFiles(resolve(root, path instanceof URL ? fileURLToPath(path) : path), root).map(
    (file): RecordPart => {
      const name = relativePath(root, file);
      try {
        assertSize(statSync(file).size, DEFAULT_LIMITS);
        return readPart(name, decodeExactly(readFileSync(file)));
      } catch (thrown) {
        throw thrown instanceof UsageError ? thrown : new UsageError(`${name}: ${reasonOf(thrown)}`);
      }
    },
  );
  return recordFromParts(parts);
}

/** A record, its data, or the path of its file or folder. */
export type RecordSource = string | URL | object;

const RECHECK_MS = 500;

/**
 * Reads a record now, and again whenever it has changed, since editors and dev servers outlive an edit. While the file
 * is half saved, the last good record stands.
 */
export function followRecord(source: RecordSource, root: string, cwd = root): () => GoldenRecord {
  if (typeof source !== 'string' && !(source instanceof URL)) {
    const fixed = parseRecord(source);
    return () => fixed;
  }
  const path = resolve(root, source instanceof URL ? fileURLToPath(source) : source);
  const stampOf = (): string =>
    recordFiles(path, cwd)
      .map((file) => `${file} ${statSync(file).mtimeMs}`)
      .join();
  let stamp = stampOf();
  let record = loadRecord(path, { cwd });
  let checked = Date.now();
  return () => {
    if (Date.now() - checked < RECHECK_MS) return record;
    checked = Date.now();
    try {
      const current = stampOf();
      if (current !== stamp) [record, stamp] = [loadRecord(path, { cwd }), current];
    } catch {
      // The next start of the host reports it.
    }
    return record;
  };
}
