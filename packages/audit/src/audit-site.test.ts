import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { auditHtml, auditSite, defineRule } from '@answerwright/audit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from '../../../test-fixtures/fuzz.js';
import { malformedHtml } from '../../../test-fixtures/html.js';
import { project } from '../../../test-fixtures/project.js';
import { auditFiles, page, SITE } from '../../../test-fixtures/site.js';

const links = (...hrefs) => page(hrefs.map((href) => `<a href="${href}">A page</a>`).join('\n'));
const brief = ({ findings }) => findings.map(({ rule, data }) => `${rule} ${data.target.replace(SITE, '')}`);
const only = ['link-broken', 'link-redirect'];

describe('a built folder', () => {
  test.each([
    ['any', []],
    ['github-pages', ['link-broken /a/', 'link-redirect /b']],
    ['netlify', ['link-redirect /a/', 'link-redirect /b']],
    ['cloudflare', ['link-redirect /a/', 'link-redirect /b', 'link-redirect /a.html']],
    ['vercel', ['link-broken /a', 'link-broken /a/']],
  ])('on %s', async (host, expected) => {
    const files = {
      'index.html': links('/a', '/a/', '/b', '/b/', '/a.html'),
      'a.html': page(),
      'b/index.html': page(),
    };
    expect(brief(await auditFiles(files, { only, host }))).toEqual(expected);
  });

  test('_redirects has splats, placeholders, conditions and force', async () => {
    const files = {
      'index.html': links('/news/2026/a', '/p/a/edit', '/p/none/edit', '/kept', '/forced', '/de-only', '/app/x'),
      'posts/2026/a.html': page(),
      'a.html': page(),
      'kept.html': page(),
      'forced.html': page(),
      _redirects:
        '# Moved\r\n/news/* /posts/:splat\r\n/p/:id/edit /:id 302\n/kept /a\n/forced /a 301!\n/de-only /a 302 Country=de\n/app/* /index.html 200',
    };
    const expected = [
      'link-redirect /news/2026/a',
      'link-redirect /p/a/edit',
      'link-broken /p/none/edit',
      'link-redirect /forced',
      'link-broken /de-only',
    ];
    expect(brief(await auditFiles(files, { only }))).toEqual(expected);
    expect(brief(await auditFiles(files, { only, host: 'cloudflare' }))).toContain('link-redirect /kept');
  });

  test('any _redirects or _headers is read without a throw', async () => {
    const piece = fc.constantFrom(
      '/a',
      '/*',
      '/:x',
      '*',
      ':splat',
      ' ',
      '\n',
      '301',
      '200!',
      'https://',
      '%',
      '#',
      '=',
      'A: b',
      '!',
      '//',
    );
    const text = fc.array(piece, { maxLength: 20 }).map((pieces) => pieces.join(''));
    await fc.assert(
      fc.asyncProperty(text, async (rules) => {
        const report = await auditFiles({ 'index.html': links('/a', '/a/b?x=1'), _redirects: rules, _headers: rules });
        expect(report.findings.filter(({ rule }) => /crash|parse-error/.test(rule))).toEqual([]);
      }),
      runs(60),
    );
  });

  test.each([
    ['canonicals', { 'a.html': page('', `<link rel=canonical href=${SITE}/docs/a>`) }, `${SITE}/docs/gone`],
    ['the sitemap', { 'sitemap.xml': `<urlset><url><loc>${SITE}/docs/a</loc></url></urlset>` }, `${SITE}/docs/gone`],
    ['its links alone', { 'b.html': links(...Array(9).fill('/docs/a')) }, '/docs/gone'],
  ])('the base path is taken from %s', async (_, more, target) => {
    const files = { 'a.html': page(), 'index.html': links('/docs/a', '/docs/gone'), ...more };
    const { findings } = await auditFiles(files, { only, site: undefined });
    expect(findings.map(({ data }) => data.target)).toEqual([target]);
  });

  test('symlink loops end, and nothing outside the folder is read', async () => {
    const cwd = project({
      'secret.html': page('<a href="/leak">Secret</a>'),
      'site/index.html': links('../secret.html', '/%2e%2e%2fsecret.html', '/loop/loop/'),
    });
    symlinkSync('.', join(cwd, 'site/loop'));
    symlinkSync('..', join(cwd, 'site/up'));
    symlinkSync('../secret.html', join(cwd, 'site/out.html'));
    const report = await auditSite('site', { cwd, only, site: SITE });
    expect(report.pages.map(({ file }) => file)).toEqual(['site/index.html']);
    expect(brief(report)).toEqual(['link-broken /secret.html', 'link-broken /%2e%2e%2fsecret.html']);
  });

  test('a missing or empty folder is a usage error', async () => {
    await expect(auditSite('none', { cwd: project() })).rejects.toThrow('none: no such folder.');
    await expect(auditSite('.', { cwd: project() })).rejects.toThrow('no HTML page');
  });

  test('what a template does on many pages is one finding', async () => {
    const files = Object.fromEntries([...'abcde'].map((name) => [`${name}.html`, page(`<p>${name}</p>`)]));
    const { findings, pages } = await auditFiles(files, { only: ['viewport'] });
    expect(findings.map(({ related }) => related.length)).toEqual([4]);
    expect(pages.map(({ score }) => score)).toEqual([96, 96, 96, 96, 96]);
  });
});

