import fc from 'fast-check';
import { expect, test } from 'vitest';
import { damaged, placesOutside, repetitive, runs, soup } from '../../../../test-fixtures/fuzz.js';
import { parseHeaders } from './headers.js';
import { parseLlmsTxt } from './llms-txt.js';
import { parseRedirects } from './redirects.js';
import { parseRobots } from './robots.js';
import { parseSitemap } from './sitemap.js';

const SITE = 'https://tidewater.example';
const PATH = ['/', 'a', 'b', '*', '$', ':id', ':splat', '%', '%2F', '%E6', '?', '=', '#', '..', '\\', '__proto__'];
const url = soup(PATH, 8).map((path) => new URL(`${SITE}/${path}`));

function file(whole, pieces) {
  return fc.oneof(
    { weight: 25, arbitrary: soup(pieces) },
    { weight: 25, arbitrary: damaged(whole, pieces) },
    damaged(whole, pieces, repetitive(pieces, 10_000)),
  );
}

test('robots.txt gives a verdict, and its lines are inside it', () => {
  const whole = `User-agent: *\nDisallow: /a*b$\nAllow: /a\nCrawl-delay: 2\nSitemap: ${SITE}/sitemap.xml\n`;
  const pieces = [...PATH, '\nUser-agent:', '\nDisallow:', '\nAllow ', '\nCrawl-delay:', 'GPTBot', '1e999', '-1', ':'];
  const property = fc.property(file(whole, pieces), url, (text, { href }) => {
    const robots = parseRobots(text);
    expect(robots.isAllowed(href, 'GPTBot')).toBeTypeOf('boolean');
    expect(robots.crawlDelay('GPTBot') ?? 0).toSatisfy((delay) => Number.isFinite(delay) && delay >= 0);
    expect(placesOutside(text, robots.lines)).toEqual([]);
  });
  fc.assert(property, runs(1000));
});

test('_redirects gives a target and a status, or nothing', () => {
  const whole = `/a /b 301\n/a/:id q=:q /b/:id/:q 302!\n/b/* ${SITE}/:splat 200 # old\n/* /404.html 404\n`;
  const pieces = [...PATH, ' /', '\n/', ' 301', '!', SITE, ' Country=de'];
  const property = fc.property(file(whole, pieces), url, fc.boolean(), (text, asked, forcedOnly) => {
    const redirect = parseRedirects(text)(asked, forcedOnly);
    if (!redirect) return;
    expect(redirect.to).toMatch(/^(?:\/|https?:)/i);
    expect(redirect.status ?? 301).toBeLessThan(1000);
    expect(redirect.forced || !forcedOnly).toBe(true);
  });
  fc.assert(property, runs(1000));
});

test('_headers gives only headers that it names', () => {
  const whole = '/*\n  X-Robots-Tag: noindex\n/a/:id\n  ! X-Robots-Tag\n  Link: </a>; rel=canonical\n';
  const property = fc.property(file(whole, [...PATH, '\n/', '\n  Link', ':', '!', SITE]), url, (text, asked) => {
    const names = Object.keys(parseHeaders(text)(asked));
    expect(names.filter((name) => !text.toLowerCase().includes(name))).toEqual([]);
  });
  fc.assert(property, runs(1000));
});

test('a sitemap gives absolute URLs, and places inside it', () => {
  const entry = `<url><loc>${SITE}/a?b&amp;c</loc><lastmod>2026-03-01</lastmod></url>\n`;
  const whole = `<?xml version="1.0"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${entry}${entry}</urlset>`;
  const markup =
    '< > / " & &#0; <!-- --> <![CDATA[ ]]> <!DOCTYPE <url> </url> <loc> </loc> <rss> <feed> <item> <link> x:';
  const property = fc.property(file(whole, [...markup.split(' '), SITE, entry]), (text) => {
    const { entries, problems } = parseSitemap(text);
    expect(entries.filter(({ url }) => !URL.canParse(url))).toEqual([]);
    expect(placesOutside(text, [...entries, ...problems])).toEqual([]);
  });
  fc.assert(property, runs(1000));
});

test('llms.txt gives places inside it', () => {
  const whole = `# Tidewater\n\n> Tides.\n\n## Docs\n\n- [Pricing](${SITE}/a(b).md): Plans\n- API: ${SITE}/api\n`;
  const pieces = ['# ', '\n- ', '[', '](', '(', ')', '<', '>', '`', '\n```', '~~~', '\\', ': ', '.', 'a', SITE];
  const property = fc.property(file(whole, pieces), (text) => {
    const { links, problems } = parseLlmsTxt(text);
    expect(placesOutside(text, [...links, ...problems])).toEqual([]);
  });
  fc.assert(property, runs(1000));
});
