import { imageUrl, pageUrl } from './addresses.js';
import type { CheckedPage, CheckedSite } from './definition.js';
import { versionsOf } from './hreflang.js';

/** Every value of a page's tags, decided once for all output forms. */
export interface Resolved {
  /** With the site's template. */
  fullTitle: string;
  title: string;
  description: string;
  origin: string;
  url: string | undefined;
  robots: string;
  versions: Record<string, string>;
  siteName: string;
  locale: string | undefined;
  authors: string[];
  article: { publishedTime?: string; modifiedTime?: string } | undefined;
  image: CheckedPage['image'];
  card: 'summary' | 'summary_large_image';
  handle: string | undefined;
}

/** X crops a large card to 2:1, which would cut a squarer image badly. */
const LEAST_WIDE_RATIO = 1.5;

/** A title that has the template's text already does not get it again, nor does the site's own name. */
function titlesOf(site: CheckedSite, written: string): Pick<Resolved, 'title' | 'fullTitle'> {
  const [before = '', after = ''] = site.titleTemplate.split('%s');
  const inner = written.slice(before.length, written.length - after.length);
  const title = inner && before + inner + after === written ? inner : written;
  return { title, fullTitle: title === site.name ? title : before + title + after };
}

/** A page's value of a rule replaces the site's, and a ban beats its opposite. */
function robotsOf(site: CheckedSite, page: CheckedPage): string {
  const rules = new Map<string, string>();
  for (const rule of ['index', 'follow', ...site.robots, ...page.robots]) {
    const name = rule.replace(/:.*/, '').trimEnd().toLowerCase();
    if (name === 'none') rules.set('index', 'noindex').set('follow', 'nofollow');
    else if (name === 'noindex' || name === 'nofollow') rules.set(name.slice(2), name);
    else if (name !== 'all' && rules.get(name) !== `no${name}`) rules.set(name, rule);
  }
  return [...rules.values()].join(', ');
}

/** Open Graph writes a locale as `en_GB`, and has no form for a language alone. */
function localeOf(tag = ''): string | undefined {
  const [, language, region] = /^([a-z]{2,3})(?:-[a-z]{4})?-([a-z]{2})$/i.exec(tag) ?? [];
  return language && region && `${language.toLowerCase()}_${region.toUpperCase()}`;
}

export function resolve(site: CheckedSite, page: CheckedPage): Resolved {
  const own = page.path && pageUrl(site, 'path', page.path);
  const url = page.canonical ? pageUrl(site, 'canonical', page.canonical) : own;
  const given = page.image ?? site.image;
  const image = given && { ...given, url: imageUrl(site, given.url, page.image && own) };
  const narrow = image?.width && image.height && image.width / image.height < LEAST_WIDE_RATIO;
  const isArticle = page.type ? page.type === 'article' : page.published !== undefined;
  return {
    ...titlesOf(site, page.title),
    description: page.description,
    origin: new URL(site.url).origin,
    url,
    robots: robotsOf(site, page),
    versions: versionsOf(site, page, url),
    siteName: site.name,
    locale: localeOf(page.language ?? site.language),
    authors: [...new Set(page.authors)],
    article: isArticle ? { publishedTime: page.published, modifiedTime: page.updated } : undefined,
    image,
    card: image && !narrow ? 'summary_large_image' : 'summary',
    handle: site.x,
  };
}
