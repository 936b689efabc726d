import { spawnSync } from 'node:child_process';
import { realpathSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { UsageError } from '@answerwright/core';
import { decode, reasonOf } from '@answerwright/core/internal';
import type { GoldenRecord } from '@answerwright/facts';
import { isRecordFile, readPart, recordFromParts } from '@answerwright/facts/internal';

/** The record at `path` as a commit has it, or nothing when it did not exist yet. */
export function recordAtRef(ref: string, path: string): GoldenRecord | undefined {
  const real = realpathSync(path);
  const isFolder = statSync(real).isDirectory();
  const unknown = `“${ref}” is not a file, a folder or a git ref`;
  function git(args: string[], problem: string): Buffer {
    const cwd = isFolder ? real : dirname(real);
    const { error, status, stdout, stderr } = spawnSync('git', ['--literal-pathspecs', ...args], {
      cwd,
      maxBuffer: Infinity,
    });
    if (status === 0) return stdout;
    const reason = error
      ? `git cannot be run (${reasonOf(error)})`
      : reasonOf(stderr.toString()).replace(/^fatal: /, '');
    throw new UsageError(reason ? `${problem}: ${reason}` : `${problem}.`);
  }

  if (ref.startsWith('-')) throw new UsageError(`${unknown}.`);
  // From here on git is given object ids only. A ref such as `:/fix` would swallow a suffix, hence two steps.
  const id = git(['rev-parse', '--verify', '--quiet', '--end-of-options', ref], unknown).toString().trim();
  const commit = git(['rev-parse', '--verify', '--quiet', '--end-of-options', `${id}^{commit}`], unknown)
    .toString()
    .trim();
  const listing = git(['ls-tree', '-r', '-z', commit, '--', isFolder ? '.' : basename(real)], `${ref} cannot be read`);
  const parts = listing
    .toString()
    .split('\0')
    .flatMap((entry) => {
      const [, blob, name = ''] = /^100\d+ blob (\w+)\t(.*)$/s.exec(entry) ?? [];
      if (!blob || (isFolder && !isRecordFile(name))) return [];
      const file = `${ref}:${name}`;
      return readPart(file, decode(git(['cat-file', 'blob', blob], `${file} cannot be read`)).text);
    });
  return parts.length > 0 ? recordFromParts(parts) : undefined;
}
