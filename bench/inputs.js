import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const PYTHON_DOCS = '/usr/share/doc/python3.11/html';

export function corpus(path) {
  if (!process.env.ANSWERWRIGHT_CORPORA)
    throw new Error('Set ANSWERWRIGHT_CORPORA to the folder that holds the corpora.');
  return resolve(process.env.INIT_CWD ?? '.', process.env.ANSWERWRIGHT_CORPORA, path);
}

export function filesIn(folder, pattern = /\.(?:md|markdown|mdx|html)$/) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => join(folder, name));
}
