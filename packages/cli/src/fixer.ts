import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Source } from '@answerwright/core';
import { applyFixes, createSource, decode, encode, type FileResult } from '@answerwright/core/internal';
import { writeAtomically } from './files.js';

/** Fixes can uncover each other, and two rules can undo each other for ever. */
const MAX_PASSES = 10;

/** Makes the step that saves a file's fixes, in the file's own encoding, and hands back the new text to check. */
export function createFixer(
  cwd: string,
  notify: (notice: string) => void,
): (source: Source, result: FileResult) => Source | undefined {
  const passes = new Map<string, number>();
  return (source, { file, findings }) => {
    const { text } = applyFixes(source, findings);
    const pass = passes.get(file) ?? 0;
    if (text === source.text || pass === MAX_PASSES) return undefined;
    passes.set(file, pass + 1);

    const path = resolve(cwd, file);
    const saved = readFileSync(path);
    const decoded = decode(saved, { html: source.format === 'html' });
    const bytes = encode({ ...decoded, text });
    if (decoded.text !== source.text) notify(`${file} changed while it was checked, so it is not fixed.`);
    else if (!bytes || !saved.equals(encode(decoded) ?? new Uint8Array())) {
      notify(`${file} is not fixed: saving it as ${decoded.encoding} would lose characters. Save it as UTF-8.`);
    } else {
      writeAtomically(path, bytes);
      return createSource(file, text, source.format, source.delivery);
    }
    return undefined;
  };
}
