import { auditSite } from '@answerwright/audit';
import { expect, test } from 'vitest';
import { project } from '../../../../test-fixtures/project.js';
import { page, SITE } from '../../../../test-fixtures/site.js';

const route = (name, pattern = name) => ({ page: name, regex: `^${pattern}(?:/)?$` });
const rule = (source, pattern, destination, more) => ({ source, regex: `^${pattern}(?:/)?$`, destination, ...more });
const REST = '(?:/((?:[^/]+?)(?:/(?:[^/]+?))*))?';

/** Audits a build whose /start page links to `hrefs`. The formats are those of Next.js 16. */
async function audit(hrefs, routes = {}, more = {}) {
  const files = {
    'routes-manifest.json': routes,
    'server/app/start.html': page(hrefs.map((href) => `<a href="${href}">A page</a>`).join('')),
    'server/app/about.html': page('<h1>About</h1>'),
    'server/app/_not-found.html': page('<h1>Not found</h1>'),
    ...more,
  };
  const entries = Object.entries(files).map(([name, value]) => [
    `.next/${name}`,
    typeof value === 'string' ? value : JSON.stringify(value),
  ]);
  const cwd = project({ ...Object.fromEntries(entries), 'public/buoy.png': '' });
  const report = await auditSite('.next', { cwd, site: SITE, only: ['link-broken', 'link-redirect', 'noindex'] });
  const of = (id) => report.findings.filter((finding) => finding.rule === id).map(({ data }) => data);
  return {
    ...report,
    broken: of('link-broken').map(({ target }) => target.slice(SITE.length)),
    ends: of('link-redirect').map(({ end }) => end.slice(SITE.length)),
  };
}

test('finds pages, public files, chunks and routes, and none of the framework’s own pages', async () => {
  const sound = ['/about', '/buoy.png', '/_next/static/a.js', '/status', '/ports/any', '/guides/locks'];
  const missing = [
    '/Status',
    '/guides/none',
    '/ports/closed',
    '/_not-found',
    '/index',
    '/withdrawn',
    '/_next/static/b.js',
  ];
  const { broken } = await audit(
    [...sound, ...missing],
    {
      staticRoutes: [route('/status'), route('/_not-found')],
      dynamicRoutes: [route('/ports/[name]', '/ports/([^/]+?)'), route('/guides/[slug]', '/guides/([^/]+?)')],
    },
    {
      'prerender-manifest.json': {
        dynamicRoutes: { '/guides/[slug]': { fallback: false } },
        notFoundRoutes: ['/ports/closed'],
      },
      'static/a.js': '',
      'server/app/index.html': page(),
      'server/app/guides/locks.html': page(),
      'server/app/withdrawn.html': page(),
      'server/app/withdrawn.meta': { status: 404 },
    },
  );
  expect(broken).toEqual(missing);
});

test('follows redirects: of the home page, with bare groups, with absent parts, and by redirect()', async () => {
  const redirects = [
    rule('/', '/', '/about'),
    rule('/(news|press)/:slug(\\w+)', '(?:/(news|press))(?:/(\\w+))', '/:slug'),
    rule('/team/:path*', `/team${REST}`, '/about/:path*'),
    rule('/about', '/about', '/beta', { has: [{ type: 'cookie', key: 'beta' }] }),
  ];
  const old = {
    'server/app/old.html': page(),
    'server/app/old.meta': { status: 307, headers: { location: '/about' } },
  };
  const { broken, ends } = await audit(['/', '/news/about', '/team', '/old', '/about'], { redirects }, old);
  expect({ broken, ends }).toEqual({ broken: [], ends: ['/about', '/about', '/about', '/about'] });
});

test('follows rewrites within the site, and leaves the others alone', async () => {
  const afterFiles = [
    rule('/v1/:slug', '/v1(?:/([^/]+?))', '/:slug'),
    rule('/shop', '/shop', 'https://harborline.example/'),
  ];
  expect((await audit(['/v1/about', '/v1/none', '/shop'], { rewrites: { afterFiles } })).broken).toEqual(['/v1/none']);
});

test('blames a missing image once for all its widths, and knows that a src needs the base path', async () => {
  const sizes = (src) => [32, 64].map((width) => `/app/_next/image?url=${encodeURIComponent(src)}&amp;w=${width}`);
  const { broken } = await audit(['/app/buoy.png', '/app/lost.png', '/buoy.png'].flatMap(sizes), { basePath: '/app' });
  expect(broken).toEqual(['/app/lost.png', '/buoy.png']);
});

test('knows a route under each locale', async () => {
  const routes = { i18n: { defaultLocale: 'en', locales: ['en', 'de'] }, staticRoutes: [route('/status')] };
  expect((await audit(['/status', '/de/status', '/fr/status'], routes)).broken).toEqual(['/fr/status']);
});

test('calls no link broken that middleware may answer', async () => {
  const middleware = { 'server/middleware-manifest.json': { middleware: { '/': {} } } };
  expect((await audit(['/anything'], {}, middleware)).broken).toEqual([]);
});

test('gives a page its configured headers', async () => {
  const headers = [rule('/about', '/about', undefined, { headers: [{ key: 'X-Robots-Tag', value: 'noindex' }] })];
  const { pages } = await audit([], { headers });
  expect(pages).toMatchObject([{ url: `${SITE}/about`, verdict: 'not-indexable' }, { verdict: 'indexable' }]);
});

test('refuses a build that is unfinished or damaged', async () => {
  await expect(auditSite('.next', { cwd: project({ '.next/trace': '' }) })).rejects.toThrow('Run `next build` first');
  await expect(audit([], '{')).rejects.toThrow('routes-manifest.json cannot be read');
});
