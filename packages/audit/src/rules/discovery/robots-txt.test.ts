import { expect, test } from 'vitest';
import { auditFiles, page, SITE } from '../../../../../test-fixtures/site.js';

const SITEMAP = `\nSitemap: ${SITE}/sitemap.txt\n`;
const PAGES = { 'index.html': page('Home'), 'docs/index.html': page('Docs'), 'sitemap.txt': `${SITE}/\n${SITE}/docs/` };

async function check(robots, only = ['robots-txt']) {
  return (await auditFiles({ ...PAGES, ...(robots !== undefined && { 'robots.txt': robots }) }, { only })).findings;
}

test.each([
  [undefined, 'has no robots.txt', ''],
  ['User-agent: *\nDisallow:', `names no sitemap`, ''],
  [page('Home'), 'HTML page', ''],
  [`${SITEMAP}${'# filler\n'.repeat(60_000)}`, '500 KiB', ''],
  [`Disallow: /admin\nUser-agent: *${SITEMAP}`, 'before any', 'Disallow: /admin'],
  [`User-agent: *\nDisallow: admin/ # staff\nDisallow: tmp${SITEMAP}`, 'matches no URL', 'Disallow: admin/'],
  ['Sitemap: /sitemap.txt', 'full URL', 'Sitemap: /sitemap.txt'],
])('warning %#', async (robots, words, text) => {
  expect(await check(robots)).toMatchObject([
    { rule: 'robots-txt', severity: 'warning', file: 'robots.txt', message: expect.stringContaining(words), text },
  ]);
});

test.each(['Disallow: /', 'Disallow: /*'])('“%s” for everyone is one error and no more', async (rule) => {
  const only = ['robots-txt', 'ai-crawler-access', 'sitemap-invalid', 'sitemap-mismatch'];
  expect(await check(`User-agent: *\n${rule}${SITEMAP}`, only)).toMatchObject([
    { rule: 'robots-txt', severity: 'error', text: rule, start: { line: 2, column: 1 } },
  ]);
});

test.each([
  'User-agent: *\nContent-Signal: ai-train=no\nHost: tidewater.example\nDisallow: *.pdf',
  'User-agent: *\nDisallow: /\nAllow: /docs/',
  'User-agent: *\nDisallow: /\nUser-agent: Googlebot\nAllow: /',
  'User-agent: GPTBot\nDisallow: /',
])('accepts %j', async (robots) => {
  expect(await check(robots + SITEMAP)).toEqual([]);
});

test('asks none of a folder of templates', async () => {
  const files = { 'index.html': '---\nlayout: home\n---\n<h1>Tides</h1>', 'menu.html': '<nav></nav>' };
  expect((await auditFiles(files, { only: ['robots-txt'] })).findings).toEqual([]);
});
