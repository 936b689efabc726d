import { z } from 'zod';

/** What `answerwright generate` can write. */
export const GENERATED = [
  'sitemap',
  'robots',
  'llms',
  'llms-full',
  'rss',
  'atom',
  'fragments',
  'brand-facts',
  'graph',
  'changes',
] as const;

/** A file of `answerwright generate`, or a set that belongs together. */
export type Generated = (typeof GENERATED)[number];

type Stance = 'allow' | 'block';

/** Which crawlers robots.txt lets in. Each stance is `allow` by default. */
export interface RobotsPolicy {
  /** Crawlers that gather text to train models. */
  training?: Stance;
  /** Crawlers that fill the index of a search engine or an assistant. */
  search?: Stance;
  /** Crawlers that fetch a page for one user's question. */
  user?: Stance;
  /** Every crawler that is neither known nor named. */
  others?: Stance;
  /** By token, over the stance on its purpose. */
  crawlers?: Record<string, Stance>;
  /** Paths that are closed to all, from the root of the host. */
  disallow?: readonly string[];
  /** Exceptions to `disallow`. */
  allow?: readonly string[];
}

/** The settings of `answerwright generate`. */
export interface GenerateConfig {
  /** The default is all that the site and the record have content for. */
  files?: readonly Generated[];
  /** The site's name in llms.txt and feeds. The default is the brand's, else the home page's title. */
  title?: string;
  description?: string;
  robots?: RobotsPolicy;
  /** `path` keeps feeds to one folder of the site, such as `blog`. The default `limit` is 50. */
  feed?: { path?: string; limit?: number };
}

const stance = z.enum(['allow', 'block']);
const paths = z.array(z.string().regex(/^[/*][^\p{Cc}\p{Cs}]*$/u, 'expected a path on one line, such as /drafts/'));

export const robotsPolicySchema = z
  .strictObject({
    training: stance,
    search: stance,
    user: stance,
    others: stance,
    crawlers: z
      .record(z.string(), stance)
      .refine(
        (named) => Object.keys(named).every((token) => /^[\w.-]+$/.test(token)),
        'expected tokens such as GPTBot',
      ),
    disallow: paths,
    allow: paths,
  })
  .partial();

export const generateSchema = z
  .strictObject({
    files: z.array(z.enum(GENERATED)).min(1),
    title: z.string().trim().min(1),
    description: z.string(),
    robots: robotsPolicySchema,
    feed: z.strictObject({ path: z.string(), limit: z.int().positive() }).partial(),
  })
  .partial();
