import { UsageError } from '@answerwright/core';
import { compareText } from '@answerwright/core/internal';
import { pageUrl } from './addresses.js';
import type { CheckedPage, CheckedSite } from './definition.js';

const DEFAULT = 'x-default';

/** The usual spelling of a code that search engines read: ISO 639-1, then any script, then any country. */
function spell(written: string): string {
  if (written.toLowerCase() === DEFAULT) return DEFAULT;
  const [, language = '', script, region] = /^([a-z]{2})(?:[-_]([a-z]{4}))?(?:[-_]([a-z]{2}))?$/i.exec(written) ?? [];
  const titled = script && script.charAt(0).toUpperCase() + script.slice(1).toLowerCase();
  const country = region?.toUpperCase();
  const knows = (type: 'language' | 'script' | 'region', code: string | undefined): boolean =>
    !code || new Intl.DisplayNames('en', { type, fallback: 'none' }).of(code) !== undefined;
  // `Intl.Locale` replaces UK and former countries; it keeps the groups of countries.
  const isCountry =
    !country || (new Intl.Locale(`und-${country}`).region === country && !/^(?:E[UZ]|UN|QO|X[AB]|ZZ)$/.test(country));
  if (!language || !knows('language', language) || !knows('script', titled) || !knows('region', country) || !isCountry)
    throw new UsageError(`alternates: “${written}” is no hreflang code; write it as de, en-GB or zh-Hant.`);
  return [language.toLowerCase(), titled, country].filter(Boolean).join('-');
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
