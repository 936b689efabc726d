import { expect, test } from 'vitest';
import { auditFiles, page, SITE } from '../../../../../test-fixtures/site.js';

const rule = 'sitemap-mismatch';
const NOINDEX = page('Hidden', '<meta name="robots" content="noindex">');
const COPY = page('Copy', `<link rel="canonical" href="${SITE}/">`);
const STUB = page('', '<meta http-equiv="refresh" content="0; url=/">');

async function check(paths, files = {}, options = {}) {
  const urls = ['/', ...paths].map((path) => `<url><loc>${SITE}${path}</loc></url>\n`).join('');
  const sitemap = `<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${urls}</urlset>`;
  const settings = { only: [rule], rules: { [rule]: ['warning', options] } };
  return (await auditFiles({ 'index.html': page('Home'), 'sitemap.xml': sitemap, ...files }, settings)).findings;
}

test.each([
  ['/a/', {}, 'does not exist'],
  ['/a/', { _redirects: '/a/ / 301' }, `redirects to ${SITE}/`],
  ['/a/', { 'a/index.html': STUB }, `redirects to ${SITE}/`],
  ['/a/', { 'a/index.html': page('A'), 'robots.txt': 'User-agent: *\nDisallow: /a' }, '“Disallow: /a”'],
  ['/a/', { 'a/index.html': NOINDEX }, 'noindex'],
  ['/a/', { 'a/index.html': COPY }, `canonical is ${SITE}/`],
  ['/404.html', { '404.html': page('Not found') }, 'error page'],
])('listed page %#', async (path, files, words) => {
  const target = SITE + path;
  expect(await check([path], files)).toMatchObject([
    { rule, file: 'sitemap.xml', text: target, message: expect.stringContaining(words), data: { target } },
  ]);
});

test('a few missing pages are a finding each, and many are one', async () => {
  expect(await check(['/a', '/b'])).toHaveLength(2);
  const many = await check(['/a', '/b', '/c', '/d', '/e', '/f']);
  expect(many.map(({ related }) => related.length)).toEqual([5]);
});

test('omitted pages are one finding, at the page', async () => {
  const files = { 'a/index.html': page('A', '<title>Tides</title>'), 'b/index.html': page('B') };
  expect(await check([], files)).toMatchObject([
    {
      file: 'a/index.html',
      text: expect.stringContaining('Tides'),
      related: [{ file: 'b/index.html' }],
      data: { target: `${SITE}/a/` },
    },
  ]);
  expect(await check([], files, { omitted: false })).toEqual([]);
});

test('misses no page that should not be listed, or is listed by another spelling', async () => {
  const files = {
    'hidden.html': NOINDEX,
    'copy.html': COPY,
    'old.html': STUB,
    '404.html': page('Not found'),
    'blog/page/2/index.html': page('Older posts'),
    'marée.html': page('Tide'),
    'guide.pdf': '%PDF',
  };
  expect(await check(['/marée', '/guide.pdf'], files)).toEqual([]);
});

test.each([
  { 'sitemap.xml': `<urlset><url><loc>${SITE}/</loc></url><url>` },
  { 'sitemap.xml': `<rss><channel><item><link>${SITE}/</link></item></channel></rss>` },
  { 'robots.txt': `Sitemap: ${SITE}/sitemap.xml\nSitemap: ${SITE}/gone.xml` },
  { 'robots.txt': `Sitemap: ${SITE}/sitemap.xml\nSitemap: https://cdn.example/more.xml` },
])('claims no omission when the list may be longer: %#', async (files) => {
  expect(await check([], { 'a.html': page('A'), ...files })).toEqual([]);
});
