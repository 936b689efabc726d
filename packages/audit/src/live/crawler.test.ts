import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { auditSite, UsageError } from '@answerwright/audit';
import { describe, expect, test } from 'vitest';
import { htmlPage, redirect, serve, sitemapXml, typed } from '../../../../test-fixtures/server.js';

const PRODUCTION = 'https://tidewater.example';
const audit = (target, options) =>
  auditSite(target, {
    only: ['link-broken'],
    allowOrigin: (origin) => origin.startsWith('http://127.0.0.1:'),
    ...options,
  });
const paths = ({ pages }) => pages.map(({ file }) => new URL(file).pathname).sort();
const broken = ({ findings }) => findings.map(({ data }) => new URL(data.target).pathname).sort();
const canonical = (href) => `<link rel="canonical" href="${href}">`;

describe('which pages are checked', () => {
  test('links, sitemap entries, canonicals and translations, each once under its final URL', async () => {
    const other = await serve();
    const site = await serve({
      '/': htmlPage(
        ['/a', '/a/#top', '/gone', '/guide.pdf', other.url],
        '<link rel="alternate" hreflang="de" href="/de/">',
      ),
      '/a': redirect('/a/'),
      '/a/': htmlPage(['/'], canonical('/b')),
      '/b': htmlPage(),
      '/de/': htmlPage(),
      '/listed': htmlPage(),
      '/guide.pdf': typed('application/pdf', '%PDF-1.7'),
      '/sitemap-index.xml': () => typed('text/xml', sitemapXml([`${site.url}listed`, `${site.url}removed`])),
    });
    const report = await audit(site.url);
    expect(paths(report)).toEqual(['/', '/a/', '/b', '/de/', '/listed', '/removed']);
    expect(broken(report)).toEqual(['/gone']);
    expect(site.asked('/guide.pdf').map(({ method }) => method)).toEqual(['HEAD']);
    for (const path of ['/', '/gone', '/robots.txt', '/sitemap-index.xml']) expect(site.asked(path)).toHaveLength(1);
    expect(other.requests).toEqual([]);
  });

  test('a crawl stays under the seed’s folder, and a list of URLs is not crawled', async () => {
    const site = await serve({ '/docs': redirect('/docs/'), '*': htmlPage(['/docs/a', '/docs-old', '/']) });
    expect(paths(await audit(`${site.url}docs`))).toEqual(['/docs/', '/docs/a']);
    expect(paths(await audit([`${site.url}x`, `${site.url}y`]))).toEqual(['/x', '/y']);
    expect(paths(await audit(site.url, { crawl: false }))).toEqual(['/']);
  });

  test('a sitemap index and a gzipped sitemap are told by their content', async () => {
    const site = await serve({
      '/map': () => sitemapXml([`${site.url}part`, `${site.url}map`], ['sitemapindex', 'sitemap']),
      '/part': () => typed('application/octet-stream', gzipSync(sitemapXml([`${site.url}a`, `${site.url}b`]))),
      '/a': htmlPage(['/c']),
      '/c': htmlPage(),
    });
    expect(paths(await audit(`${site.url}map`))).toEqual(['/a', '/b']);
    expect(paths(await audit(`${site.url}part`))).toEqual(['/a', '/b']);
  });

  test('where the first seed leads is the site', async () => {
    const site = await serve({ '/': htmlPage(['/a']), '/a': htmlPage() });
    const old = await serve({ '/': redirect(site.url) });
    const { pages } = await audit(old.url);
    expect(pages.map(({ file }) => file).sort()).toEqual([site.url, `${site.url}a`]);
  });

  test.each(['a', 'b', 'c'])('the limit keeps the same pages when /%s is slow', async (slow) => {
    const site = await serve({
      '/': htmlPage(['/a', '/b', '/c']),
      '*': async ({ url }) => {
        if (url === `/${slow}`) await sleep(60);
        return htmlPage([`${url}1`, `${url}2`]);
      },
    });
    const report = await audit(site.url, { maxPages: 5 });
    expect(paths(report)).toEqual(['/', '/a', '/a1', '/b', '/c']);
    expect(report.notices).toEqual([expect.stringContaining('limit of 5 pages')]);
  });

  test('a site that just fits the limit gets no notice', async () => {
    const site = await serve({ '/': htmlPage(['/a', '/gone', '/again']), '/a': htmlPage(), '/again': redirect('/a') });
    expect((await audit(site.url, { maxPages: 2 })).notices).toBeUndefined();
  });

  test('a limited run does not ask for all that a long sitemap lists', async () => {
    const urls = () => Array.from({ length: 3000 }, (_, index) => `${site.url}${index}`);
    const site = await serve({ '/sitemap.xml': () => typed('text/xml', sitemapXml(urls())), '*': htmlPage() });
    await audit(site.url, { maxPages: 3 });
    expect(site.requests.length).toBeLessThan(120);
  });
});

