import { validateHeaderName, validateHeaderValue } from 'node:http';
import { UsageError } from '@answerwright/core';

/** How a live site is asked for its pages. */
export interface CrawlOptions {
  /** A whole header, or a crawler's token such as `GPTBot`. robots.txt is obeyed for its product token. Default: `Mozilla/5.0 (compatible; Answerwright)`. */
  userAgent?: string;
  /** Sent to the origin of the given URLs and nowhere else. Default: none. */
  headers?: Record<string, string>;
  /** The most pages to check. Default: 500. */
  maxPages?: number;
  /** The most requests to one origin at once. Default: 4. */
  concurrency?: number;
  /** Milliseconds for one request, with its whole body. Default: 15,000. */
  timeout?: number;
  /** How often a request is repeated after a failure that may pass. Default: 2. */
  retries?: number;
  /** Fetches what robots.txt forbids, and without its `Crawl-delay`. Default: false. */
  ignoreRobots?: boolean;
  /** When false, only the given URLs are checked. Default: true. */
  crawl?: boolean;
  /** Also loads each page in Chromium. Default: false. */
  render?: boolean;
  /** Asked before every request, redirect hops included. Default: every origin is allowed. */
  allowOrigin?: (origin: string) => boolean;
}

/** Checked options with their defaults. Header names are in lower case. */
export type CrawlSettings = Required<CrawlOptions>;

const DEFAULT_USER_AGENT = 'Mozilla/5.0 (compatible; Answerwright)';
/** A timer set for longer fires at once. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** Fills in the defaults. It throws a `UsageError` for a bad value. */
export function readCrawlOptions(options: CrawlOptions): CrawlSettings {
  const { userAgent = DEFAULT_USER_AGENT, allowOrigin = () => true } = options;
  if (!isHeader('user-agent', userAgent) || !userAgent.trim()) {
    throw new UsageError('userAgent: expected one line of text, such as GPTBot.');
  }
  if (typeof allowOrigin !== 'function') throw new UsageError('allowOrigin: expected a function.');
  return {
    userAgent: userAgent.trim(),
    headers: readHeaders(options.headers ?? {}),
    maxPages: wholeNumber('maxPages', options.maxPages ?? 500, 1),
    concurrency: wholeNumber('concurrency', options.concurrency ?? 4, 1, 100),
    timeout: wholeNumber('timeout', options.timeout ?? 15_000, 1, LONGEST_TIMEOUT),
    retries: wholeNumber('retries', options.retries ?? 2, 0, 10),
    ignoreRobots: flag('ignoreRobots', options.ignoreRobots ?? false),
    crawl: flag('crawl', options.crawl ?? true),
    render: flag('render', options.render ?? false),
    allowOrigin,
  };
}

function wholeNumber(name: string, value: number, least: number, most = Infinity): number {
  if ((Number.isInteger(value) || value === most) && value >= least && value <= most) return value;
  const range = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
  throw new UsageError(`${name}: expected a whole number ${range}, not ${String(value)}.`);
}

function flag(name: string, value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  throw new UsageError(`${name}: expected true or false.`);
}

function isHeader(name: string, value: unknown): boolean {
  if (typeof value !== 'string') return false;
  try {
    validateHeaderName(name);
    validateHeaderValue(name, value);
    return true;
  } catch {
    return false;
  }
}

/** An error quotes neither a value nor a malformed name, which may be a secret in the wrong place. */
function readHeaders(headers: Record<string, string>): Record<string, string> {
  if (typeof headers !== 'object' || Array.isArray(headers)) {
    throw new UsageError('headers: expected an object of names and values.');
  }
  return Object.fromEntries(
    Object.entries(headers).map(([name, value], index) => {
      if (!isHeader(name, '')) throw new UsageError(`headers: the name of header ${index + 1} is not valid.`);
      if (!isHeader(name, value))
        throw new UsageError(`headers: the value of ${name} must be one line of Latin-1 text.`);
      return [name.toLowerCase(), value];
    }),
  );
}

const BROWSER_PRODUCTS = /^(?:Mozilla|AppleWebKit|Gecko|Chrome|Firefox|Safari|Version|Mobile|Edg)$/i;

/** The name that a crawler goes by in robots.txt. Most put it after `compatible;` in a browser's header. */
export function productToken(userAgent: string): string {
  const first = /^[a-z_-]+/i.exec(userAgent)?.[0];
  if (first && !BROWSER_PRODUCTS.test(first)) return first;
  const compatible = /compatible; ?([a-z_-]+)/i.exec(userAgent)?.[1];
  const products = [...userAgent.matchAll(/[ (;]([a-z_-]+)\/\d/gi)].map((match) => match[1] ?? '');
  return compatible ?? products.find((name) => !BROWSER_PRODUCTS.test(name)) ?? first ?? userAgent;
}
