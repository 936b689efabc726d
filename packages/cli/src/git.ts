import { spawnSync } from 'node:child_process';
import { UsageError } from '@answerwright/core';
import { reasonOf } from '@answerwright/core/internal';

/** Runs git with no shell. When it fails, the error says `problem` and then what git said. */
export function git(cwd: string, args: readonly string[], problem: string): Buffer {
  const { error, status, stdout, stderr } = spawnSync('git', ['--literal-pathspecs', ...args], {
    cwd,
    maxBuffer: Infinity,
  });
  if (status === 0) return stdout;
  const reason = error ? `git cannot be run (${reasonOf(error)})` : reasonOf(stderr.toString()).replace(/^fatal: /, '');
  throw new UsageError(reason ? `${problem}: ${reason}` : `${problem}.`);
}

/** The id of the commit that a user's ref names. All further commands are given the id, never the ref. */
export function commitOf(cwd: string, ref: string, problem: string): string {
  if (ref.startsWith('-')) throw new UsageError(`${problem}.`);
  const verify = (name: string): string =>
    git(cwd, ['rev-parse', '--verify', '--quiet', '--end-of-options', name], problem).toString().trim();
  // A ref such as `:/fix` would swallow a suffix, hence two steps.
  return verify(`${verify(ref)}^{commit}`);
}
