import { type Location, type Source, UsageError } from '@answerwright/core';
import {
  assertSize,
  createSource,
  type DataPath,
  DEFAULT_LIMITS,
  formatPath,
  isRecord,
  reasonOf,
  SourceError,
} from '@answerwright/core/internal';
import { parseJson, parseYaml, type PositionedData, readNestedYaml } from '@answerwright/document/internal';

/** One file of a record, or a plain object, which has no places. */
export interface RecordPart {
  data: unknown;
  source?: Source;
  find?: PositionedData['find'];
}

/** The place of a key, or of the nearest one above it. */
export function locateIn(parts: readonly RecordPart[], path: DataPath): Location | undefined {
  for (let length = path.length; length >= 0; length--) {
    for (const { source, find } of parts) {
      const range = length === 0 ? { start: 0, end: 0 } : find?.(path.slice(0, length))?.key;
      if (source && range)
        return { file: source.file, start: source.positionAt(range.start), end: source.positionAt(range.end) };
    }
  }
  return undefined;
}

const prefixOf = (at: Pick<Location, 'file' | 'start'> | undefined): string =>
  at ? `${at.file}:${at.start.line}:${at.start.column}: ` : '';

export function recordError(parts: readonly RecordPart[], path: DataPath, problem: string): UsageError {
  return new UsageError(
    `${prefixOf(locateIn(parts, path))}${path.length > 0 ? `${formatPath(path)}: ` : ''}${problem}`,
  );
}

/** JSON is read as YAML too, which catches its duplicate keys. */
export function readPart(file: string, content: string): RecordPart {
  const source = createSource(file, content, 'markdown');
  const fail = (offset: number, reason: string): never => {
    throw new UsageError(`${prefixOf({ file, start: source.positionAt(offset) })}${reason}`);
  };
  try {
    assertSize(content.length, DEFAULT_LIMITS);
    const text = /^\s*\{/.test(source.text) ? source.text.replaceAll('\t', ' ') : source.text;
    const data = readNestedYaml(text);
    let placed: PositionedData | undefined;
    // Places are only needed for a finding or an error.
    if (data) return { data, source, find: (path) => (placed ??= parseYaml(text, DEFAULT_LIMITS)).find(path) };
    const parsed = parseYaml(text, DEFAULT_LIMITS);
    const { value, error } = parsed;
    if (!error) return { data: value, source, find: (path) => parsed.find(path) };
    const asJson = /\.json$/i.test(file) && !/must be unique/.test(error.reason) && parseJson(source.text).error;
    if (asJson) fail(asJson.start, `${asJson.reason}.`);
    const key = /^["']?([^\s:"']+)/.exec(text.slice(error.start))?.[1] ?? '';
    return fail(error.start, /must be unique/.test(error.reason) ? `duplicate key “${key}”.` : reasonOf(error.reason));
  } catch (thrown) {
    if (thrown instanceof SourceError) fail(thrown.range.start, thrown.message);
    throw thrown;
  }
}

/** Joins the files of a folder. Lists add up; a fact, an entity or a field of the brand is in one file only. */
export function mergeParts(parts: readonly RecordPart[]): Record<string, unknown> {
  const merged = new Map<string, unknown>();
  for (const [index, part] of parts.entries()) {
    if (parts.length > 1 && (part.data ?? undefined) === undefined) continue;
    if (!isRecord(part.data))
      throw recordError([part], [], 'expected a record, with `version: 1`, `brand` and `facts`.');
    for (const [key, value] of Object.entries(part.data)) {
      const earlier = merged.get(key);
      if (key === 'version' && Number(value) > 1) {
        throw recordError(
          [part],
          [key],
          `this record has format version ${String(value)}, and this release reads version 1. Update Answerwright.`,
        );
      }
      if (value === null) continue;
      if (Array.isArray(earlier) && Array.isArray(value)) merged.set(key, [earlier, value].flat());
      else if (isRecord(earlier) && isRecord(value)) {
        const twice = Object.keys(value).find(
          (name) => Object.hasOwn(earlier, name) && !(key === 'brand' && earlier[name] === value[name]),
        );
        const first = twice && locateIn(parts.slice(0, index), [key, twice]);
        if (twice)
          throw recordError(
            [part],
            [key, twice],
            `duplicate key; it is also in ${first ? first.file : 'another file'}.`,
          );
        merged.set(key, { ...earlier, ...value });
      } else merged.set(key, value);
    }
  }
  return Object.fromEntries(merged);
}
