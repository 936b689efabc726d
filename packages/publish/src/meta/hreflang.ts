import { UsageError } from '@answerwright/core';
import { compareText, isHreflang } from '@answerwright/core/internal';
import { pageUrl } from './addresses.js';
import type { CheckedPage, CheckedSite } from './definition.js';

const DEFAULT = 'x-default';

/** The usual spelling of a code that search engines read: ISO 639-1, then any script, then any country. */
function spell(written: string): string {
  if (written.toLowerCase() === DEFAULT) return DEFAULT;
  const tag = written.replaceAll('_', '-');
  if (tag.toLowerCase() === DEFAULT || !isHreflang(tag))
    throw new UsageError(`alternates: “${written}” is no hreflang code; write it as de, en-GB or zh-Hant.`);
  const [language, ...rest] = tag.toLowerCase().split('-');
  const cased = (part: string): string =>
    part.length === 2 ? part.toUpperCase() : part.charAt(0).toUpperCase() + part.slice(1);
  return [language, ...rest.map(cased)].join('-');
}

/** The whole set of a page's versions. Every version of a page gets the same set, in the same order. */
export function versionsOf(site: CheckedSite, page: CheckedPage, url: string | undefined): Record<string, string> {
  const versions = new Map<string, string>();
  for (const [code, path] of Object.entries(page.alternates))
    versions.set(spell(code), pageUrl(site, `alternates.${code}`, path));
  if (versions.size === 0) return {};
  if (!url) throw new UsageError('path: is required for a page with alternates.');

  if (![...versions].some(([code, target]) => code !== DEFAULT && target === url)) {
    const language = page.language ?? site.language;
    const own = language && spell(language);
    if (!own) throw new UsageError('language: is required for a page whose alternates leave it out.');
    if (versions.has(own))
      throw new UsageError(
        `alternates.${own}: names ${versions.get(own)}, but this page, ${url}, is in ${own} too. Give its language.`,
      );
    versions.set(own, url);
  }
  const sorted = [...versions].filter(([code]) => code !== DEFAULT).sort(([a], [b]) => compareText(a, b));
  const home = site.language?.toLowerCase() ?? '';
  const [, fallback = url] =
    sorted.find(([code]) => code.toLowerCase() === home) ??
    sorted.find(([code]) => code.slice(0, 2) === home.split('-', 1)[0]) ??
    sorted[0] ??
    [];
  return { ...Object.fromEntries(sorted), [DEFAULT]: versions.get(DEFAULT) ?? fallback };
}
