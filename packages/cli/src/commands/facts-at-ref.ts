import { realpathSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { decode } from '@answerwright/core/internal';
import type { GoldenRecord } from '@answerwright/facts';
import { isRecordFile, readPart, recordFromParts } from '@answerwright/facts/internal';
import { commitOf, git } from '../git.js';

/** The record at `path` as a commit has it, or nothing when it did not exist yet. */
export function recordAtRef(ref: string, path: string): GoldenRecord | undefined {
  const real = realpathSync(path);
  const isFolder = statSync(real).isDirectory();
  const cwd = isFolder ? real : dirname(real);
  const commit = commitOf(cwd, ref, `“${ref}” is not a file, a folder or a git ref`);
  const listing = git(
    cwd,
    ['ls-tree', '-r', '-z', commit, '--', isFolder ? '.' : basename(real)],
    `${ref} cannot be read`,
  );
  const parts = listing
    .toString()
    .split('\0')
    .flatMap((entry) => {
      const [, blob, name = ''] = /^100\d+ blob (\w+)\t(.*)$/s.exec(entry) ?? [];
      if (!blob || (isFolder && !isRecordFile(name))) return [];
      const file = `${ref}:${name}`;
      return readPart(file, decode(git(cwd, ['cat-file', 'blob', blob], `${file} cannot be read`)).text);
    });
  return parts.length > 0 ? recordFromParts(parts) : undefined;
}
