import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { relativePath } from '@answerwright/core/internal/node';

/** A folder's path from the root of its repository; empty at the root, and outside a repository. */
export function folderInRepository(folder: string): string {
  // A CI job may have the files without `.git`, as when its container lacks git.
  const { GITHUB_WORKSPACE, CI_PROJECT_DIR } = process.env;
  for (let root = folder; ; root = dirname(root)) {
    if (existsSync(join(root, '.git')) || root === GITHUB_WORKSPACE || root === CI_PROJECT_DIR)
      return relativePath(root, folder);
    if (dirname(root) === root) return '';
  }
}
