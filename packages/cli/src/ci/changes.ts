import { realpathSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { UsageError } from '@answerwright/core';
import { commitOf, git } from '../git.js';

/** What differs from a commit: later commits, edits, deletions and new files. */
export interface Changes {
  base: string;
  /** Absolute. A renamed file is here under both names. */
  paths: Set<string>;
}

function mergeBaseOf(cwd: string, ref: string): string {
  try {
    const commit = commitOf(cwd, ref, `--changed: “${ref}” is not a git ref`);
    return git(cwd, ['merge-base', commit, 'HEAD'], `--changed: ${ref} and HEAD have no commit in common`)
      .toString()
      .trim();
  } catch (thrown) {
    if (!git(cwd, ['rev-parse', '--is-shallow-repository'], '--changed').toString().startsWith('true')) throw thrown;
    throw new UsageError(
      `--changed: this is a shallow clone, whose history does not reach “${ref}”. Run \`git fetch --unshallow\`, or check out with \`fetch-depth: 0\` on GitHub or \`GIT_DEPTH: 0\` on GitLab.`,
    );
  }
}

/** Compares the working tree with the point where it left `ref`. */
export function changesSince(cwd: string, ref = 'HEAD'): Changes {
  const top = git(cwd, ['rev-parse', '--show-toplevel'], '--changed needs a git repository').toString().trimEnd();
  const base = mergeBaseOf(cwd, ref);
  const names = [
    ['diff', '--name-only', '--no-renames', '--no-relative', '-z', base, '--'],
    ['ls-files', '--others', '--exclude-standard', '-z'],
  ].flatMap((args) => git(top, args, '--changed').toString().split('\0').filter(Boolean));
  // Git resolves symbolic links in the working directory, and our paths do not.
  const root = resolve(cwd, relative(realpathSync(cwd), top));
  return { base, paths: new Set(names.map((name) => join(root, name))) };
}
