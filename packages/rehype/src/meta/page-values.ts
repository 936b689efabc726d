import { UsageError } from '@answerwright/core';
import { DEFAULT_LIMITS, isRecord } from '@answerwright/core/internal';
import { attribute, parseDate, readFrontMatter, readMetadata } from '@answerwright/document/internal';
import type { VFile } from 'vfile';
import type { HeadTag } from './head-tags.js';

/** The fields of a page's definition, as yet unchecked. */
export type Values = Record<string, unknown> & { robots: string[] };

const NOWHERE = { start: 0, end: 0 };

/** A date in `unavailable_after` may hold a comma. */
const rulesOf = (value: unknown): string[] =>
  [value ?? []]
    .flat()
    .flatMap((list) => (typeof list === 'string' ? list.split(/,(?=\s*[a-z][a-z_-]*\s*(?:[:,]|$))/i) : refuse()))
    .filter((rule) => rule.trim());

function refuse(): never {
  throw new UsageError('robots: must be text such as “noindex, nofollow”, or a list of rules.');
}

/** A day stays a day, since midnight in UTC is the day before for many readers. */
const written = (date: Date | undefined): string | undefined => date?.toISOString().replace('T00:00:00.000Z', '');

function fromData(data: Record<string, unknown>): Values {
  const unplaced = { ...NOWHERE, format: 'yaml' as const, error: undefined, prose: () => undefined };
  const known = readMetadata({ ...unplaced, data, locate: () => NOWHERE });
  const dateOf = (field: typeof known.published): string | undefined => {
    if (field && !field.value) throw new UsageError(`${field.name}: is not a date; write it as 2026-03-01.`);
    return written(field?.value);
  };
  const image = data.image ?? data.ogImage ?? data.og_image;
  return {
    title: known.title?.value,
    description: known.description?.value,
    path: data.path ?? data.permalink,
    canonical: known.canonical?.value,
    image: isRecord(image) ? { url: image.src ?? image.path, ...image } : image,
    type: data.type === 'article' || data.type === 'website' ? data.type : undefined,
    published: dateOf(known.published),
    updated: dateOf(known.updated),
    authors: known.authors?.value,
    language: known.language?.value,
    alternates: data.alternates,
    robots: [...rulesOf(data.robots), ...(known.unlisted ? ['noindex'] : [])],
  };
}

/** What a file's data and front matter say, best source first. */
export function fileValues(file: VFile): Values[] {
  const { meta, matter, frontmatter, astro } = file.data as Record<string, unknown>;
  const parsed = [matter, frontmatter, isRecord(astro) && astro.frontmatter].find(isRecord);
  const text = parsed ? '' : file.toString().replace(/^\uFEFF/, '');
  const own = readFrontMatter({ text, language: () => 'und' }, DEFAULT_LIMITS);
  if (own?.error) throw new UsageError(`The front matter cannot be read: ${own.error.reason}`);
  return [meta, parsed ?? own?.data].filter(isRecord).map(fromData);
}

/** What the page's own tags say. `base` is what a browser would resolve their URLs against. */
export function tagValues(tags: readonly HeadTag[], base: string): Values {
  const all = (key: string): HeadTag[] => tags.filter((tag) => tag.key === key && tag.value);
  const first = (key: string): string | undefined => all(key)[0]?.value;
  const absolute = (url: string | undefined): string | undefined =>
    url && URL.canParse(url, base) ? new URL(url, base).href : url;
  const image = absolute(first('og:image'));
  const size = (side: string): number | undefined => Number(first(`og:image:${side}`)) || undefined;
  return {
    title: first('title'),
    description: first('description'),
    canonical: absolute(first('canonical')),
    image: image && { url: image, alt: first('og:image:alt'), width: size('width'), height: size('height') },
    type: first('og:type') === 'article' ? 'article' : undefined,
    published: written(parseDate(first('article:published_time'))),
    updated: written(parseDate(first('article:modified_time'))),
    authors: all('author').map(({ value }) => value),
    alternates: Object.fromEntries(
      all('hreflang').map(({ element, value }) => [attribute(element, 'hrefLang') ?? '', absolute(value)]),
    ),
    robots: rulesOf(all('robots').map(({ value }) => value)),
  };
}
