import { decode, type Decoded } from './encoding.js';
import { SourceError } from './errors.js';

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split(/\r\n?|\n/).length;
const lengthOf = (runs: RegExpExecArray[]): number => runs.reduce((sum, [run]) => sum + run.length, 0);

/**
 * Refuses text that fell back to Windows-1252 but is in a code page such as GBK, Shift JIS or Windows-1251, which a
 * file does not mark. Western text has its accents among ASCII letters; these have whole words without any.
 */
export function assertWestern({ text, encoding }: Decoded): void {
  if (encoding !== 'windows-1252') return;
  const runs = [...text.matchAll(/\P{ASCII}+/gu)];
  const words = runs.filter(([run]) => new Set(run).size > 3);
  if (!words[0] || lengthOf(words) * 2 < lengthOf(runs)) return;
  const message = `Line ${lineAt(text, words[0].index)} is in a code page other than UTF-8 or Windows-1252.`;
  throw new SourceError('parse-error', message, 'Save the file as UTF-8.');
}

/** Decodes a file whose values are kept or published, so that one wrong character is an error. */
export function decodeExactly(bytes: Uint8Array): string {
  const decoded = decode(bytes);
  const { text, encoding } = decoded;
  assertWestern(decoded);
  if (encoding !== 'utf-8' || !text.includes('\uFFFD')) return text;
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const message = `The file is UTF-8, but a character on line ${lineAt(text, text.indexOf('\uFFFD'))} is not.`;
    throw new SourceError('parse-error', message, 'Type it again.');
  }
}
