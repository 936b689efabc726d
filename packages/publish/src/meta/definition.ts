import { z } from 'zod';

/** An image for link previews. Its URL may be a path. */
export type MetaImage = string | { url: string; alt?: string; width?: number; height?: number };

/** A rule of the robots meta tag. */
export type RobotsRule =
  | `${'no' | ''}${'index' | 'follow'}`
  | `no${'ne' | 'snippet' | 'archive' | 'cache' | 'imageindex' | 'translate'}`
  | `max-${'snippet' | 'video-preview'}:${number}`
  | `max-image-preview:${'none' | 'standard' | 'large'}`
  | `unavailable_after: ${string}`
  | 'indexifembedded';

/** What all pages of a site share. */
export interface SiteDefinition {
  /** The public URL, with any base path. */
  url: string | URL;
  name: string;
  /** The form of `<title>`, with `%s` for the page's title, as in `%s | Tidewater`. */
  titleTemplate?: string;
  /** The language of pages that give none, such as `en-GB`. */
  language?: string;
  /** The image of pages that give none. */
  image?: MetaImage;
  /** The site's handle on X. */
  x?: string;
  /** Rules for every page. A page cannot lift a `noindex` or `nofollow` given here. */
  robots?: readonly RobotsRule[];
  /** Adds or removes the last slash of page URLs. By default they stay as written. */
  trailingSlash?: boolean;
}

/** What one page says of itself. */
export interface PageDefinition {
  title: string;
  description: string;
  /** The page's path below the site's URL, or its full URL. Without it there is no canonical. */
  path?: string | URL;
  /** The original, when this page is a copy. */
  canonical?: string | URL;
  image?: MetaImage;
  /** The default is `article` for a page with a `published` date, otherwise `website`. */
  type?: 'website' | 'article';
  published?: Date | string;
  updated?: Date | string;
  authors?: readonly string[];
  language?: string;
  /** The path or URL of each translation, by language. The page itself and `x-default` are added. */
  alternates?: Readonly<Record<string, string | URL>>;
  robots?: readonly RobotsRule[];
}

const text = z
  .string({ error: ({ input }) => (input === undefined ? 'is required.' : 'must be text.') })
  .transform((value) => value.replace(/[ \p{Cc}]+/gu, ' ').trim())
  .refine(Boolean, 'must not be empty.');

const address = z.preprocess((value) => (value instanceof URL ? value.href : value), text);

const pixels = z.int().positive().optional();

const image = z.preprocess(
  (value) => (typeof value === 'string' ? { url: value } : value),
  z.object({
    url: address.refine((url) => !isSvg(url), 'link previews cannot show SVG; use PNG or JPEG.'),
    alt: z.preprocess((value) => value || undefined, text.optional()),
    width: pixels,
    height: pixels,
  }),
);

const language = text
  .transform((tag) => tag.replaceAll('_', '-'))
  .refine((tag) => /^[a-z]{2,3}(?:-[a-z\d]{1,8})*$/i.test(tag), 'must be a language tag such as en or pt-BR.');

const date = z.preprocess(
  (value) => (value instanceof Date && !Number.isNaN(value.getTime()) ? value.toISOString() : value),
  z.union([z.iso.date(), z.iso.datetime({ offset: true, local: true })], 'must be a Date, or written as 2026-03-01.'),
);

const robots = z.array(text, 'must be a list such as ["noindex"].').default([]);

export const isSvg = (url: string): boolean => /\.svgz?(?:[?#]|$)/i.test(url);

export const siteSchema = z.strictObject({
  url: address.refine(
    (url) => /^https?:\/\/[^?#]+$/i.test(url) && URL.canParse(url),
    'must be a full URL such as https://tidewater.example, with no query or fragment.',
  ),
  name: text,
  titleTemplate: text.refine((form) => form.split('%s').length === 2, 'must hold %s once.').default('%s'),
  language: language.optional(),
  image: image.optional(),
  x: text
    .refine((handle) => /^@?\w{1,15}$/.test(handle), 'must be a handle such as @tidewater.')
    .transform((handle) => handle.replace(/^@?/, '@'))
    .optional(),
  robots,
  trailingSlash: z.boolean().optional(),
});

/** Other keys are let through, so that a whole front matter can be passed. */
export const pageSchema = z.object({
  title: text,
  description: text,
  path: z.preprocess((value) => (value === '' ? '/' : value), address.optional()),
  canonical: address.optional(),
  image: image.optional(),
  type: z.enum(['website', 'article']).optional(),
  published: date.optional(),
  updated: date.optional(),
  authors: z.array(text).default([]),
  language: language.optional(),
  alternates: z.record(z.string(), address).default({}),
  robots,
});

export type CheckedSite = z.output<typeof siteSchema>;
export type CheckedPage = z.output<typeof pageSchema>;
