import { describe, expect, test } from 'vitest';
import { auditFiles, page, SITE } from '../../../../../test-fixtures/site.js';

const run = async (id, files, options = {}) => (await auditFiles(files, { only: [id], ...options })).findings;
const targets = async (...args) => (await run(...args)).map(({ data }) => data.target.replace(SITE, ''));
const links = (...hrefs) => page(hrefs.map((href) => `<a href="${href}">A page</a>`).join('\n'));
const canonical = (path, more = '') => page('<h1>Ports</h1>', `<link rel="canonical" href="${SITE}${path}">${more}`);
const stub = (to) => page('', `<meta http-equiv="refresh" content="0; url=${to}">`);
const NOINDEX = '<meta name="robots" content="noindex">';

describe('link-broken', () => {
  test('a link that climbs out of the folder is unverified until the address is known', async () => {
    const files = { 'index.html': page(), 'a/index.html': links('../../std/', '../gone') };
    const severities = async (site) => (await run('link-broken', files, { site })).map(({ severity }) => severity);
    expect(await severities(undefined)).toEqual(['info', 'error']);
    expect(await severities(SITE)).toEqual(['error', 'error']);
    expect(await severities(`${SITE}/book/`)).toEqual(['error']);
  });

  test('one target is one finding, at the attribute', async () => {
    const found = await run('link-broken', { 'a.html': links('/gone'), 'b/index.html': links('../gone#x', '/a') });
    expect(found).toMatchObject([
      {
        file: 'a.html',
        severity: 'error',
        text: 'href="/gone"',
        selector: '[href="/gone"]',
        data: { target: `${SITE}/gone` },
        related: [{ file: 'b/index.html', start: { line: 3, column: 10 } }],
      },
    ]);
  });

  test('reads srcset, <base>, media and encoded names, and leaves other schemes and sites alone', async () => {
    const body = `<img src="a,b.png" srcset="a,b.png 1x, big.png 2x,"><video poster="p.jpg"><source src="v.mp4"></video>
      <a href="caf%C3%A9.html?x=1">A</a><a href="CAFÉ.html">B</a><a href="mailto:a@tidewater.example">C</a>
      <a href="https://harborline.example/none">D</a><a href="{{ url }}">E</a><a href="http://[">F</a>
      <template><img src="none.png"></template><!-- <a href="none"> -->`;
    const files = {
      'index.html': page(body, '<base href="/m/">'),
      'm/a,b.png': '',
      'm/v.mp4': '',
      'm/café.html': page(),
    };
    expect(await targets('link-broken', files)).toEqual(['/m/big.png', '/m/p.jpg', '/m/CAF%C3%89.html']);
  });

  test('a refresh to nowhere is reported, and the links of a fragment are not', async () => {
    expect(await targets('link-broken', { 'old.html': stub('/new'), 'part.html': '<a href="x">X</a>' })).toEqual([
      '/new',
    ]);
  });

  test('a rule that is off at the first place still holds at the others', async () => {
    const files = { 'a.html': links('/gone'), 'b.html': links('/gone') };
    const overrides = [{ files: ['a.html'], rules: { 'link-broken': 'off' } }];
    const { findings } = await auditFiles(files, { preset: 'none', rules: { 'link-broken': 'error' }, overrides });
    expect(findings.map(({ file, related }) => [file, related])).toEqual([['b.html', undefined]]);
  });
});

test('fragment-broken tries the raw and the decoded name, and knows the special ones', async () => {
  const ids = '<h2 id="größe">A</h2><a name="old"></a><p id="100%">B</p><p id="a%20b">C</p><svg><g id="icon"/></svg>';
  const hrefs = [
    'gr%C3%B6%C3%9Fe',
    'old',
    '100%',
    'a%20b',
    'icon',
    'top',
    '',
    ':~:text=A',
    'old:~:text=A',
    '/app',
    'grösse',
  ];
  const found = await run('fragment-broken', {
    'a.html': page(ids),
    'b.html': links(...hrefs.map((id) => `a.html#${id}`)),
  });
  expect(found).toMatchObject([{ text: 'href="a.html#grösse"', severity: 'warning' }]);
});

test('link-redirect follows _redirects and refreshes, but not short links', async () => {
  const files = {
    'index.html': links('/a', '/stub', '/chat', '/'),
    'stub.html': stub('/'),
    _redirects: '/a / 301\n/chat https://harborline.example/ 302',
  };
  expect(await targets('link-redirect', files)).toEqual(['/a', '/stub']);
});

