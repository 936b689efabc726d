import type { Field, FrontMatter, Metadata } from '@answerwright/core';
import { type DataPath, formatPath, isRecord } from '@answerwright/core/internal';
import { parseDate } from './dates.js';

/** Each field's usual names, best first, in lower case and without `_` or `-`. */
const NAMES = {
  title: ['title'],
  description: ['description', 'metadescription', 'metadesc', 'seodescription', 'desc', 'excerpt'],
  summary: ['tldr', 'summary', 'abstract', 'keytakeaways', 'takeaways'],
  authors: ['author', 'authors', 'byline', 'authorname', 'writtenby'],
  published: [
    ...['date', 'pubdate', 'publishedat', 'publishdate', 'datepublished', 'publisheddate', 'publishedon'],
    ...['publicationdate', 'pubdatetime', 'published', 'createdat', 'created'],
  ],
  updated: [
    ...['lastmod', 'updatedat', 'updated', 'updateddate', 'lastupdated', 'lastupdate', 'datemodified', 'modified'],
    ...['modifiedat', 'lastmodified', 'lastmodifiedat', 'moddatetime', 'updatedon'],
  ],
  language: ['lang', 'language', 'locale'],
  canonical: ['canonical', 'canonicalurl'],
  type: ['schematype', 'type', 'layout', 'template'],
  unlisted: ['draft', 'noindex', 'unlisted', 'redirectto', 'redirect', 'headless'],
};

/** Tables in which generators and SEO plugins keep the same fields. */
const NESTS = ['seo', 'meta', 'params', 'extra'];

export function readMetadata(frontMatter: FrontMatter | undefined): Metadata {
  if (!frontMatter) return {};
  const entries = new Map<string, { path: DataPath; value: unknown }>();
  for (const nest of [...NESTS.map((name) => [name]), []]) {
    const table = nest[0] ? frontMatter.data[nest[0]] : frontMatter.data;
    for (const [key, value] of Object.entries(isRecord(table) ? table : {})) {
      if (value !== null && value !== '')
        entries.set(key.toLowerCase().replace(/[_-]/g, ''), { path: [...nest, key], value });
    }
  }

  /** The first of a field's names whose value `accepts` takes. */
  function field<Value>(
    names: string[],
    accepts: (value: unknown) => boolean,
    read: (value: unknown) => Value,
  ): Field<Value> | undefined {
    const entry = names.map((name) => entries.get(name)).find((found) => found && accepts(found.value));
    return (
      entry &&
      frontMatter && { name: formatPath(entry.path), value: read(entry.value), ...frontMatter.locate(entry.path) }
    );
  }
  const isText = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number';
  const text = (names: string[]): Field<string> | undefined => field(names, isText, (value) => String(value).trim());
  // `published: true` and `lastUpdated: false` are switches, and Docusaurus writes `last_update: { date }`.
  const date = (names: string[]): Field<Date | undefined> | undefined =>
    field(
      names,
      (value) => typeof value !== 'boolean',
      (value) => parseDate(isRecord(value) && value.date ? value.date : value),
    );

  return {
    title: text(NAMES.title),
    description: text(NAMES.description),
    summary: field(
      NAMES.summary,
      (value) => namesOf(value).length > 0,
      (value) => namesOf(value).join(' '),
    ),
    authors: field(NAMES.authors, (value) => namesOf(value).length > 0, namesOf),
    published: date(NAMES.published),
    updated: date(NAMES.updated),
    language: text(NAMES.language),
    canonical: text(NAMES.canonical),
    type: text(NAMES.type),
    unlisted:
      field(NAMES.unlisted, Boolean, () => true) ??
      field(
        ['published'],
        (value) => value === false,
        () => true,
      ),
  };
}

/** The texts in a value that is one, a list of them, or objects with a name. */
export function namesOf(value: unknown): string[] {
  return [value]
    .flat()
    .map((entry) => (isRecord(entry) ? (entry.name ?? entry.key ?? entry.id ?? entry['@id']) : entry))
    .flatMap((name) => (typeof name === 'string' && name.trim() ? name.trim() : []));
}
