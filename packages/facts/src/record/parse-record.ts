import type { Location } from '@answerwright/core';
import {
  compareText,
  type DataPath,
  didYouMean,
  isRecord,
  runSchema,
  type SchemaIssue,
} from '@answerwright/core/internal';
import { type DatedValue, type Entity, type Fact, isPublicEntity } from './model.js';
import { locateIn, mergeParts, readPart, recordError, type RecordPart } from './parts.js';
import { GoldenRecord, isGoldenRecord } from './record.js';
import { type RecordData, recordSchema, VALUE_SHAPES } from './schema.js';

type Fail = (path: DataPath, problem: string) => never;

/** Kept on the record, which a config may have loaded with another copy of this package. */
const PARTS = Symbol.for('answerwright.recordParts');

/** Where a key stands in the record's files, if it came from files. */
export function locateInRecord(record: GoldenRecord, path: DataPath): Location | undefined {
  return locateIn((record as { [PARTS]?: readonly RecordPart[] })[PARTS] ?? [], path);
}

/** Other YAML readers make a `Date` of a day. */
function withDaysAsText(data: unknown, depth = 0): unknown {
  if (data instanceof Date) return (data.toJSON() as string | null)?.slice(0, 10) ?? 'Invalid Date';
  if (depth > 8) return data;
  if (Array.isArray(data)) return data.map((item) => withDaysAsText(item, depth + 1));
  return isRecord(data)
    ? Object.fromEntries(Object.entries(data).map(([key, value]) => [key, withDaysAsText(value, depth + 1)]))
    : data;
}

function explain(data: unknown, issues: SchemaIssue[]): SchemaIssue {
  const issue = issues.find(({ unknownKey }) => unknownKey) ?? issues[0] ?? { path: [], message: 'invalid' };
  const found = issue.path.reduce((outer, key) => (outer as Record<string | number, unknown> | undefined)?.[key], data);
  if (found === undefined) return { ...issue, message: 'this key is required.' };
  if (found === null && !issue.unknownKey) return { ...issue, message: 'this key has no value.' };
  if (issue.path.at(-1) !== 'value' || typeof found !== 'object' || !found) return issue;
  const inner = runSchema<unknown>(Array.isArray(found) ? VALUE_SHAPES.list : VALUE_SHAPES.quantity, found).issues;
  const detail = inner && explain(found, inner);
  return detail ? { path: [...issue.path, ...detail.path], message: detail.message } : issue;
}

/** A value without `until` ends when the next one starts. */
function orderHistory(path: string, { history, since }: RecordData['facts'][string], fail: Fail): DatedValue[] {
  // The only value without dates fills the gap before the current one, as when a change is scheduled.
  const undated = history.filter((entry) => !entry.since && !entry.until);
  const gap =
    since && undated.length === 1 && history.every((entry) => entry === undated[0] || (entry.until ?? since) < since);
  const dated = history
    .map((entry, index) => ({ ...entry, index, until: gap ? (entry.until ?? since) : entry.until }))
    .sort(
      (a, b) => compareText(a.until ?? a.since ?? '', b.until ?? b.since ?? '') || (a.until ? -1 : b.until ? 1 : 0),
    );
  let previous: string | undefined;
  return dated.map(({ index, ...entry }, position) => {
    const at = ['facts', path, 'history', index];
    const until = entry.until ?? (position + 1 < dated.length ? dated[position + 1]?.since : since);
    if (entry.since && until && entry.since >= until)
      fail(at, `it starts on ${entry.since}, which is not before its end on ${until}.`);
    if (previous && (entry.since ? entry.since < previous : until === previous)) {
      fail(at, `it overlaps the value before it, which holds until ${previous}.`);
    }
    if (since && until && until > since)
      fail(at, `it holds until ${until}, and so overlaps the current value, which starts on ${since}.`);
    const start = entry.since ?? previous;
    previous = until ?? previous;
    return { value: entry.value, since: start, until };
  });
}

/** YAML makes numbers of the version 2.10 and the postcode 01234, and so loses digits. */
function assertDigitsKept(parts: readonly RecordPart[], at: DataPath, value: number, fail: Fail): void {
  for (const { source, find } of parts) {
    const range = find?.(at)?.value;
    const written = range ? (source?.text.slice(range.start, range.end) ?? '') : '';
    if (/^\+?[\d.]+$/.test(written) && /^(?:\+|0\d)|\.\d*[1-9]0+$|\d{16}/.test(written) && written !== String(value)) {
      fail(at, `“${written}” would be read as ${value}. Put it in quotes if it is text, or else write ${value}.`);
    }
  }
}

export function recordFromParts(parts: readonly RecordPart[]): GoldenRecord {
  const fail: Fail = (path, problem) => {
    throw recordError(parts, path, problem);
  };
  const merged = mergeParts(parts);
  const result = runSchema(recordSchema, merged);
  if (result.issues) {
    const { path, message } = explain(merged, result.issues);
    return fail(path, message);
  }
  const { brand, competitors, relations, ...data } = result.value;
  const entities = new Map(
    Object.entries(data.entities).map(([id, entity]): [string, Entity] => [id, { id, ...entity }]),
  );
  if (entities.has('brand')) fail(['entities', 'brand'], 'the id “brand” stands for the brand itself.');
  const refer = (id: string, at: DataPath): void => {
    if (id !== 'brand' && !entities.has(id))
      fail(at, `unknown entity “${id}”.${didYouMean(id, ['brand', ...entities.keys()])}`);
  };
  relations.forEach(({ from, to }, index) => {
    refer(from, ['relations', index, 'from']);
    refer(to, ['relations', index, 'to']);
  });
  const facts = Object.entries(data.facts).map(([path, fact]): [string, Fact] => {
    if (!/^[\p{L}\p{N}_][\p{L}\p{N}_./-]*$/u.test(path))
      fail(['facts', path], 'a path has letters, digits, dots, dashes and underscores only.');
    refer(fact.about, ['facts', path, 'about']);
    if (typeof fact.value === 'number') assertDigitsKept(parts, ['facts', path, 'value'], fact.value, fail);
    const history = orderHistory(path, fact, fail);
    const entity = entities.get(fact.about);
    const since = fact.since ?? history.at(-1)?.until;
    return [path, { path, ...fact, since, history, public: fact.public && (!entity || isPublicEntity(entity)) }];
  });
  const rivals = competitors.map((rival) => (typeof rival === 'string' ? { name: rival, aliases: [] } : rival));
  const record = new GoldenRecord(brand, rivals, entities, relations, new Map(facts));
  return Object.defineProperty(record, PARTS, { value: parts });
}

/** Checks a record, given as an object or as YAML or JSON text. It throws a `UsageError` that names the key at fault. */
export function parseRecord(data: unknown, { file = 'record' }: { file?: string } = {}): GoldenRecord {
  if (isGoldenRecord(data)) return data;
  return recordFromParts([typeof data === 'string' ? readPart(file, data) : { data: withDaysAsText(data) }]);
}
