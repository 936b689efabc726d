import { SourceError } from './errors.js';

/** Bounds on one file. Past one, the file gets a `limit-exceeded` finding and the others are still checked. */
export interface Limits {
  /** In bytes. */
  fileSize: number;
  /** Quotes, lists, brackets or elements inside one another. */
  nesting: number;
  /** Aliases that one YAML document may expand. */
  yamlAliases: number;
  /** The bytes of one HTTP response, uncompressed. */
  responseSize: number;
  /** The bytes of one sitemap, uncompressed. */
  sitemapSize: number;
}

export const DEFAULT_LIMITS: Limits = {
  fileSize: 20_000_000,
  nesting: 500,
  yamlAliases: 1000,
  responseSize: 20_000_000,
  sitemapSize: 100_000_000,
};

/** The error for input that goes past a limit at `offset`. */
export function limitExceeded(limit: keyof Limits, message: string, offset = 0): SourceError {
  const help = `Split or simplify the file, ignore it, or raise \`limits.${limit}\`.`;
  return new SourceError('limit-exceeded', message, help, { start: offset, end: offset });
}

export function assertSize(size: number, { fileSize }: Limits): void {
  if (size > fileSize) throw limitExceeded('fileSize', `The file is larger than ${fileSize} bytes.`);
}

export function tooDeep({ nesting }: Limits, offset: number): SourceError {
  return limitExceeded('nesting', `The content is nested more than ${nesting} levels deep.`, offset);
}
