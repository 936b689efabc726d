import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type FileResult, reasonOf } from '@answerwright/core/internal';
import { relativePath } from '@answerwright/core/internal/node';
import type { CheckOptions } from '../check.js';
import type { LoadedConfig } from '../configs.js';
import { writeAtomically } from '../files.js';
import type { Planned } from '../plan.js';
import { type Fingerprint, fingerprintOf, hashOf } from './fingerprint.js';

const NEWLINE = 10;
/** The length of a hash, and so of the key that starts each line. */
const KEY = hashOf().length;

type Options = CheckOptions & { cwd: string; onNotice(notice: string): void };

/** The file is a checksum of the rest, then a line for each result: its key and its JSON. */
function readEntries(path: string): Map<string, Buffer> | 'damaged' {
  const entries = new Map<string, Buffer>();
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch {
    return entries;
  }
  if (bytes.toString('latin1', 0, KEY) !== hashOf(bytes.subarray(KEY + 1))) return 'damaged';
  for (let start = KEY + 1, end; (end = bytes.indexOf(NEWLINE, start)) >= 0; start = end + 1) {
    entries.set(bytes.toString('latin1', start, start + KEY), bytes.subarray(start, end + 1));
  }
  return entries;
}

/** The results of single files, by a hash of all that went into them. Site rules always run afresh. */
export class Cache {
  readonly #path: string;
  readonly #stored: Map<string, Buffer>;
  readonly #used: Buffer[] = [];
  readonly #fingerprints = new Map<LoadedConfig, Promise<Fingerprint>>();
  #misses = 0;

  /** `moment` is the date as far as it matters. Each set of paths has a file of its own, so runs do not evict each other. */
  constructor(
    paths: readonly string[],
    private readonly moment: string,
    private readonly options: Options,
  ) {
    this.#path = join(options.cwd, '.answerwright', 'cache', hashOf(...paths, JSON.stringify(options.shard ?? '')));
    const stored = readEntries(this.#path);
    if (stored === 'damaged') options.onNotice('The cache is damaged, so every file is checked.');
    this.#stored = stored === 'damaged' ? new Map<string, Buffer>() : stored;
  }

  /** Whether it was written today, so that starting workers would not pay. */
  get isWarm(): boolean {
    return this.#stored.size > 0 && statSync(this.#path).mtime.toISOString().startsWith(this.moment.slice(0, 10));
  }

  async resultOf(input: Planned, check: () => Promise<FileResult>): Promise<FileResult> {
    const key = await this.#keyOf(input);
    const line = key && this.#stored.get(key);
    if (line) {
      this.#used.push(line);
      return JSON.parse(line.toString('utf8', KEY)) as FileResult;
    }
    const result = await check();
    // A file that was saved again meanwhile may have been read either way.
    if (key && !result.findings.some(({ rule }) => rule === 'rule-crash') && key === (await this.#keyOf(input))) {
      this.#misses++;
      this.#used.push(Buffer.from(`${key}${JSON.stringify(result)}\n`));
    }
    return result;
  }

  /** A cache that cannot be written only costs time. */
  save(): void {
    if (this.#misses === 0) return;
    const bytes = Buffer.concat([Buffer.alloc(KEY + 1, NEWLINE), ...this.#used]);
    bytes.write(hashOf(bytes.subarray(KEY + 1)));
    try {
      writeAtomically(this.#path, bytes);
      writeFileSync(join(dirname(this.#path), '.gitignore'), '*\n');
    } catch (thrown) {
      this.options.onNotice(`The cache was not saved: ${reasonOf(thrown)}`);
    }
  }

  #fingerprintOf(config: LoadedConfig): Promise<Fingerprint> {
    const found =
      this.#fingerprints.get(config) ??
      fingerprintOf(config, this.options).then((fingerprint) => {
        if (fingerprint.partial)
          this.options.onNotice('The cache is off: a config that holds functions must be given as a file.');
        return fingerprint;
      });
    this.#fingerprints.set(config, found);
    return found;
  }

  async #keyOf({ file, saved, config, settings }: Planned): Promise<string | undefined> {
    const { value, partial } = await this.#fingerprintOf(config);
    if (!saved || partial) return undefined;
    try {
      if (statSync(saved.path).size > settings.limits.fileSize) return undefined;
      const place = JSON.stringify([file, relativePath(this.options.cwd, config.root), saved.delivery?.()]);
      return hashOf(value, this.moment, place, readFileSync(saved.path));
    } catch {
      // Checking it will say why it cannot be read.
      return undefined;
    }
  }
}
