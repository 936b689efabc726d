import { execFileSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Gives the workers of one test run a folder to share, for packed.ts, and removes it afterwards. */
export default function setup() {
  // A plain `tsc -b` leaves the command's bundle behind, and a tarball would take it as it is.
  execFileSync(process.execPath, [fileURLToPath(new URL('../packages/cli/build/bundle.js', import.meta.url))]);
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'answerwright-packed-')));
  process.env.ANSWERWRIGHT_PACKED = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}
