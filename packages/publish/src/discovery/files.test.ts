import {
  atomFeed,
  fragments,
  llmsFullTxt,
  llmsTxt,
  robotsRules,
  robotsTxt,
  rssFeed,
  sitePage,
} from '@answerwright/publish';
import { describe, expect, test } from 'vitest';

const site = 'https://tidewater.example/';
const identity = { site, title: 'Tidewater', description: 'Tide\nforecasts.' };
const pages = Object.entries({
  '': '# Home\n\nTidewater predicts the tide.',
  'blog/': '# Logbook',
  'blog/a(1)': '---\ntitle: "A](x) <b>\\a"\ndescription: 1 < 2 & <i>\ndate: 2026-01-01\nupdated: 2026-03-01\n---\n',
  'blog/b': '---\ndate: 2026-02-01\nauthor: Crew\n---\n# Neaps\n\n## Größe\n\nNeap tides are small. Springs are not.',
  'blog/c': '---\ndate: 2026-02-02\ndraft: true\n---\n# Draft\n\nNot yet.',
}).map(([path, text]) => sitePage(text, { url: site + path }));

test('llms.txt lists pages by folder, and titles stay text', () => {
  expect(llmsTxt(pages, identity)).toBe(`# Tidewater

> Tide forecasts.

## Pages

- [Home](${site}): Tidewater predicts the tide.

## Logbook

- [Logbook](${site}blog/)
- [A\\](x) \\<b>](${site}blog/a%281%29): 1 < 2 & \\<i>
- [Neaps](${site}blog/b): Neap tides are small.
`);
});

test('llms.txt names a folder by its index.html, and a note is the page’s own opening sentence', () => {
  const docs = Object.entries({
    'docs/a.html': '# Tides\n\nSource: tides.py\n\nTides follow the moon.',
    'docs/index.html': '# Manual\n\n- Tides\n\n## Credits\n\nThe crew wrote this manual.',
  }).map(([path, text]) => sitePage(text, { url: site + path }));
  expect(llmsTxt(docs, identity).split('## ')[1]).toBe(
    `Manual\n\n- [Tides](${site}docs/a.html): Tides follow the moon.\n- [Manual](${site}docs/index.html)\n`,
  );
});

test('llms-full.txt has each page under its title and URL', () => {
  expect(llmsFullTxt(pages, identity).split('\n# ').slice(1)).toEqual([
    `Home\n\nSource: <${site}>\n\nTidewater predicts the tide.\n`,
    `Neaps\n\nSource: <${site}blog/b>\nUpdated: 2026-02-01\n\n## Größe\n\nNeap tides are small. Springs are not.\n`,
  ]);
});

test('feeds hold dated pages, newest first, as text', () => {
  const [rss, atom] = [rssFeed(pages, identity), atomFeed(pages, identity)];
  expect(rss.match(/(?<=<guid>)[^<]+/g)).toEqual([`${site}blog/b`, `${site}blog/a(1)`]);
  expect(rss).toContain('<title>A](x) &lt;b&gt;</title>');
  expect(rss).toContain('<description>1 &amp;lt; 2 &amp;amp; &amp;lt;i&amp;gt;</description>');
  expect(rss).toContain('<lastBuildDate>Sun, 01 Mar 2026 00:00:00 GMT</lastBuildDate>');
  expect(atom).toContain('<summary>1 &lt; 2 &amp; &lt;i&gt;</summary>');
  expect(atom.match(/(?<=<updated>)[\d-]+/g)).toEqual(['2026-03-01', '2026-02-01', '2026-03-01']);
  expect(atomFeed(pages, { ...identity, limit: 1 }).match(/<entry>/g)).toHaveLength(1);
  expect(rssFeed([], { site, title: 'a\0\uFFFF\uD800b🌊' })).toContain('<title>ab🌊</title>');
});

test('a fragment has a deep link', () => {
  expect(fragments(pages).fragments.at(-1)).toMatchObject({
    url: `${site}blog/b#gr%C3%B6%C3%9Fe`,
    title: 'Größe',
    anchor: 'größe',
    page: { url: `${site}blog/b`, title: 'Neaps' },
    summary: 'Neap tides are small.',
    text: 'Neap tides are small. Springs are not.',
    published: '2026-02-01',
  });
});

test('the order of pages changes nothing', () => {
  for (const write of [llmsTxt, llmsFullTxt, rssFeed, atomFeed, fragments])
    expect(write(pages.toReversed(), identity)).toEqual(write(pages, identity));
});

describe('robots.txt', () => {
  test('lets all in by default', () => {
    expect(robotsTxt({ sitemap: `${site}sitemap.xml` })).toBe(
      `User-agent: *\nAllow: /\n\nSitemap: ${site}sitemap.xml\n`,
    );
  });

  test('blocks by purpose, with exceptions', () => {
    const [open, closed] = robotsRules({ training: 'block', crawlers: { ccbot: 'allow' }, disallow: ['/a b#ü'] }).rules;
    expect(open).toEqual({ userAgent: ['*'], disallow: ['/a%20b%23%C3%BC'] });
    expect(closed).toEqual({ userAgent: expect.arrayContaining(['GPTBot', 'Google-Extended']), disallow: ['/'] });
    expect(closed.userAgent.join()).not.toMatch(/CCBot|Googlebot|OAI-SearchBot/);
  });

  test('names a crawler that would follow Googlebot’s group', () => {
    expect(robotsRules({ crawlers: { Googlebot: 'block' } }).rules[0].userAgent).toContain('Applebot');
  });

  test('repeats closed paths for the crawlers that it names', () => {
    expect(robotsRules({ others: 'block', disallow: ['/admin'] }).rules).toEqual([
      { userAgent: ['*'], disallow: ['/'] },
      { userAgent: expect.arrayContaining(['Googlebot']), disallow: ['/admin'] },
    ]);
  });

  test.each([
    [{ disallow: ['/a\nAllow: /'] }, 'robots.disallow[0]'],
    [{ crawlers: { 'a\nDisallow: /': 'block' } }, 'robots.crawlers'],
    [{ trainig: 'block' }, 'training'],
  ])('refuses %j', (policy, message) => {
    expect(() => robotsTxt(policy)).toThrow(message);
  });
});
