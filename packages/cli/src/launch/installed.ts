import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** The folder of the package `name`, as the package in the folder `from` would find it. */
export function packageFolder(from: string, name: string): string {
  let folder = createRequire(join(from, 'package.json')).resolve(name);
  while (folder !== dirname(folder)) {
    folder = dirname(folder);
    const manifest = join(folder, 'package.json');
    if (existsSync(manifest) && (JSON.parse(readFileSync(manifest, 'utf8')) as { name?: string }).name === name)
      return folder;
  }
  throw new Error(`${name} has no package.json.`);
}

/**
 * Gives a bundled module the URL of its original, so that it still finds the files and packages beside that.
 * `chain` names the dependencies that lead from the package in `root` to the one that holds `file`.
 */
export function installedUrl(root: string, chain: readonly string[], file: string): string {
  return pathToFileURL(join(chain.reduce(packageFolder, root), file)).href;
}
