import { basename } from 'node:path';
import { formatOf } from '@answerwright/core/internal';
import { watch } from 'chokidar';
import { CONFIG_NAMES } from './config-file.js';

const SETTLE_MS = 60;

/** Calls `rerun` now, and again after each change under the paths. `rerun` gives more paths to watch. It never ends. */
export async function watchPaths(paths: readonly string[], rerun: () => Promise<readonly string[]>): Promise<void> {
  const named = new Set(paths);
  const watcher = watch([...paths], {
    ignoreInitial: true,
    ignored(path, stats) {
      const name = basename(path);
      if (named.has(path) || name === '.gitignore' || CONFIG_NAMES.includes(name)) return false;
      return name === 'node_modules' || name.startsWith('.') || (stats?.isFile() === true && !formatOf(name));
    },
  });
  let queue = new Promise<void>((resolve) => watcher.once('ready', resolve));
  let timer: NodeJS.Timeout | undefined;
  const enqueue = (): void => {
    queue = queue.then(async () => {
      for (const path of await rerun()) if (!named.has(path)) watcher.add(named.add(path) && path);
    });
  };
  watcher.on('all', () => {
    clearTimeout(timer);
    timer = setTimeout(enqueue, SETTLE_MS);
  });
  enqueue();
  await new Promise((_, reject) => watcher.once('error', reject));
}
