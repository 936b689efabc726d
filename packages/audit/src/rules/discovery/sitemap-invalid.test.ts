import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { auditFiles, page, SITE } from '../../../../../test-fixtures/site.js';

const rule = 'sitemap-invalid';
const NS = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"';
const urlset = (...urls) => `<urlset ${NS}>\n${urls.map((url) => `<url><loc>${url}</loc></url>\n`).join('')}</urlset>`;
const check = async (files) => (await auditFiles({ 'index.html': page('Home'), ...files }, { only: [rule] })).findings;

test.each([
  [urlset(`${SITE}/?a=1&b=2`), 'error', '&', 'not written as “&amp;”'],
  [urlset('/', '/docs/'), 'error', '/', 'not a full URL'],
  [urlset(SITE).replace('</loc>', '</loc><lastmod>1 May</lastmod>'), 'error', '1 May', 'not a valid date'],
  [urlset('http://localhost:1313/', 'http://localhost:1313/a'), 'error', 'http://localhost:1313/', 'machine'],
  [urlset(SITE, 'http://tidewater.example/a'), 'warning', 'http://tidewater.example/a', 'another scheme or host'],
  [urlset(), 'warning', `<urlset ${NS}>`, 'lists nothing'],
])('finding %#', async (sitemap, severity, text, words) => {
  expect(await check({ 'sitemap.xml': sitemap })).toMatchObject([
    { rule, severity, file: 'sitemap.xml', text, message: expect.stringContaining(words) },
  ]);
});

test('folds a fault that repeats', async () => {
  const [finding] = await check({ 'sitemap.xml': urlset('/a', '/b', '/c') });
  expect(finding.related.map(({ start }) => start.line)).toEqual([3, 4]);
});

test('reports a missing sitemap where it is named', async () => {
  const findings = await check({
    'robots.txt': `Sitemap: ${SITE}/all.xml\nSitemap: ${SITE}/old.xml`,
    'all.xml': `<sitemapindex ${NS}><sitemap><loc>${SITE}/blog.xml</loc></sitemap></sitemapindex>`,
  });
  expect(findings).toMatchObject([
    { file: 'all.xml', text: `${SITE}/blog.xml`, data: { target: `${SITE}/blog.xml` } },
    { file: 'robots.txt', text: `Sitemap: ${SITE}/old.xml`, data: { target: `${SITE}/old.xml` } },
  ]);
});

test('accepts no sitemap, gzip, plain text and a feed that links elsewhere', async () => {
  expect(await check({})).toEqual([]);
  const files = {
    'a.xml.gz': gzipSync(urlset(SITE)),
    'b.txt': `${SITE}/\n`,
    'c.xml': '<rss><channel><item><link>https://harborline.example/</link></item></channel></rss>',
  };
  const robots = Object.keys(files).map((name) => `Sitemap: ${SITE}/${name}\n`);
  expect(await check({ ...files, 'robots.txt': robots.join('') })).toEqual([]);
});
