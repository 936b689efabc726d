import { type Range, UsageError } from '@answerwright/core';
import { didYouMean, isRecord } from '@answerwright/core/internal';
import type { AutoRow, SchemaType } from './options.js';
import type { Reading } from './reading.js';

const TYPES: readonly SchemaType[] = ['blog', 'article', 'faq', 'howto', 'product', 'event', 'none'];

export const FAQ_TITLE =
  /\bfaqs?\b|frequently.asked|common questions|häufig(?:e| gestellte) fragen|questions fréquentes|foire aux questions|preguntas frecuentes|よくある質問|常见问题/i;
const HOW_TO_TITLE =
  /^how to\b|\btutorial\b|step.by.step|\banleitung\b|^cómo\b|\btutoriel\b|チュートリアル|教程|^如何/i;

const KINDS: [SchemaType, string][] = [
  ['faq', 'faqs?'],
  ['howto', 'how-?tos?|tutorials?|guides?'],
  ['event', 'events?|webinars?'],
  ['product', 'products?|pricing|plans|services?'],
  ['blog', 'blog|_?posts?|blog-?post'],
];

/** What a page calls itself comes first, then where it is, then its title. */
const BUILT_IN: readonly AutoRow[] = [
  ...KINDS.map(([use, names]) => ({ type: new RegExp(`^(?:${names})$`, 'i'), use })),
  ...KINDS.map(([use, names]) => ({ section: new RegExp(`^(?:${names})$`, 'i'), use })),
  ...KINDS.map(([use, names]) => ({ path: new RegExp(`/(?:${names})(?:/|\\.html?$|$)`, 'i'), use })),
  { title: FAQ_TITLE, use: 'faq' },
  { title: HOW_TO_TITLE, use: 'howto' },
];

/** A `schema_type` that is none of ours. Its message starts with the place. */
export class SchemaTypeError extends UsageError {
  constructor(
    place: string,
    readonly reason: string,
    readonly range: Range | undefined,
  ) {
    super(`${place}: ${reason}`);
  }
}

/** The page's own `schema_type`, unless that is `auto`. */
export function statedType({ document, page, field }: Reading): SchemaType | undefined {
  const value = field('schema_type') ?? 'auto';
  const written = typeof value === 'string' ? value.trim() : JSON.stringify(value);
  const name = written.toLowerCase().replace('how-to', 'howto');
  const type = TYPES.find((known) => known === name);
  if (type ?? name === 'auto') return type;

  const { frontMatter, source } = document;
  const isKey = (key: string): boolean => /^schema[_-]?type$/i.test(key);
  const key = Object.keys(frontMatter?.data ?? {}).find(isKey);
  const range = key ? frontMatter?.locate([key]) : page?.head.meta.find((meta) => isKey(meta.name));
  const { line, column } = source.positionAt(range?.start ?? 0);
  const reason = `“${written}” is not a schema_type; use ${TYPES.join(', ')} or auto.${didYouMean(name, [...TYPES, 'auto'])}`;
  throw new SchemaTypeError(`${source.file}:${line}:${column}`, reason, range);
}

export function checkAutoTable(rows: unknown = []): void {
  if (!Array.isArray(rows)) throw new UsageError('`auto` must be a list, such as [{ path: "/help/", use: "faq" }].');
  for (const [index, row] of rows.entries()) {
    const { use, ...conditions } = isRecord(row) ? row : { use: undefined };
    if (!TYPES.some((type) => type === use))
      throw new UsageError(`auto[${index}].use must be one of ${TYPES.join(', ')}.`);
    for (const [key, value] of Object.entries(conditions)) {
      if (!/^(?:type|section|path|title)$/.test(key))
        throw new UsageError(`auto[${index}].${key} is unknown; use type, section, path or title.`);
      if (value !== undefined && typeof value !== 'string' && !(value instanceof RegExp))
        throw new UsageError(`auto[${index}].${key} must be text or a regular expression.`);
    }
  }
}

/** The types of the rows that apply, in order. */
export function typesByTable({ document, options, url, title, field }: Reading): SchemaType[] {
  const values = {
    type: [document.metadata.type?.value, field('type'), field('layout')],
    section: [field('section'), field('category', 'categories'), field('article:section')].flat(),
    path: [url ? new URL(url).pathname : `/${options.path?.replace(/^\/|\.\w+$/g, '') ?? ''}`],
    title: [title],
  };
  const holds = (key: keyof typeof values, wanted: string | RegExp | undefined): boolean =>
    wanted === undefined ||
    values[key].some((value) => {
      if (typeof value !== 'string') return false;
      if (typeof wanted !== 'string') return value.search(wanted) >= 0;
      const [text, part] = [value.toLowerCase(), wanted.toLowerCase()];
      return key === 'path' || key === 'title' ? text.includes(part) : text === part;
    });
  return [...(options.auto ?? []), ...BUILT_IN]
    .filter((row) => (['type', 'section', 'path', 'title'] as const).every((key) => holds(key, row[key])))
    .map(({ use }) => use);
}