test('redirect-chain reports three hops, and a loop once, as an error', async () => {
  const files = {
    'index.html': links('/a', '/b', '/x', '/y'),
    'p.html': stub('/q.html'),
    'q.html': stub('/p.html'),
    _redirects: '/a /b\n/b /c\n/c /\n/x /y\n/y /x',
  };
  const found = await run('redirect-chain', files);
  expect(found.map(({ file, severity, related }) => [file, severity, related?.length])).toEqual([
    ['index.html', 'warning', undefined],
    ['index.html', 'error', 1],
    ['p.html', 'error', undefined],
  ]);
  expect(await run('link-broken', files)).toEqual([]);
});

test('canonical-target', async () => {
  const found = await run('canonical-target', {
    'index.html': canonical('/'),
    'a.html': canonical('/gone'),
    'b.html': canonical('/moved'),
    'c.html': canonical('/hidden'),
    'hidden.html': canonical('/hidden', NOINDEX),
    'one.html': canonical('/'),
    'other.html': page('', '<link rel="canonical" href="https://harborline.example/x">'),
    _redirects: '/moved /a',
  });
  expect(found.map(({ file, message }) => `${file} ${message.replaceAll(SITE, '')}`)).toEqual([
    'a.html The canonical /gone does not exist.',
    'b.html The canonical /moved redirects to /a.',
    'c.html The canonical /hidden is marked noindex.',
  ]);
  const many = Object.fromEntries(['index', 'a', 'b', 'c'].map((name) => [`${name}.html`, canonical('/')]));
  expect(await run('canonical-target', many)).toMatchObject([{ message: expect.stringMatching(/^3 pages/) }]);
});

test('hreflang-return', async () => {
  const set = (...codes) =>
    page('', codes.map((code) => `<link rel="alternate" hreflang="${code}" href="${SITE}/${code}/">`).join(''));
  const files = {
    'en/index.html': set('en', 'de', 'fr', 'es'),
    'de/index.html': set('en', 'de'),
    'fr/index.html': set('fr'),
  };
  expect(await targets('hreflang-return', files)).toEqual(['/fr/', '/es/']);
});

test.each([
  ['duplicate-title', '<title>Ports</title>'],
  ['duplicate-description', '<meta name="description" content="Ports">'],
])('%s compares indexable pages of one language', async (id, tag) => {
  const found = await run(id, {
    'a.html': page('', tag),
    'b.html': page('', tag),
    'de.html': page('', tag).replace('"en"', '"de"'),
    'hidden.html': page('', tag + NOINDEX),
    'copy.html': canonical('/a', tag),
    'page/2/index.html': page('', tag),
  });
  expect(found).toMatchObject([{ file: 'a.html', text: tag, related: [{ file: 'b.html' }] }]);
});

test('orphan-page counts links through redirects, not a page’s own, and needs the whole site', async () => {
  const files = {
    'index.html': links('/old'),
    'a.html': page(),
    'b.html': links('/b'),
    '404.html': page(),
    _redirects: '/old /a',
  };
  expect(await targets('orphan-page', files)).toEqual(['/b.html']);
  expect(await run('orphan-page', files, { ignore: ['a.html'] })).toEqual([]);
});

test('orphan-page counts a menu that a shared script draws', async () => {
  const body = '<p>These pages describe every class and function of the library.</p><script src="/menu.js"></script>';
  const files = {
    'index.html': page(body),
    'a.html': page(body),
    'b.html': page(body),
    'menu.js': 'menu([{url:"a.html#x"}])',
  };
  expect(await targets('orphan-page', files)).toEqual(['/b.html']);
});

test('https', async () => {
  const files = { 'index.html': page('<img src="http://cdn.example/a.png"><a href="http://cdn.example/">A</a>') };
  expect(await run('https', files)).toMatchObject([{ text: 'src="http://cdn.example/a.png"' }]);
  expect(await targets('https', files, { site: 'http://tidewater.example' })).toEqual(['http://tidewater.example/']);
  expect(await run('https', files, { site: 'http://localhost:3000' })).toHaveLength(1);
});

test('security-headers is silent unless the headers are known', async () => {
  const files = {
    'index.html': page('', '<meta name="referrer" content="origin">'),
    'a.html': page('', '<meta name="referrer" content="origin">'),
  };
  expect(await run('security-headers', files)).toEqual([]);
  const _headers = "/*\n  Content-Security-Policy: frame-ancestors 'none'\n  X-Content-Type-Options: nosniff";
  expect(await run('security-headers', { ...files, _headers })).toMatchObject([
    { data: { headers: ['Strict-Transport-Security'] }, related: [{ file: 'index.html' }] },
  ]);
});
