import {
  chmodSync,
  closeSync,
  mkdirSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { type Limits, UsageError } from '@answerwright/core';
import {
  assertSize,
  assertWestern,
  createSource,
  decode,
  type Decoded,
  formatOf,
  reasonOf,
} from '@answerwright/core/internal';
import { parseJson } from '@answerwright/document/internal';

export function readText(path: string, limits: Limits): Decoded {
  assertSize(statSync(path).size, limits);
  const format = formatOf(path);
  const decoded = decode(readFileSync(path), { html: format === 'html' });
  // HTML declares its own code page.
  if (format && format !== 'html') assertWestern(decoded);
  return decoded;
}

/** Reads a JSON file that we wrote. `read` checks its value; every error names the file, and the place if it has one. */
export function readJson<Value>(path: string, name: string, kind: string, read: (value: unknown) => Value): Value {
  let text: string | undefined;
  try {
    text = decode(readFileSync(path)).text;
    return read(JSON.parse(text));
  } catch (thrown) {
    const error = thrown instanceof SyntaxError && text !== undefined ? parseJson(text).error : undefined;
    const at = error && createSource(name, text ?? '', 'markdown').positionAt(error.start);
    const reason = /^<{7} /m.test(text ?? '') ? 'it holds a merge conflict.' : (error?.reason ?? reasonOf(thrown));
    throw new UsageError(`${name}${at ? `:${at.line}:${at.column}` : ''}: cannot be read as ${kind}: ${reason}`);
  }
}

type Content = string | Uint8Array | Generator<string>;

function write(path: string, content: Content): void {
  const file = openSync(path, 'w');
  try {
    const whole = typeof content === 'string' || content instanceof Uint8Array;
    for (const piece of whole ? [content] : content) writeFileSync(file, piece);
  } finally {
    closeSync(file);
  }
}

/** Replaces a file in one step, so that a crash leaves the old one whole. It keeps the file's mode and any link to it. */
export function writeAtomically(path: string, content: Content): void {
  let temporary: string | undefined;
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    // A device or a pipe, such as /dev/stdout, can only be written to.
    if (stats && !stats.isFile()) return write(path, content);
    const target = stats ? realpathSync(path) : path;
    mkdirSync(dirname(target), { recursive: true });
    temporary = join(dirname(target), `.${basename(target).slice(0, 100)}.${process.pid}.tmp`);
    write(temporary, content);
    if (stats) chmodSync(temporary, stats.mode);
    renameSync(temporary, target);
  } catch (thrown) {
    if (temporary) rmSync(temporary, { force: true });
    throw new UsageError(`${path} cannot be written: ${reasonOf(thrown)}`);
  }
}
