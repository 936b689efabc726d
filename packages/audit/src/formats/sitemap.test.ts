import { createSource } from '@answerwright/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../../test-fixtures/fuzz.js';
import { parseSitemap } from '../../dist/formats/sitemap.js';

const A = 'https://tidewater.example/a';
const NS = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"';
const urlset = (body, more = '') => `<urlset ${NS}${more}>\n${body}\n</urlset>\n`;
const url = (loc, rest = '') => `<url><loc>${loc}</loc>${rest}</url>`;

function read(text) {
  const source = createSource('', text, 'html');
  const covered = ({ start, end }) => source.text.slice(source.offsetAt(start), source.offsetAt(end));
  const { kind, entries, problems } = parseSitemap(text);
  return {
    kind,
    entries: entries.map((entry) => [entry.url, covered(entry)]),
    problems: problems.map((problem) => [problem.code, covered(problem)]),
  };
}

test('reads and places entries, whatever the line endings and escapes', () => {
  const body = `<!-- 🌊 & -->${url(`\r\n  ${A}?x=1&amp;y=2\r\n`)}\r${url(`<![CDATA[${A}/é]]>`)}`;
  expect(read(`\uFEFF<?xml version="1.0"?>\r\n${urlset(body)}`)).toEqual({
    kind: 'urlset',
    entries: [
      [`${A}?x=1&y=2`, `${A}?x=1&amp;y=2`],
      [`${A}/%C3%A9`, `<![CDATA[${A}/é]]>`],
    ],
    problems: [],
  });
});

test('takes alternates, but not images, from the extensions', () => {
  const body = `<url><i:image><i:loc>${A}.png</i:loc></i:image><i:loc>${A}.jpg</i:loc><loc>${A}</loc>
    <x:link rel="alternate" hreflang="de" href="${A}/de"/></url>`;
  const { entries } = parseSitemap(urlset(body, ' xmlns:i="urn:image" xmlns:x="http://www.w3.org/1999/xhtml"'));
  expect(entries).toMatchObject([{ url: A, alternates: [{ hreflang: 'de', url: `${A}/de` }] }]);
});

test.each([
  ['index', `<sitemapindex ${NS}><sitemap><loc>${A}</loc></sitemap></sitemapindex>`],
  ['urlset', `<s:urlset ${NS.replace('=', ':s=')}><s:url><s:loc>${A}</s:loc></s:url></s:urlset>`],
  ['text', `\n  ${A} \r\n\r\n`],
  ['feed', `<rss><channel><link>${A}/all</link><item><link>${A}</link></item><item/></channel></rss>`],
  ['feed', `<feed><entry><link rel="edit" href="${A}/edit"/><link href="${A}"/></entry></feed>`],
])('reads the kind %s', (kind, text) => {
  expect(read(text)).toEqual({ kind, entries: [[A, expect.stringContaining(A)]], problems: [] });
});

test.each([
  [urlset(url(`${A}?x=1&y=2`) + url(A)), 'xml', '&'],
  [urlset(`<url><loc>${A}</url>`), 'xml', '<loc>'],
  [`<urlset ${NS}>${url(A)}\n`, 'xml', '>'],
  [`<!DOCTYPE urlset [<!ENTITY home "${A}">]>${urlset(url('&home;'))}`, 'xml', '&home;'],
  [urlset('<a>'.repeat(50_000)), 'xml', '>'],
  [`\n<?xml version="1.0"?>${urlset(url(A))}`, 'leadingSpace', '\n'],
  ['<!DOCTYPE html><title>Home</title>', 'html', ''],
  ['<pages><page/></pages>', 'format', '<pages>'],
  ['Not found', 'format', 'Not found'],
  [`<urlset>${url(A)}</urlset>`, 'namespace', '<urlset>'],
  [`<urlset ${NS}/>`, 'empty', `<urlset ${NS}/>`],
  [' \n', 'empty', ''],
  [urlset('<url></url>'), 'noUrl', '<url>'],
  [urlset('<url><loc/></url>'), 'noUrl', '<loc/>'],
  [urlset(url('/a')), 'badUrl', '/a'],
  [`${A}\ntidewater.example/b`, 'badUrl', 'tidewater.example/b'],
])('problem %#', (text, code, covered) => {
  expect(read(text).problems).toEqual([[code, covered]]);
});

test('judges dates', () => {
  const good = ['2026', '2026-03', '2024-02-29', '2026-03-01T09:30+01:00', '2026-03-01T09:30:00.123Z'];
  const bad = ['2026-02-29', '2026-13-01', '2026-3-1', '2026-03-01T09:30:00', '2026-03-01 09:30:00Z', 'Invalid Date'];
  const text = urlset([...good, ...bad].map((date) => url(A, `<lastmod>${date}</lastmod>`)).join(''));
  expect(read(text).problems).toEqual(bad.map((date) => ['badDate', date]));
});

test('knows the limits', () => {
  const codes = (text) => parseSitemap(text).problems.map(({ code, start }) => [code, start.line]);
  expect(codes(`${A}\n`.repeat(50_000))).toEqual([]);
  expect(codes(`${A}\n`.repeat(50_002))).toEqual([['tooMany', 50_001]]);
  expect(codes(`${A.padEnd(2047, 'a')}\n${A.padEnd(2048, 'a')}`)).toEqual([['longUrl', 2]]);
  expect(codes(A + ' '.repeat(52_428_800))).toEqual([['tooLarge', 1]]);
});

test('never throws on a damaged file, and stays inside it', () => {
  const whole = urlset(url(`${A}?a&amp;b`, '<lastmod>2026-03-01</lastmod>') + url(`<![CDATA[${A}]]>`));
  const insert = fc.string({ unit: fc.constantFrom('<', '>', '&', ';', '/', ':', '"', '\r', '\0', '🌊', '<!--') });
  fc.assert(
    fc.property(fc.nat(whole.length), fc.nat(40), insert, (at, cut, added) => {
      const text = whole.slice(0, at) + added + whole.slice(at + cut);
      const source = createSource('', text, 'html');
      const { entries, problems } = parseSitemap(text);
      for (const { start, end } of [...entries, ...problems]) {
        expect(source.positionAt(source.offsetAt(end))).toEqual(end);
        expect(source.offsetAt(start)).toBeLessThanOrEqual(source.offsetAt(end));
      }
    }),
    runs(2000),
  );
});
