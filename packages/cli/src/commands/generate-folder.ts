import { createHash } from 'node:crypto';
import { lstatSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '@answerwright/core';
import { decode, isRecord, reasonOf } from '@answerwright/core/internal';
import { writeAtomically } from '../files.js';

/** The hash of each file that `generate` wrote. It has two while that file is being replaced. */
const LEDGER = '.answerwright-generated.json';

/** A file, by its name in the output folder. */
export interface Output {
  name: string;
  text: string;
}

export type Outcome = 'written' | 'unchanged' | 'removed';

const hashOf = (content: string | Uint8Array): string => createHash('sha256').update(content).digest('hex');

function readLedger(path: string, force: boolean): Map<string, string[]> {
  if (!lstatSync(path, { throwIfNoEntry: false })) return new Map();
  try {
    if (!lstatSync(path).isFile()) throw new Error('it is not a plain file');
    const data: unknown = JSON.parse(decode(readFileSync(path)).text);
    if (!isRecord(data) || data.version !== 1 || !isRecord(data.files)) throw new Error('its format is unknown');
    return new Map(Object.entries(data.files).map(([name, hashes]) => [name, [hashes].flat().map(String)]));
  } catch (thrown) {
    if (force) return new Map();
    throw new UsageError(`${path} cannot be read (${reasonOf(thrown)}). Delete it, or pass --force.`);
  }
}

/** The output folder, and which of its files are ours to replace. */
export class OutputFolder {
  readonly #ledger: Map<string, string[]>;

  constructor(
    readonly path: string,
    private readonly force: boolean,
  ) {
    this.#ledger = readLedger(join(path, LEDGER), force);
  }

  /** Nothing when there is no such file, and no hash when it is a link or a folder. */
  #hashesOf(name: string): string[] | undefined {
    const path = join(this.path, name);
    try {
      const stats = lstatSync(path, { throwIfNoEntry: false });
      if (!stats?.isFile()) return stats && [];
      const bytes = readFileSync(path);
      // Git on Windows changes line endings, which is no edit.
      return [hashOf(bytes), ...(bytes.includes('\r\n') ? [hashOf(bytes.toString().replaceAll('\r\n', '\n'))] : [])];
    } catch (thrown) {
      throw new UsageError(`${path} cannot be read: ${reasonOf(thrown)}`);
    }
  }

  /** Whether a file is there as we left it. */
  owns(name: string): boolean {
    return this.#hashesOf(name)?.some((hash) => this.#ledger.get(name)?.includes(hash)) ?? false;
  }

  /** Why a file may not be written, if so. */
  obstacleTo({ name, text }: Output): string | undefined {
    const hashes = this.#hashesOf(name);
    if (hashes?.length === 0 && lstatSync(join(this.path, name)).isDirectory()) return 'is a folder; move it away';
    if (this.force || !hashes || hashes.includes(hashOf(text)) || this.owns(name)) return undefined;
    const cause = this.#ledger.has(name) ? 'was edited after generate wrote it' : 'was not written by generate';
    return `${cause}; --force replaces it`;
  }

  /** Writes files in order, and then removes those of ours that `covers` takes and that are not among them. */
  save(files: readonly Output[], covers: (name: string) => boolean): Map<string, Outcome> {
    const outcomes = new Map<string, Outcome>();
    const hashes = new Map(files.map(({ name, text }) => [name, hashOf(text)]));
    const outdated = [...this.#ledger.keys()].filter((name) => covers(name) && !hashes.has(name));
    const changed = files.filter(({ name }) => !this.#hashesOf(name)?.includes(hashes.get(name) ?? ''));

    // A run that is cut short must leave both the old files and the new ones known as ours.
    for (const { name } of changed) this.#ledger.set(name, [...(this.#ledger.get(name) ?? []), hashes.get(name) ?? '']);
    if (changed.length > 0) this.#saveLedger();
    for (const file of files) {
      if (changed.includes(file)) this.#write(file);
      outcomes.set(file.name, changed.includes(file) ? 'written' : 'unchanged');
    }
    for (const name of outdated) {
      if (this.owns(name)) {
        rmSync(join(this.path, name));
        outcomes.set(name, 'removed');
      }
      this.#ledger.delete(name);
    }
    for (const [name, hash] of hashes) this.#ledger.set(name, [hash]);
    if (hashes.size + outdated.length > 0) this.#saveLedger();
    return outcomes;
  }

  /** A link is replaced, not followed: it may lead out of the folder. */
  #write({ name, text }: Output): void {
    const path = join(this.path, name);
    if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) rmSync(path);
    writeAtomically(path, text);
  }

  #saveLedger(): void {
    const files = Object.fromEntries([...this.#ledger.keys()].sort().map((name) => [name, this.#ledger.get(name)]));
    const text = `${JSON.stringify({ version: 1, files }, undefined, 2)}\n`;
    if (!this.#hashesOf(LEDGER)?.includes(hashOf(text))) this.#write({ name: LEDGER, text });
  }
}