describe('previews', () => {
  test.each([
    ['the site option', { site: PRODUCTION }, '', {}],
    ['the canonical', {}, canonical(`${PRODUCTION}/`), {}],
    ['the sitemap', {}, '', { '/sitemap.xml': typed('text/xml', sitemapXml([`${PRODUCTION}/a`])) }],
  ])('%s maps production to the preview', async (_, options, head, routes) => {
    const site = await serve({
      '/': htmlPage([`${PRODUCTION}/a`, `${PRODUCTION}/gone`, '/moved'], head),
      '/a': htmlPage(),
      '/b': htmlPage(),
      '/moved': redirect(`${PRODUCTION}/b`),
      ...routes,
    });
    const origins = new Set();
    const allowOrigin = (origin) => origins.add(origin) && origin === site.origin;
    const report = await audit(site.url, { ...options, external: true, allowOrigin });
    expect([paths(report), broken(report), [...origins]]).toEqual([['/', '/a', '/b'], ['/gone'], [site.origin]]);
  });

  test.each(['/', '/docs/'])('a base path in production, previewed at %s', async (base) => {
    const links = [`${PRODUCTION}/docs/a`, `${PRODUCTION}/shop/`];
    const site = await serve({ [base]: htmlPage(links, canonical(`${PRODUCTION}/docs/`)), [`${base}a`]: htmlPage() });
    const report = await audit(site.origin + base);
    expect([paths(report), broken(report)]).toEqual([[base, `${base}a`], []]);
  });

  test('a canonical to an article elsewhere names no production site', async () => {
    const site = await serve({
      '/post': htmlPage(['https://harborline.example/x'], canonical('https://harborline.example/tides')),
    });
    const report = await audit(`${site.url}post`);
    expect([report.notices, broken(report)]).toEqual([undefined, []]);
  });
});

describe('robots.txt', () => {
  const robots = typed('text/plain', 'User-agent: *\nDisallow: /a\n\nUser-agent: GPTBot\nDisallow: /b\n');

  test.each([
    [{}, '/a'],
    [{ userAgent: 'GPTBot' }, '/b'],
    [{ userAgent: 'Mozilla/5.0 AppleWebKit/537.36 (KHTML, like Gecko); compatible; GPTBot/1.1' }, '/b'],
  ])('with %j, %s is never asked for, even through a redirect', async (options, barred) => {
    const site = await serve({ '/robots.txt': robots, '/to': redirect(barred), '*': htmlPage(['/a', '/b', '/to']) });
    const report = await audit(site.url, options);
    expect([paths(report).length, broken(report), site.asked(barred)]).toEqual([2, [], []]);
  });

  test('a blocked seed gets a verdict, and can be fetched on request', async () => {
    const site = await serve({ '/robots.txt': robots, '/a': htmlPage() });
    expect(JSON.stringify((await audit(`${site.url}a`)).pages)).toContain('robots.txt disallows it for Answerwright');
    expect(site.asked('/a')).toEqual([]);
    await audit(`${site.url}a`, { ignoreRobots: true });
    expect(site.asked('/a')).toHaveLength(1);
  });

  test.each([
    [403, 1],
    [429, 0],
    [503, 0],
  ])('after a %i, the page is asked for %i times', async (status, times) => {
    const site = await serve({ '/robots.txt': { status }, '/': htmlPage() });
    const { notices } = await audit(site.url, { retries: 0 });
    expect(notices[0]).toContain(`robots.txt answers ${status}`);
    expect(site.asked('/')).toHaveLength(times);
  });

  test.each([
    ['', 3],
    ['Crawl-delay: 0.15', 1],
  ])('with %j, at most %i requests are open', async (line, most) => {
    let [open, peak] = [0, 0];
    const site = await serve({
      '/robots.txt': typed('text/plain', `User-agent: *\n${line}`),
      '*': async () => {
        peak = Math.max(peak, ++open);
        await sleep(10);
        open--;
        return htmlPage(['/1', '/2', '/3', '/4', '/5']);
      },
    });
    expect(paths(await audit(site.url, { concurrency: 3 }))).toHaveLength(6);
    expect(peak).toBeLessThanOrEqual(most);
  });
});

