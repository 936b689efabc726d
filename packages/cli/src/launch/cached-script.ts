// An `import` of a built-in module runs its lazy getters, which for `fs` load all of Node's streams.
const fs = process.getBuiltinModule('node:fs');
const path = process.getBuiltinModule('node:path');
const { Script } = process.getBuiltinModule('node:vm');

function readCache(file: string, stamp: string): Buffer | undefined {
  try {
    const bytes = fs.readFileSync(file);
    return bytes.toString('latin1', 0, stamp.length) === stamp ? bytes.subarray(stamp.length) : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(file: string, stamp: string, compiled: () => Buffer): void {
  const temporary = `${file}.${process.pid}`;
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(temporary, Buffer.concat([Buffer.from(stamp), compiled()]), { flush: true });
    fs.renameSync(temporary, file);
  } catch {
    // In a read-only install, each run compiles afresh.
  }
}

/**
 * Gives the value of an ASCII script, with V8's compiled code kept in `folder` between runs. The script's first line must
 * differ whenever its text does, since V8 compares only lengths. Node 22 has this built in, and Node 20 does not.
 */
export function runCached(filename: string, folder: string): { value: unknown; keep(): void } {
  const text = fs.readFileSync(filename, 'latin1');
  const stamp = text.slice(0, text.indexOf('\n')).padEnd(64);
  const file = path.join(folder, `${path.basename(filename)}-${process.version}-${process.arch}`);
  const cachedData = readCache(file, stamp);
  const script = new Script(text, { filename, cachedData });
  return {
    value: script.runInThisContext(),
    // Called after the work, when the functions that it needs have been compiled.
    keep() {
      if (!cachedData || script.cachedDataRejected) writeCache(file, stamp, () => script.createCachedData());
    },
  };
}
