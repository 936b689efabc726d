import type { Field } from '@answerwright/core';
import { parseDate } from '@answerwright/document/internal';
import type { Reading } from './reading.js';

const ISO = /^\d{4}-\d\d-\d\d(?:T(?:[01]\d|2[0-3])(?::[0-5]\d){1,2}(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)?)?$/;
const MONTH = /^(?:\d{4}-\d\d|\p{L}+\.?,? (?:de )?\d{4}|\d{4}\s*年\s*\d+\s*月)$/u;

/** A date in ISO 8601 that says no more than was written: a month gets no day, and a local time no zone. */
export function isoDateOf(value: unknown, date = parseDate(value)): string | undefined {
  if (!date || date.getUTCFullYear() > 9999) return undefined;
  const written = (value instanceof Date ? value.toISOString() : String(value)).trim().replace(/^["']|["']$/g, '');
  const joined = written.replace(/ (?=\d\d:)/, 'T').replace(/ ?([+-]\d\d):?(\d\d)$(?<=:.*)/, '$1:$2');
  if (ISO.test(joined)) return joined.replace('.000', '');
  const instant = new Date(+date).toISOString();
  if (MONTH.test(written)) return instant.slice(0, 7);
  if (instant.endsWith('T00:00:00.000Z')) return instant.slice(0, 10);
  return instant.slice(0, 19) + (/\d(?:Z| ?UTC| ?GMT| [+-]\d+)|^\d+$/.test(written) ? 'Z' : '');
}

/** When the page was published and changed, and when it stopped holding. */
export function datesOf({
  document,
  field,
}: Reading): Partial<Record<'datePublished' | 'dateModified' | 'expires' | 'creativeWorkStatus', string>> {
  const { metadata, source, frontMatter } = document;
  function read(date: Field<Date | undefined> | undefined): string | undefined {
    // A page's first <time> may be that of anything.
    if (!date?.value || date.name === '<time>') return undefined;
    const written = field(date.name) ?? (frontMatter && source.text.slice(date.start, date.end));
    return isoDateOf(parseDate(written) ? written : date.value.toISOString().replace('T00:00:00.000Z', ''), date.value);
  }
  const mark = field('archived');
  const archived = (Boolean(mark) && !/^(?:false|no|0)$/i.test(String(mark))) || field('status') === 'archived';
  const expires = [
    field('validThrough', 'expires', 'expiryDate', 'article:expiration_time'),
    /unavailable_after:\s*(.+)/i.exec(String(field('robots')))?.[1],
    archived ? (field('archivedAt', 'archivedDate', 'archivedOn') ?? mark) : undefined,
  ]
    .map((value) => isoDateOf(value))
    .find(Boolean);
  return {
    datePublished: read(metadata.published),
    dateModified: read(metadata.updated),
    expires,
    creativeWorkStatus: archived && expires ? 'Archived' : undefined,
  };
}
