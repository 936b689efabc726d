import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { type Config, UsageError } from '@answerwright/core';
import { type Flags, resolveConfig, type ResolvedConfig } from '@answerwright/core/internal';
import { relativePath } from '@answerwright/core/internal/node';
import { builtInRules } from '@answerwright/audit/internal/rules';
import { CONFIG_NAMES, readConfigFile } from './config-file.js';

/** A config, and the folder that its globs start from. */
export interface LoadedConfig extends ResolvedConfig {
  root: string;
}

/** Finds the config nearest to each folder, and loads each one once. */
export class Configs {
  /** The paths of the config files in use. */
  readonly files: string[] = [];
  readonly #byFolder = new Map<string, Promise<LoadedConfig>>();
  #fixed: Promise<LoadedConfig> | undefined;

  /** `given` applies to every file, in place of the search. */
  constructor(
    private readonly cwd: string,
    private readonly flags: Flags,
    private readonly given?: string | Config,
  ) {}

  nearest(folder: string): Promise<LoadedConfig> {
    if (this.given !== undefined) return this.#fixedConfig();
    let found = this.#byFolder.get(folder);
    if (!found) {
      const path = CONFIG_NAMES.map((name) => join(folder, name)).find((candidate) => existsSync(candidate));
      found = path
        ? this.#load(path)
        : dirname(folder) === folder
          ? this.#fixedConfig()
          : this.nearest(dirname(folder));
      this.#byFolder.set(folder, found);
    }
    return found;
  }

  #fixedConfig(): Promise<LoadedConfig> {
    const { cwd, given, flags } = this;
    return (this.#fixed ??=
      typeof given === 'string'
        ? this.#load(resolve(cwd, given))
        : Promise.resolve().then(() => ({ ...resolveConfig(given, builtInRules, flags), root: cwd })));
  }

  async #load(path: string): Promise<LoadedConfig> {
    const name = relativePath(this.cwd, path);
    this.files.push(path);
    const value = await readConfigFile(path, name);
    try {
      return { ...resolveConfig(value, builtInRules, this.flags), root: dirname(path) };
    } catch (thrown) {
      throw thrown instanceof UsageError && !thrown.message.startsWith('--')
        ? new UsageError(`${name}: ${thrown.message}`)
        : thrown;
    }
  }
}
