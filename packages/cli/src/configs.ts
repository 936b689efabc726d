import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { type Config, UsageError } from '@answerwright/core';
import type { ResolvedConfig } from '@answerwright/core/internal';
import { relativePath } from '@answerwright/core/internal/node';
import { openConfig, type OpenOptions } from '@answerwright/audit/internal/rules';
import { CONFIG_NAMES, readConfigFile } from './config-file.js';

/** A config, and the folder that its globs start from. */
export interface LoadedConfig extends ResolvedConfig {
  root: string;
  /** The config's file, when it has one. */
  path?: string;
  /** The record's file or folder, when it is on disk. */
  recordPath?: string;
}

/** Keeps a run within one folder. Paths are absolute. */
export interface Fence {
  holds: (path: string) => boolean;
  assertHolds(path: string): void;
  /** Sees the value of the config of a folder before its record is opened, and gives the one to use. */
  vet(config: unknown, folder: string): unknown;
}

/** Finds the config nearest to each folder, and loads each one once. */
export class Configs {
  /** The paths of the config files and records in use. */
  readonly files: string[] = [];
  readonly #byFolder = new Map<string, Promise<LoadedConfig>>();
  #fixed: Promise<LoadedConfig> | undefined;

  /** `given` applies to every file, in place of the search. */
  constructor(
    private readonly cwd: string,
    private readonly flags: OpenOptions,
    private readonly given?: string | Config,
    readonly fence?: Fence,
  ) {}

  nearest(folder: string): Promise<LoadedConfig> {
    if (this.given !== undefined) return this.#fixedConfig();
    let found = this.#byFolder.get(folder);
    if (!found) {
      const path = CONFIG_NAMES.map((name) => join(folder, name)).find((candidate) => existsSync(candidate));
      found = path
        ? this.#load(path)
        : dirname(folder) === folder || this.fence?.holds(dirname(folder)) === false
          ? this.#fixedConfig()
          : this.nearest(dirname(folder));
      this.#byFolder.set(folder, found);
    }
    return found;
  }

  #fixedConfig(): Promise<LoadedConfig> {
    const { cwd, given } = this;
    return (this.#fixed ??=
      typeof given === 'string'
        ? this.#load(resolve(cwd, given))
        : Promise.resolve().then(() => this.#open(given, cwd)));
  }

  #open(value: unknown, root: string): LoadedConfig {
    const { cwd, flags } = this;
    const opened = openConfig(this.fence ? this.fence.vet(value, root) : value, { ...flags, root, cwd });
    const record = flags.facts ?? opened.config.facts;
    const recordPath = typeof record === 'string' ? resolve(flags.facts ? cwd : root, record) : undefined;
    if (recordPath) this.files.push(recordPath);
    return { ...opened, root, recordPath };
  }

  async #load(path: string): Promise<LoadedConfig> {
    const name = relativePath(this.cwd, path);
    this.fence?.assertHolds(path);
    this.files.push(path);
    const value = await readConfigFile(path, name);
    try {
      return { ...this.#open(value, dirname(path)), path };
    } catch (thrown) {
      throw thrown instanceof UsageError && !/^(?:--|\S+:\d+:\d+: )/.test(thrown.message)
        ? new UsageError(`${name}: ${thrown.message}`)
        : thrown;
    }
  }
}