test('each page has a verdict, its reasons and its agents', async () => {
  const { pages } = await auditFiles(
    {
      'index.html': page(),
      'copy.html': page('', '<link rel="canonical" href="/">'),
      'draft.html': page(),
      'old.html': page('', '<meta http-equiv="refresh" content="0;url=/">'),
      'private/index.html': page(),
      'quiet.html': page('', '<meta name="googlebot" content="nosnippet">'),
      'part.html': '<p>A fragment.</p>',
      _headers: '/draft.html\n  X-Robots-Tag: noindex\nhttps://preview.example/*\n  X-Robots-Tag: noindex',
      'robots.txt': 'User-agent: *\nDisallow: /private\n\nUser-agent: GPTBot\nDisallow: /',
    },
    { preset: 'none' },
  );
  const failed = ({ checks }) =>
    checks
      ?.filter(({ verdict }) => verdict !== 'indexable')
      .map(({ name }) => name)
      .join();
  expect(pages.map((entry) => `${entry.file} ${entry.verdict} ${failed(entry)}`.trim())).toEqual([
    'copy.html conditional canonical',
    'draft.html not-indexable noindex',
    'index.html indexable',
    'old.html not-indexable status',
    'part.html undefined undefined',
    'private/index.html not-indexable robots-txt',
    'quiet.html conditional snippet',
  ]);
  expect(pages[3].redirects).toEqual([{ url: `${SITE}/old.html`, status: 200 }]);
  expect(pages.at(-1).agents).toMatchObject({
    Googlebot: { fetch: true, quote: false },
    GPTBot: { purpose: 'training', fetch: false, quote: false },
    'OAI-SearchBot': { fetch: true, quote: true },
  });
});

describe('auditHtml', () => {
  test('runs a custom rule with page.select, and knows the status and headers', () => {
    const rule = defineRule({
      id: 'no-marquee',
      scope: 'page',
      description: 'Disallow marquees',
      messages: { found: { message: 'A marquee on {{url}}.', help: 'Remove it.' } },
      check: ({ page: { select, url }, report }) => report('found', select('marquee'), { url }),
    });
    const report = auditHtml(page('<marquee>Sale</marquee>'), {
      url: `${SITE}/a`,
      status: 500,
      headers: new Headers({ 'X-Robots-Tag': 'noindex' }),
      customRules: [rule],
      only: ['no-marquee', 'http-status'],
    });
    expect(report.findings.map(({ message }) => message)).toEqual([
      `${SITE}/a answers 500.`,
      `A marquee on ${SITE}/a.`,
    ]);
    expect(report.pages[0].verdict).toBe('not-indexable');
  });

  test('a fragment is not faulted for lacking a head', () => {
    expect(auditHtml('<h2 id="a">Ports</h2><p>There are four hundred.</p>').findings).toEqual([]);
  });

  test('both parsers give the same report on malformed markup', () => {
    const options = { url: `${SITE}/`, preset: 'strict' };
    fc.assert(
      fc.property(malformedHtml, (html) => {
        const report = auditHtml(html, options);
        expect(report).toEqual(auditHtml(html, { ...options, parser: 'reference' }));
        expect(report.findings.filter(({ rule }) => /crash|parse-error/.test(rule))).toEqual([]);
      }),
      runs(400),
    );
  });
});
