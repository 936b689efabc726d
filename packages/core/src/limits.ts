import { SourceError } from './errors.js';
import type { Source } from './source.js';

/** Bounds on one file. Past one, the file gets a `limit-exceeded` finding and the others are still checked. */
export interface Limits {
  /** In bytes. */
  fileSize: number;
  /** Start tags in HTML; lines, cells, links and inline marks in Markdown; keys and entries in one block of JSON. */
  elements: number;
  /** Quotes, lists, brackets or elements inside one another. */
  nesting: number;
  /** Objects and arrays inside one another, in JSON-LD or front matter. */
  jsonDepth: number;
  /** Aliases that one YAML document may expand. */
  yamlAliases: number;
  /** The bytes of one HTTP response, uncompressed. */
  responseSize: number;
  /** The bytes of one sitemap, uncompressed. */
  sitemapSize: number;
}

export const DEFAULT_LIMITS: Limits = {
  fileSize: 10_000_000,
  elements: 150_000,
  nesting: 500,
  jsonDepth: 100,
  yamlAliases: 1000,
  responseSize: 20_000_000,
  sitemapSize: 60_000_000,
};

/** The error for input that goes past a limit at `offset`. */
export function limitExceeded(limit: keyof Limits, message: string, offset = 0): SourceError {
  const help = `Split or simplify the file, ignore it, or raise \`limits.${limit}\`.`;
  return new SourceError('limit-exceeded', message, help, { start: offset, end: offset });
}

export function assertSize(size: number, { fileSize }: Limits): void {
  if (size > fileSize) throw limitExceeded('fileSize', `The file is larger than ${fileSize} bytes.`);
}

/** Memory goes by the number of elements, at up to 2 kB each, far more than by bytes. They are counted unparsed. */
export function assertFewElements({ text, format }: Source, limits: Limits): void {
  if (text.length <= limits.elements) return;
  const element = format === 'html' ? /<[a-z]/gi : /^.|[|[<]|[*`]+/gm;
  for (let count = 1; element.test(text); count++)
    if (count > limits.elements) throw tooMany(limits, element.lastIndex - 1);
}

export function tooMany({ elements }: Limits, offset: number): SourceError {
  return limitExceeded('elements', `The file has more than ${elements} elements.`, offset);
}

export function tooDeep({ nesting }: Limits, offset: number): SourceError {
  return limitExceeded('nesting', `The content is nested more than ${nesting} levels deep.`, offset);
}
