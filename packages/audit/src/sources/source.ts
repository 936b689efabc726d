import type { Source } from '@answerwright/core';
import type { Digest } from '../site/digest.js';
import type { Resource, SiteFile, SiteInfo } from '../site/survey-data.js';

/** One page of a source. */
export interface SourcePage {
  /** Its name in findings. */
  file: string;
  /** Where it is on disk, if it is. */
  path?: string;
  read(): Source | Promise<Source>;
}

/** A built folder, a Next.js build or a live site. All I/O of an audit happens behind this. */
export interface SiteSource {
  /** A crawl may add an alias once it has seen its first page. */
  readonly info: SiteInfo;
  pages(): Iterable<SourcePage> | AsyncIterable<SourcePage>;
  /** Hears what each page holds, before the next one is asked for. */
  follow?(digest: Digest): void;
  /** After the last page: whether they were all of the site's. */
  complete(): boolean;
  /** What a URL of this site answers, or nothing when that cannot be known. It never rejects. */
  resolve(url: string, options?: { measure?: boolean }): Promise<Resource | undefined>;
  /** A text file of this site, gunzipped, or nothing when it cannot be known. It never rejects. */
  read(url: string, maxBytes: number): Promise<SiteFile | undefined>;
  /** The URLs of sitemaps that were given as input. */
  readonly sitemaps?: readonly string[];
  /** Frees connections and browsers. */
  close?(): Promise<void>;
}
