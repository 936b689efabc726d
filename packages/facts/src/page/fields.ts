import type { Document, Page, Prose, Range } from '@answerwright/core';
import { type DataPath, isRecord } from '@answerwright/core/internal';
import { ProseRun, rangeOf, readStartTag } from '@answerwright/document/internal';
import { jsonLdOf } from './structured-data.js';
import { templateProse } from './template-prose.js';

/** The part of a file that a text stands in. `template` is what a page shows outside its main content. */
export type Where = 'content' | 'front matter' | 'head' | 'structured data' | 'template';

/** A text that is not in the document's own prose. */
export interface PageField {
  readonly prose: Prose;
  readonly where: Where;
  /** For a value in data: the keys that lead to it, and the objects that it lies in, outermost first. */
  readonly path: DataPath;
  readonly holders: readonly Record<string, unknown>[];
}

const TEXT_META =
  /^(?:(?:og:|twitter:|dc\.|dcterms\.)?(?:title|description|image:alt|site_name)|twitter:data\d|abstract)$/;
const ADDRESS = /^(?:[a-z][a-z+]*:\/\/|\.{0,2}\/|#|data:|urn:)\S*$/i;
const DEEPEST = 16;

/** Prose for a value at a range. A `label` is read before it, and has no extent in the source. */
export function proseAt(document: Document, text: string, { start, end }: Range, label = ''): ProseRun {
  const prose = new ProseRun({ text: document.source.text, language: () => document.language });
  prose.role = 'field';
  prose.append(label, start, start);
  prose.append(text, start, end);
  return prose.finish();
}

function fieldsOfData(
  data: unknown,
  where: Where,
  proseOf: (text: string, path: DataPath) => Prose | undefined,
): PageField[] {
  const fields: PageField[] = [];
  // YAML aliases repeat an object, but not its place.
  const seen = new Set<unknown>();
  function visit(value: unknown, path: DataPath, holders: PageField['holders']): void {
    if (typeof value === 'string') {
      const prose = ADDRESS.test(value) ? undefined : proseOf(value, path);
      if (prose?.text) fields.push({ prose, where, path, holders });
    }
    if (typeof value !== 'object' || seen.has(value) || path.length > DEEPEST) return;
    seen.add(value);
    if (Array.isArray(value)) value.forEach((item, index) => visit(item, [...path, index], holders));
    else if (isRecord(value)) {
      const inner = [...holders, value];
      for (const [key, item] of Object.entries(value))
        if (key === '@graph' || !/^(?:@|answerwright$)/.test(key)) visit(item, [...path, key], inner);
    }
  }
  visit(data, [], []);
  return fields;
}

function headProse(document: Document, { title, head }: Page): Prose[] {
  const { text } = document.source;
  const metas = new Map(head.meta.filter(({ name }) => TEXT_META.test(name)).map((meta) => [meta.element, meta]));
  const runs = [...metas.values()].map(({ element, content }) =>
    proseAt(document, content, readStartTag(text, element).attributes.get('content')?.value ?? rangeOf(element)),
  );
  if (!title) return runs;
  const start = text.indexOf('>', title.start) + 1;
  return [
    proseAt(document, title.text, { start, end: Math.max(start, text.lastIndexOf('<', title.end - 1)) }),
    ...runs,
  ];
}

const known = new WeakMap<Document, PageField[]>();

/** Every text of a file besides its prose: front matter, the head, JSON-LD, and what lies around the main content. */
export function fieldsOf(document: Document, page: Page | undefined): readonly PageField[] {
  let fields = known.get(document);
  if (fields) return fields;
  const { frontMatter } = document;
  const plain = (where: Where) => (prose: Prose) => ({ prose, where, path: [], holders: [] });
  fields = [
    ...fieldsOfData(frontMatter?.data, 'front matter', (_, path) => frontMatter?.prose(path)),
    ...jsonLdOf(document, page).flatMap(({ value, locate }) =>
      fieldsOfData(value, 'structured data', (text, path) => {
        const range = locate(path);
        return range && proseAt(document, text, range);
      }),
    ),
    ...(page ? headProse(document, page).map(plain('head')) : []),
    ...(page ? templateProse(document, page).map(plain('template')) : []),
  ];
  known.set(document, fields);
  return fields;
}
