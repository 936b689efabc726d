import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { auditSite } from '@answerwright/audit';
import { expect, test } from 'vitest';
import { htmlPage, redirect, serve, typed } from '../../../../test-fixtures/server.js';

const audit = (target, options) =>
  auditSite(target, { only: ['link-broken'], limits: { responseSize: 100_000 }, ...options });
const pageAt = ({ pages }, path) => pages.find(({ file }) => new URL(file).pathname === path);
const HTML = { 'content-type': 'text/html' };

function endless(type, start) {
  return (_, response) => {
    const more = () => response.write('<p>More tides.</p>'.repeat(5000));
    response.writeHead(200, { 'content-type': type }).on('drain', more).write(start);
    more();
  };
}

function drip(_, response) {
  response.writeHead(200, HTML);
  const timer = setInterval(() => response.write('<p>'), 20);
  response.on('close', () => clearInterval(timer));
}

test.each([
  ['loops', redirect('/bad'), 'it redirects in a loop'],
  ['redirects without end', redirect('/more'), 'it redirects more than 10 times'],
  ['redirects to nonsense', redirect('http://['), 'it redirects to a malformed URL'],
  ['stalls', () => undefined, 'no complete answer came within 1000 ms'],
  ['drips its body', drip, 'no complete answer came within 1000 ms'],
  ['hangs up', ({ socket }) => void socket.destroy(), 'the connection was cut'],
  [
    'cuts its body',
    ({ socket }, response) => void response.writeHead(200, HTML).write('<html>', () => socket.destroy()),
    'the connection was cut',
  ],
  ['speaks no HTTP', ({ socket }) => void socket.end('Hello\r\n\r\n'), 'the answer is not valid HTTP'],
  ['only claims gzip', typed('text/html', htmlPage(), { 'content-encoding': 'gzip' }), 'not compressed as'],
  ['always throttles', { status: 429, headers: { 'retry-after': '86400' } }, 'It answers 429'],
  ['fails', { status: 500 }, 'It answers 500'],
])('a URL that %s gets a verdict, and the next is still checked', async (_, bad, reason) => {
  const site = await serve({
    '/bad': bad,
    '/good': htmlPage(),
    '*': ({ url }) => (url.startsWith('/more') ? redirect(`${url}e`) : { status: 404 }),
  });
  const report = await audit([`${site.url}bad`, `${site.url}good`], { timeout: 1000, retries: bad.status ? 1 : 0 });
  expect(pageAt(report, '/bad').verdict).toBe('not-indexable');
  expect(pageAt(report, '/bad').checks[0].reason).toContain(reason);
  expect(pageAt(report, '/good').verdict).toBe('indexable');
});

test('a linked 5xx is a page with a verdict, and a linked 404 is only a broken link', async () => {
  const site = await serve({ '/': htmlPage(['/down', '/gone']), '/down': { status: 502 } });
  const report = await audit(site.url, { retries: 0 });
  expect([pageAt(report, '/down').status, pageAt(report, '/gone')]).toEqual([502, undefined]);
});

test('throttling and cut connections are retried', async () => {
  const steps = [
    () => ({ status: 429, headers: { 'retry-after': '0' } }),
    ({ socket }) => void socket.destroy(),
    () => htmlPage(),
  ];
  const site = await serve({ '/': (request) => steps.shift()(request) });
  expect(pageAt(await audit(site.url), '/').status).toBe(200);
  expect(site.asked('/')).toHaveLength(3);
});

test('Retry-After is waited out', async () => {
  let opens;
  const site = await serve({
    '/': () =>
      performance.now() >= (opens ??= performance.now() + 900)
        ? htmlPage()
        : { status: 503, headers: { 'retry-after': '1' } },
  });
  expect(pageAt(await audit(site.url, { retries: 1 }), '/').status).toBe(200);
});

test.each([
  ['endless', endless('text/html', '<html>')],
  [
    'small until it is unpacked',
    typed('text/html', gzipSync(Buffer.alloc(30_000_000, '<p>')), { 'content-encoding': 'gzip' }),
  ],
])('a body that is %s is one finding', async (_, big) => {
  const site = await serve({
    '/': htmlPage(['/big', '/stream']),
    '/big': big,
    '/stream': endless('text/plain', 'Log'),
  });
  expect((await audit(site.url)).findings).toMatchObject([
    { rule: 'limit-exceeded', file: `${site.url}big`, help: expect.stringContaining('limits.responseSize') },
  ]);
});

test('a sitemap that unpacks past the limit is refused', async () => {
  const site = await serve({ '/': typed('application/gzip', gzipSync(`<urlset>${' '.repeat(3_000_000)}`)) });
  await expect(audit(site.url, { limits: { sitemapSize: 100_000 } })).rejects.toThrow(
    'the body is larger than 100000 bytes',
  );
});

test('the body decides what is a page, whatever its label', async () => {
  const routes = {
    '/plain': typed('text/plain', htmlPage()),
    '/untyped': typed('', `<!-- Built today -->\n${htmlPage()}`),
    '/source.txt': typed('text/plain', htmlPage()),
    '/image': typed('text/html', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex')),
    '/paper': typed('text/html', '%PDF-1.7\n'),
    '/data': typed('text/html', '{"tide": "high"}'),
  };
  const site = await serve({ '/': htmlPage(Object.keys(routes)), ...routes });
  const { pages, findings } = await audit(site.url);
  expect([pages.map(({ file }) => new URL(file).pathname).sort(), findings]).toEqual([['/', '/plain', '/untyped'], []]);
});

const greek = (head) => Buffer.from(htmlPage([], head, '\xe1\xe2\xe3'), 'latin1');
const packed = (coding, pack) => typed('text/html', pack(htmlPage([], '', 'αβγ')), { 'content-encoding': coding });

test.each([
  ['the header’s charset', typed('text/html; charset="ISO-8859-7"', greek(''))],
  ['a meta charset', typed('text/html', greek('<meta charset="iso-8859-7">'))],
  ['a byte-order mark', typed('text/html; charset=utf-8', Buffer.from(`\uFEFF${htmlPage([], '', 'αβγ')}`, 'utf16le'))],
  ['gzip', packed('gzip', gzipSync)],
  ['Brotli', packed('br', brotliCompressSync)],
  ['deflate', packed('deflate', deflateSync)],
  ['raw deflate', packed('deflate', deflateRawSync)],
])('a page is decoded by %s', async (_, route) => {
  expect(pageAt(await audit((await serve({ '/': route })).url), '/').title).toBe('αβγ');
});

test('a Location in raw UTF-8 is followed', async () => {
  const site = await serve({ '/': redirect(Buffer.from('/café').toString('latin1')), '/caf%C3%A9': htmlPage() });
  expect(pageAt(await audit(site.url), '/caf%C3%A9').status).toBe(200);
});

test('a file whose server refuses HEAD is asked for with GET, here and on other sites', async () => {
  const routes = {
    '/a.pdf': ({ method }) => (method === 'HEAD' ? { status: 405 } : typed('application/pdf', '%PDF-')),
  };
  const other = await serve(routes);
  const site = await serve({ ...routes, '/': htmlPage(['/a.pdf', `${other.url}a.pdf`, `${other.url}gone`]) });
  const { findings } = await audit(site.url, { external: true });
  expect(findings.map(({ data }) => data.target)).toEqual([`${other.url}gone`]);
  for (const { asked } of [site, other]) expect(asked('/a.pdf').map(({ method }) => method)).toEqual(['HEAD', 'GET']);
});