describe('secrets', () => {
  test('headers and credentials go to the seed’s origin only, and into no report', async () => {
    const other = await serve({ '*': htmlPage() });
    const site = await serve({
      '/robots.txt': redirect(`${other.url}robots.txt`),
      '/': htmlPage(['/a', '/out', '/gone', `${other.url}linked`], '<meta property="og:image" content="/card.png">'),
      '/a': ({ headers }) => ({ body: htmlPage(), headers: { 'x-preview': headers['x-preview'] } }),
      '/out': redirect(`${other.url}landed`),
    });
    const seed = site.url.replace('//', '//ada:s3cret%21@');
    const report = await audit(seed, { only: undefined, headers: { 'X-Preview': 's3cret' }, external: true });
    const authorization = `Basic ${btoa('ada:s3cret!')}`;
    for (const { headers } of site.requests) expect(headers).toMatchObject({ 'x-preview': 's3cret', authorization });
    expect(other.asked('/linked')).toHaveLength(1);
    expect(JSON.stringify([report, other.requests])).not.toMatch(/s3cret|Basic/);
  });

  test('they do not follow the seed to another origin', async () => {
    const other = await serve({ '*': htmlPage(['/a']) });
    const site = await serve({ '/': redirect(other.url) });
    const { notices } = await audit(site.url, { headers: { 'x-preview': 's3cret' } });
    expect(notices).toEqual([expect.stringContaining('are not sent there')]);
    expect(JSON.stringify(other.requests)).not.toContain('s3cret');
  });

  test('allowOrigin is asked before a redirect is followed', async () => {
    const other = await serve({ '*': htmlPage() });
    const site = await serve({ '*': redirect(other.url) });
    await expect(audit(site.url, { allowOrigin: (origin) => origin === site.origin })).rejects.toThrow(
      `Cannot fetch ${site.url}: requests to ${other.origin} are not allowed.`,
    );
    expect(other.requests).toEqual([]);
  });
});

describe('a run that cannot start', () => {
  test('nothing listens', async () => {
    const site = await serve();
    await site.close();
    const thrown = await audit(site.url.replace('//', '//ada:s3cret@')).catch((error) => error);
    expect(thrown).toBeInstanceOf(UsageError);
    expect(thrown.message).toBe(`Cannot fetch ${site.url}: the connection was refused.`);
  });

  test('the seed is not HTML', async () => {
    const site = await serve({ '/': typed('application/json', '{}') });
    await expect(audit(site.url)).rejects.toThrow(`${site.url} is not an HTML page or a sitemap.`);
  });

  test.each([
    [{ maxPages: 0 }, 'maxPages: expected a whole number of at least 1, not 0.'],
    [{ concurrency: NaN }, 'concurrency: expected a whole number from 1 to 100, not NaN.'],
    [{ userAgent: 'a\nb' }, 'userAgent: expected one line of text, such as GPTBot.'],
    [{ headers: { 'Bearer s3cret': '' } }, 'headers: the name of header 1 is not valid.'],
    [{ headers: { cookie: 's3cret\r\nx: y' } }, 'headers: the value of cookie must be one line of Latin-1 text.'],
  ])('%j', async (options, message) => {
    await expect(audit((await serve()).url, options)).rejects.toThrow(new UsageError(message));
  });
});
