import { CRAWLERS } from '@answerwright/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../../test-fixtures/fuzz.js';
import { mayFetch, parseRobots } from '../../dist/formats/robots.js';

const allows = (rules, url) => parseRobots(`User-agent: *\n${rules}`).isAllowed(url, 'GPTBot');

test.each([
  ['Disallow: /docs\nAllow: /docs/open', '/docs/open/a', true],
  ['Disallow: /docs\nAllow: /docs', '/docs', true],
  ['Disallow: /*.pdf$', '/a.pdf.pdf', false],
  ['Disallow: /*.pdf$', '/a.pdf?page=2', true],
  ['Disallow: /*.pdf$', 'https://tidewater.example/a.pdf#page=2', false],
  ['Disallow: /ab*b$', '/ab', true],
  ['Disallow: /$', 'https://tidewater.example', false],
  ['Disallow: /?q=', 'https://tidewater.example?q=tide', false],
  ['Disallow: /marée', '/mar%c3%a9e', false],
  ['Disallow: /mar%c3%a9e', '/marée', false],
  ['Disallow: /', '/robots.txt', true],
  ['Dissallow: /a # old', '/a', false],
])('%j for %s', (rules, url, allowed) => {
  expect(allows(rules, url)).toBe(allowed);
});

test('matches whole tokens, digits included', () => {
  const robots = parseRobots('User-agent: AI2Bot\nUser-agent: Googlebot/2.1\nDisallow: /');
  const agents = ['ai2bot', 'Googlebot', 'Googlebot-News', 'constructor'];
  expect(agents.map((agent) => robots.isAllowed('/', agent))).toEqual([false, false, true, true]);
});

test('gives a delay to the agents above it, and lists sitemaps', () => {
  const robots = parseRobots(
    'User-agent: bingbot\nCrawl-delay: 10\nUser-agent: *\nCrawl-delay: 0.5\nDisallow: /a\n' +
      'User-agent: GPTBot\nCrawl-delay: soon\nSitemap: https://tidewater.example/s.xml # all\nSitemap:',
  );
  expect(['bingbot', 'CCBot', 'GPTBot'].map((agent) => robots.crawlDelay(agent))).toEqual([10, 0.5, undefined]);
  expect(robots.sitemaps).toEqual(['https://tidewater.example/s.xml']);
});

test('places the deciding line', () => {
  const robots = parseRobots('\uFEFFUser-agent: *\r\n  Disallow: /a  # why\r\n');
  expect(robots.decidingLine('/a', 'GPTBot')).toMatchObject({
    text: 'Disallow: /a',
    start: { line: 2, column: 3 },
    end: { line: 2, column: 15 },
  });
});

test('ignores what lies past 500 KiB, counted in bytes', () => {
  const text = `User-agent: *\nDisallow: /a\n${'# ééééé\n'.repeat(40_000)}Disallow: /b`;
  for (const robots of [parseRobots(text), parseRobots(Buffer.from(text))])
    expect([robots.isAllowed('/a', 'x'), robots.isAllowed('/b', 'x')]).toEqual([false, true]);
});

test('answers for a pattern of thousands of wildcards', () => {
  expect(allows(`Disallow: /${'*a'.repeat(5000)}b`, `/${'a'.repeat(20_000)}`)).toBe(true);
});

test('uses a fallback only for a crawler that is not named', () => {
  const apple = CRAWLERS.find(({ token }) => token === 'Applebot');
  const google = 'User-agent: Googlebot\nDisallow: /\nUser-agent: *\nAllow: /\n';
  expect(mayFetch(parseRobots(google), apple, '/')).toBe(false);
  expect(mayFetch(parseRobots(`${google}User-agent: Applebot\nDisallow:`), apple, '/')).toBe(true);
});

test('matches as the equivalent regular expression does', () => {
  const path = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 8 }).map((rest) => `/${rest}`);
  fc.assert(
    fc.property(path('a', 'b', '*'), fc.constantFrom('', '$'), path('a', 'b'), (pattern, pin, url) => {
      const expected = new RegExp(`^${pattern.replaceAll('*', '.*')}${pin}`).test(url);
      expect(allows(`Disallow: ${pattern}${pin}`, url)).toBe(!expected);
    }),
    runs(3000),
  );
});

test('never throws, and every line is where it says', () => {
  const pieces = ['User-agent:', 'Disallow', 'Allow:', ':', ' ', '*', '/', '$', '#', '%', '\n', '\r', '🌊', '\uD800'];
  const file = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 60, size: 'max' });
  fc.assert(
    fc.property(file, fc.uint8Array(), file, (text, bytes, url) => {
      const robots = parseRobots(text);
      for (const each of [robots, parseRobots(bytes)]) expect(each.isAllowed(url, 'x')).toBeTypeOf('boolean');
      const rows = text.split(/\r\n?|\n/);
      for (const { start, end, text: written } of robots.lines)
        expect(rows[start.line - 1].slice(start.column - 1, end.column - 1)).toBe(written);
    }),
    runs(1000),
  );
});
