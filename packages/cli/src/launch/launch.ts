import { runCached } from './cached-script.js';
import { DEFERRED, PARTS } from './parts.js';

const { readdirSync, statSync } = process.getBuiltinModule('node:fs');
const { createRequire } = process.getBuiltinModule('node:module');
const path = process.getBuiltinModule('node:path');
const { fileURLToPath } = process.getBuiltinModule('node:url');

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const BUNDLE = path.join(ROOT, 'dist/bundle');
/** Beside the code, so that whoever can change one could already change the other. */
const COMPILED = path.join(ROOT, 'node_modules/.cache/answerwright');

/** The function that build/bundle.js wraps each script in. */
type Wrapper = (
  root: string,
  require: (name: string) => unknown,
  importInstalled: (name: string) => Promise<unknown>,
) => object;

const savedAt = (file: string): number | undefined => statSync(file, { throwIfNoEntry: false })?.mtimeMs;

/** In a checkout, `tsc` may have run since the bundle was made. Its notes are not published. */
export function isCurrent(bundle: string, root: string): boolean {
  const bundled = savedAt(bundle);
  const compiledAt = (folder: string): number => savedAt(path.join(folder, 'dist/.tsbuildinfo')) ?? 0;
  if (bundled === undefined) return false;
  if (compiledAt(root) === 0) return true;
  return readdirSync(path.join(root, '..'), { withFileTypes: true }).every(
    (entry) => !entry.isDirectory() || compiledAt(path.join(root, '..', entry.name)) <= bundled,
  );
}

const loaded = new Map<string, { exports: object; keep(): void }>();

function load(name: string): object {
  if (name !== 'check' && !PARTS.includes(name)) return createRequire(import.meta.url)(name) as object;
  const known = loaded.get(name);
  if (known) return known.exports;
  const script = runCached(path.join(BUNDLE, `${name}.cjs`), COMPILED);
  const exports = (script.value as Wrapper)(ROOT, requireInBundle, (installed) => import(installed));
  loaded.set(name, { exports, keep: () => script.keep() });
  return exports;
}

function requireInBundle(name: string): object {
  if (!DEFERRED.has(name)) {
    const whole = load(name);
    // To the bundle, what `require` gives is the default export.
    return PARTS.includes(name) && 'default' in whole ? (whole.default as object) : whole;
  }
  let exports: object | undefined;
  return new Proxy({}, { get: (_, key): unknown => Reflect.get((exports ??= load(name)), key) });
}

/** Runs the command line. `check` runs on every save and commit, so it starts from one file instead of hundreds. */
export async function launch(argv: readonly string[]): Promise<void> {
  const bundled = argv[2] === 'check' && isCurrent(path.join(BUNDLE, 'check.cjs'), ROOT);
  const { main } = bundled ? (load('check') as typeof import('../main.js')) : await import('../main.js');
  await main(argv);
  // A run that could not start, or only printed its help, has compiled little.
  if (process.exitCode !== 2 && !argv.includes('--help')) for (const script of loaded.values()) script.keep();
}
