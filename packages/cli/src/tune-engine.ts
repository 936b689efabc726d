// V8's defaults suit a server that runs for days. The command owns its process and may change them; `check()` does not.

/** After how many files each flag is set, with its value and its default. */
const FLAGS = [
  // Node 20 optimises so early that much of that work is thrown away, or comes too late to pay. Later ones lack the flag.
  { files: 10, name: 'interrupt-budget', value: 1_000_000, usual: 67_584, v8: '11.3.' },
  // On a roomy machine, the heap may grow to four times what is in use before it is collected.
  { files: 5000, name: 'heap-growing-percent', value: 25, usual: 0, v8: '' },
].filter(({ v8 }) => process.versions.v8.startsWith(v8));

const changed = new Set<(typeof FLAGS)[number]>();

function set(name: string, value: number): void {
  process.getBuiltinModule('node:v8').setFlagsFromString(`--${name}=${value}`);
}

export function tuneEngine(done: number): void {
  const flag = FLAGS.find(({ files }) => files === done);
  if (!flag) return;
  set(flag.name, flag.value);
  changed.add(flag);
}

/** Compiled code that is saved for the next run only loads under the flags that it was saved with. */
export function restoreEngine(): void {
  for (const { name, usual } of changed) set(name, usual);
  changed.clear();
}
