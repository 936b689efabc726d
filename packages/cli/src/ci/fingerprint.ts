import { createHash, type Hash } from 'node:crypto';
import { readFileSync, realpathSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { CheckOptions } from '../check.js';
import type { LoadedConfig } from '../configs.js';
import { version } from '../version.js';

const SPECIFIER = /\b(?:from|import|require)\s*(?:\(\s*)?['"]([^'"\n]+)['"]/g;

export const hashOf = (...parts: (string | Uint8Array)[]): string =>
  parts.reduce((hash: Hash, part) => hash.update(part).update('\0'), createHash('sha1')).digest('base64url');

/** Any value as text, functions and cycles included. Getters are not run, since schemas hide lazy work in them. */
function describe(value: unknown, seen: Map<unknown, number>): string {
  if (typeof value !== 'function' && (typeof value !== 'object' || !value))
    return `${typeof value} ${JSON.stringify(String(value))}`;
  if (seen.has(value)) return `#${seen.get(value)}`;
  seen.set(value, seen.size);
  if (typeof value === 'function' || value instanceof RegExp) return String(value);
  if (value instanceof Date) return String(value.getTime());
  const entries =
    value instanceof Map || value instanceof Set
      ? [...value]
      : Object.entries(Object.getOwnPropertyDescriptors(value)).map(([key, { value: own }]): unknown => [key, own]);
  return `{${entries.map((entry) => (Array.isArray(entry) ? entry : [entry]).map((part) => describe(part, seen)).join()).join(';')}}`;
}

/** The text of a config and of all that it imports. An installed package counts by its entry file and its manifest. */
async function modulesOf(path: string): Promise<string[]> {
  const { createJiti } = await import('jiti');
  const texts = new Map<string, string>();
  function visit(file: string): void {
    if (texts.has(file)) return;
    const text = readFileSync(file, 'utf8');
    texts.set(file, text.replaceAll('\r\n', '\n'));
    const installed = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+[\\/]/.exec(file)?.[0];
    if (installed) return visit(`${installed}package.json`);
    const jiti = createJiti(file, { fsCache: false });
    for (const [, specifier = ''] of text.matchAll(SPECIFIER)) {
      const url = /^(?:answerwright$|@answerwright\/)/.test(specifier)
        ? undefined
        : jiti.esmResolve(specifier, { try: true });
      if (url?.startsWith('file:')) visit(realpathSync(fileURLToPath(url)));
    }
  }
  visit(path);
  return [...texts.values()];
}

/** Stands for all but the files and the date that decides a run's findings. */
export interface Fingerprint {
  value: string;
  /** Whether a config that is no file holds functions, whose helpers and closures cannot be seen. */
  partial: boolean;
}

const holdsCode = (seen: Map<unknown, number>): boolean =>
  [...seen.keys()].some((value) => typeof value === 'function');

export async function fingerprintOf(loaded: LoadedConfig, options: CheckOptions): Promise<Fingerprint> {
  const { preset, rules, only, parser } = options;
  const seen = new Map<unknown, number>();
  const settings = describe([{ ...loaded.config, facts: undefined }, preset, rules, only, parser], seen);
  const modules = holdsCode(seen) && loaded.path ? await modulesOf(loaded.path) : [];
  const record = describe(loaded.settingsFor('').facts?.(), new Map());
  return {
    value: hashOf(version, [...loaded.known.keys()].join(), settings, record, ...modules),
    partial: holdsCode(seen) && !loaded.path,
  };
}
