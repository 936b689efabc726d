import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gives the workers of one test run a folder to share, for packed.ts, and removes it afterwards. */
export default function setup() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'answerwright-packed-')));
  process.env.ANSWERWRIGHT_PACKED = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}
