import type { Document, Page, Prose } from '@answerwright/core';
import type { GoldenRecord } from '../record/record.js';
import { fieldsOf, type PageField } from './fields.js';
import { type NameMatch, namesOf } from './names.js';

/** A name of the record in a file. `field` is set where it is not in the document's own prose. */
export interface NamedPlace extends NameMatch {
  readonly prose: Prose;
  readonly text: string;
  readonly field: PageField | undefined;
}

const known = new WeakMap<Document, { record: GoldenRecord; places: NamedPlace[] }>();

/** Where a file has the names of the record, outside code. They are found once, for all rules. */
export function namedPlaces(document: Document, page: Page | undefined, record: GoldenRecord): readonly NamedPlace[] {
  const last = known.get(document);
  if (last?.record === record) return last.places;
  const index = namesOf(record);
  const placesIn = (prose: Prose, field?: PageField): NamedPlace[] =>
    index.find(prose.masked).map((match) => ({ ...match, prose, field, text: prose.text.slice(match.from, match.to) }));
  const places = [
    ...document.prose.flatMap((prose) => placesIn(prose)),
    ...fieldsOf(document, page).flatMap((field) => placesIn(field.prose, field)),
  ];
  known.set(document, { record, places });
  return places;
}

/** Whether a name is part of a URL, an e-mail address, a handle, a path or an identifier. */
export function isInAddress({ prose: { masked }, from, to }: NamedPlace): boolean {
  const before = /(?<![!-~])[!-~]*$/.exec(masked.slice(Math.max(0, from - 80), from))?.[0] ?? '';
  const after = masked.slice(to, to + 80);
  return (
    /:\/\/|www\.|[@#_$\\=<\uFFFC]$|\w[.:]$|^\W*\/$|\/[^/]*\/$/.test(before) ||
    /^(?:[_(=\\]|[.:]\w|[\w.+-]*@\w)/.test(after)
  );
}
