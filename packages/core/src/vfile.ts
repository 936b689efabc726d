import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { checkFile, type Parser } from './check-file.js';
import { decode } from './encoding.js';
import type { Finding } from './finding.js';
import { relativePath } from './paths.js';
import type { ResolvedConfig } from './settings.js';
import { createSource, type Format, formatOf, type Position, type Source } from './source.js';

type Point = Position & { offset: number };

/** The part of a vfile that is used. */
interface VFileLike {
  cwd: string;
  path: string | undefined;
  value: string | Uint8Array;
  toString(): string;
  message(
    reason: string,
    options: { place: { start: Point; end: Point }; ruleId: string; source: string },
  ): { fatal?: boolean | null; note?: string };
}

/** How a unified plugin reads a file. */
interface Host {
  /** For a file whose name does not tell. */
  format: Format;
  /** Builds the models from the host's tree. */
  fromTree: Parser;
  /** Parses afresh, for a file that the host has decoded wrongly. */
  fromText: Parser;
}

/** Checks a file in a unified pipeline, and adds the findings to its messages. Errors are fatal, but nothing throws. */
export function lintVFile(file: VFileLike, config: ResolvedConfig, host: Host): void {
  const path = file.path ? relativePath(file.cwd, file.path) : 'input';
  if (config.ignores(path)) return;
  const format = formatOf(path) ?? host.format;
  const text = file.toString();
  const reread = rereadIfGarbled(text, typeof file.value === 'string' ? resolve(file.cwd, path) : file.value, format);
  const source = createSource(path, reread ?? text, format);
  const parse = reread === undefined ? host.fromTree : host.fromText;
  for (const finding of checkFile(source, parse, config.settingsFor(path), { now: new Date(), alone: true }).findings) {
    addMessage(file, source, finding);
  }
}

function addMessage(file: VFileLike, source: Source, finding: Finding): void {
  const point = (position: Position): Point => ({ ...position, offset: source.offsetAt(position) });
  const place = { start: point(finding.start), end: point(finding.end) };
  const message = file.message(finding.message, { place, ruleId: finding.rule, source: 'answerwright' });
  message.fatal = finding.severity === 'info' ? undefined : finding.severity === 'error';
  message.note = finding.help;
}

/**
 * Hosts read every file as UTF-8. When that has garbled `text`, this gives the right text, from the bytes or from the
 * path of the saved file. It gives nothing when the text is fine, or is no longer what was saved.
 */
export function rereadIfGarbled(text: string, saved: string | Uint8Array, format: Format): string | undefined {
  if (!text.includes('\uFFFD') && !text.includes('\0')) return undefined;
  try {
    const bytes = typeof saved === 'string' ? readFileSync(saved) : saved;
    if (new TextDecoder().decode(bytes) !== text) return undefined;
    const decoded = decode(bytes, { html: format === 'html' }).text;
    return decoded === text ? undefined : decoded;
  } catch {
    // No such file, or not text at all: the host's reading is the only one.
    return undefined;
  }
}
