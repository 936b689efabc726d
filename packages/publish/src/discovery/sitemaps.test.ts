import { sitemapEntries, sitemaps } from '@answerwright/publish';
import { expect, test } from 'vitest';

const site = 'https://tidewater.example/';
const locs = (text) => Array.from(text.matchAll(/<loc>(.*?)<\/loc>/g), ([, url]) => url);
const numbered = (length, tail = '') => Array.from({ length }, (_, index) => ({ url: `${site}${index}${tail}` }));

test('splits 120,000 URLs under an index, each listed once', () => {
  const pages = numbered(120_000);
  const [index, ...parts] = sitemaps(pages, { site });
  expect(index.name).toBe('sitemap.xml');
  expect(locs(index.text)).toEqual(parts.map(({ name }) => site + name));
  expect(parts.map(({ text }) => locs(text).length)).toEqual([50_000, 50_000, 20_000]);
  expect(parts.flatMap(({ text }) => locs(text)).join()).toBe(
    pages
      .map(({ url }) => url)
      .sort()
      .join(),
  );
}, 60_000);

test('needs no index for 50,000', () => {
  expect(sitemaps(numbered(50_000), { site }).map(({ name }) => name)).toEqual(['sitemap.xml']);
}, 60_000);

test('splits at 50 MiB', () => {
  const [, first, ...rest] = sitemaps(numbered(27_000, 'x'.repeat(1990)), { site });
  expect(rest).toHaveLength(1);
  expect(Buffer.byteLength(first.text)).toBeLessThanOrEqual(52_428_800);
  expect(Buffer.byteLength(first.text)).toBeGreaterThan(52_428_800 - 2100);
}, 60_000);

test('lists indexable pages with the dates and translations that they state', () => {
  const alternates = ['en', 'de', 'fr'].map((hreflang) => ({ hreflang, url: site + hreflang }));
  const pages = [
    { url: `${site}fr`, indexable: false },
    { url: `${site}en`, alternates, published: '2026-01-01', updated: '2026-02-01' },
    { url: `${site}ü?a=1&b=2#top` },
    { url: `${site}en` },
  ];
  expect(sitemapEntries(pages)).toEqual([
    { url: `${site}%C3%BC?a=1&b=2` },
    { url: `${site}en`, lastModified: '2026-02-01', alternates: { languages: { en: `${site}en`, de: `${site}de` } } },
  ]);
  const [{ text }] = sitemaps(pages, { site });
  expect(text).toContain(`<url><loc>${site}%C3%BC?a=1&amp;b=2</loc></url>`);
  expect(text).toContain(`<lastmod>2026-02-01</lastmod><xhtml:link rel="alternate" hreflang="en" href="${site}en"/>`);
});

test('writes no file for no page', () => {
  expect(sitemaps([], { site })).toEqual([]);
});

test.each([
  [{ url: 'https://harborline.example/' }, 'cannot be in a sitemap of'],
  [{ url: '/pricing' }, 'is not an absolute URL'],
  [{ url: site + 'x'.repeat(2048) }, 'too long'],
  [{ url: site, updated: '2026-02-31' }, '“2026-02-31” is not a date'],
])('refuses a bad page, case %#', (page, message) => {
  expect(() => sitemaps([page], { site })).toThrow(message);
});
