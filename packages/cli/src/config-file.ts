import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { UsageError } from '@answerwright/core';
import { createSource, decodeExactly, DEFAULT_LIMITS, isRecord, reasonOf } from '@answerwright/core/internal';
import { parseJson, parseYaml } from '@answerwright/document/internal';

export const CONFIG_NAMES = ['ts', 'mts', 'mjs', 'js', 'cjs', 'json', 'yaml', 'yml'].map(
  (extension) => `answerwright.config.${extension}`,
);

/** Reads a config file's value, not yet checked. `name` is how messages spell its path. */
export async function readConfigFile(path: string, name: string): Promise<unknown> {
  const extension = extname(path).toLowerCase();
  let text: string;
  try {
    text = decodeExactly(readFileSync(path));
    if (!['.json', '.yaml', '.yml'].includes(extension)) return await importConfig(path, text);
  } catch (thrown) {
    const missing = isRecord(thrown) && thrown.code === 'ENOENT' && thrown.path === path;
    const detail = thrown instanceof Error ? thrown.message : '';
    const place = /:\d+:\d+(?=\s*$)/.exec(detail)?.[0] ?? '';
    throw new UsageError(`${name}${place}: ${missing ? 'no such config file.' : reasonOf(thrown)}`);
  }
  const { value, error } = extension === '.json' ? parseJson(text) : parseYaml(text, DEFAULT_LIMITS);
  if (!error) return value;
  const { line, column } = createSource(name, text, 'markdown').positionAt(error.start);
  throw new UsageError(`${name}:${line}:${column}: ${error.reason}`);
}

async function importConfig(path: string, text: string): Promise<unknown> {
  const { createJiti } = await import('jiti');
  // The alias lets a config import from this package when it runs through npx or from a checkout.
  const alias = { answerwright: fileURLToPath(new URL('index.js', import.meta.url)) };
  const jiti = createJiti(path, {
    moduleCache: false,
    fsCache: false,
    interopDefault: false,
    alias,
    // This copy, so that the bundled command does not load every module a second time.
    virtualModules: { answerwright: await import('./index.js') },
    nativeModules: ['answerwright', 'zod'],
  });
  // Evaluated from its text, because Node's own loader would keep an old version for good under --watch.
  const ext = extname(path).toLowerCase();
  const exported: unknown = await jiti.evalModule(text, { filename: path, ext, async: true, forceTranspile: true });
  if (isRecord(exported) && 'default' in exported) return exported.default;
  if (/\bmodule\.exports\b/.test(text)) return exported;
  throw new Error('the file has no default export.');
}
