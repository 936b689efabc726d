/** A URL that answered with a redirect. */
export interface Hop {
  url: string;
  status: number;
}

/** What a browser made of a page once its scripts had run. */
export interface Rendered {
  title?: string;
  description?: string;
  canonical?: string;
  /** In the main content. */
  words: number;
  /** The number of JSON-LD blocks. */
  structuredData: number;
  /** Milliseconds to the first contentful paint, on the machine that ran the audit. */
  firstPaint?: number;
  /** axe-core's violations. */
  accessibility: { id: string; impact?: string; help: string; selectors: string[] }[];
}

/** Why a URL gave no usable answer. `blocked` means that robots.txt forbids asking. */
export interface Failure {
  kind: 'loop' | 'timeout' | 'network' | 'too-large' | 'blocked';
  /** A lower-case clause, such as "the connection was refused". */
  reason: string;
}

/** How a page is served, as far as that is known. */
export interface Delivery {
  /** After any redirects. */
  url?: string;
  status?: number;
  /** By lower-case name. The values of a repeated header are joined by line breaks. */
  headers?: Record<string, string>;
  redirects?: Hop[];
  /** The size of the body, uncompressed. */
  bytes?: number;
  failure?: Failure;
  rendered?: Rendered;
}
