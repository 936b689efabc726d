import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { UsageError } from '@answerwright/core';
import { isRecord } from '@answerwright/core/internal';
import { relativePath } from '@answerwright/core/internal/node';
import { type GoldenRecord, loadRecord, parseRecord } from '@answerwright/facts';
import { recordFiles } from '@answerwright/facts/internal';
import { Configs, type Fence } from '../configs.js';
import { baseOf } from '../find-files.js';
import { isInside } from '../site-roots.js';

/** Where a path leads. For one that does not exist, where its nearest folder does. */
function realPathOf(path: string): string {
  return existsSync(path) || dirname(path) === path ? realpathSync(path) : realPathOf(dirname(path));
}

/** The folder that the server may read, and the public part of the records in it. */
export class Root implements Fence {
  readonly folder: string;

  constructor(
    folder: string,
    private readonly facts?: string,
  ) {
    if (!existsSync(folder) || !statSync(folder).isDirectory())
      throw new UsageError(`--root: ${folder} is not a folder.`);
    this.folder = realpathSync(folder);
    if (facts !== undefined) this.#publicRecord(facts, this.folder);
  }

  holds = (path: string): boolean => {
    const isUnder = (place: string): boolean => place === this.folder || isInside(place, this.folder);
    return isUnder(path) && isUnder(realPathOf(path));
  };

  assertHolds(path: string, name = relativePath(this.folder, path)): void {
    if (!this.holds(path)) throw new UsageError(`${name}: this leads outside the root.`);
  }

  /** Checks the files, folders and globs that a client named. */
  admit(inputs: readonly string[]): readonly string[] {
    for (const input of inputs) {
      if (/^\s*(?:[a-z][a-z\d+.-]+:[\\/]|https?:)/i.test(input))
        throw new UsageError(`${input}: give a path under the root, not a URL.`);
      this.assertHolds(resolve(this.folder, input), input);
      if (!input.startsWith('!')) this.assertHolds(baseOf(input, this.folder), input);
    }
    return inputs;
  }

  /** Each call reads them anew, since the server outlives edits. */
  configs(only?: readonly string[]): Configs {
    return new Configs(this.folder, { only }, undefined, this);
  }

  vet(config: unknown, folder: string): unknown {
    const values = config ?? {};
    if (!isRecord(values)) return config;
    if (this.facts !== undefined) return { ...values, facts: this.#publicRecord(this.facts, this.folder) };
    return values.facts ? { ...values, facts: this.#publicRecord(values.facts, folder) } : config;
  }

  /** Facts are dropped before any rule sees them, so no message, hint or verdict can give one away. */
  #publicRecord(source: unknown, folder: string): GoldenRecord {
    const named = source instanceof URL ? fileURLToPath(source) : source;
    const record = typeof named === 'string' ? this.#load(resolve(folder, named)) : parseRecord(named);
    // In place, because the positions in a record's files are kept by its identity.
    for (const [path, fact] of record.facts) if (!fact.public) (record.facts as Map<string, unknown>).delete(path);
    return record;
  }

  #load(path: string): GoldenRecord {
    this.assertHolds(path);
    for (const file of recordFiles(path, this.folder)) this.assertHolds(file, relativePath(this.folder, path));
    return loadRecord(path, { cwd: this.folder });
  }
}
