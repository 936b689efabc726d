import { auditHandler } from '@answerwright/audit';
import { Hono } from 'hono';
import { describe, expect, it } from 'vitest';
import { htmlPage, redirect, serve, typed } from '../../../../test-fixtures/server.js';

const PRODUCT = '<script type="application/ld+json">{"@context":"https://schema.org","@type":"Product"}</script>';

/** Two loopback servers, of which only `allowed` is on the list, and the handler in Hono. */
async function setUp(options = {}) {
  const other = await serve({ '*': htmlPage() });
  const allowed = await serve({
    '/': htmlPage([], PRODUCT),
    '/away': redirect(other.url),
    '/twice': redirect('/away'),
  });
  const handler = auditHandler({ allowedOrigins: [allowed.origin], authorize: () => true, ...options });
  const app = new Hono().all('/tools/audit', (context) => handler(context.req.raw));
  const send = (body, headers = {}) =>
    app.request('/tools/audit', {
      method: 'POST',
      body,
      duplex: 'half',
      headers: { 'content-type': 'application/json', ...headers },
    });
  return { other, allowed, app, send, post: (data, headers) => send(JSON.stringify(data), headers) };
}

it('audits one URL and no other page, with an ETag', async () => {
  const { allowed, app } = await setUp();
  allowed.routes['/'] = htmlPage(['/next', '/gone'], PRODUCT);
  allowed.routes['/next'] = htmlPage();
  const response = await app.request(`/tools/audit?url=${allowed.url}`);
  const report = await response.json();
  expect(report.pages.map(({ file }) => file)).toEqual([allowed.url]);
  expect(report.findings.some(({ message }) => message.includes('/gone'))).toBe(true);
  expect(response.headers.get('cache-control')).toBe('private, no-cache');
  const headers = { 'if-none-match': response.headers.get('etag') };
  expect((await app.request(`/tools/audit?url=${allowed.url}`, { headers })).status).toBe(304);
});

it('validates a batch in order, with partial results', async () => {
  const { allowed, other, post } = await setUp();
  const urls = [allowed.url, `${allowed.url}gone`, other.url, 'dist', allowed.url.replace('//', '//user:word@')];
  const { succeeded, failed, results } = await (await post({ mode: 'validate', urls })).json();
  expect([succeeded, failed]).toEqual([1, 4]);
  expect(results.map(({ url, problem }) => [url, problem?.status])).toEqual(
    [undefined, 502, 403, 400, 400].map((status, index) => [urls[index], status]),
  );
  expect(results[0].result.items[0].type).toBe('Product');
});

it('takes a batch of 50', async () => {
  const { allowed, post } = await setUp();
  allowed.routes['*'] = (request) => (request.url.startsWith('/p') ? htmlPage() : { status: 404 });
  const urls = Array.from({ length: 50 }, (_, index) => `${allowed.url}p${index}`);
  const { results } = await (await post({ urls })).json();
  expect(results.map(({ result }) => result.pages[0].file)).toEqual(urls);
});

describe('the allow-list', () => {
  it.each(['audit', 'validate'])('holds for the URL and at every redirect hop, to %s', async (mode) => {
    const { allowed, other, post } = await setUp();
    for (const url of [other.url, `${allowed.url}away`, `${allowed.url}twice`]) {
      const response = await post({ url, mode });
      expect([response.status, (await response.json()).detail]).toEqual([403, expect.stringContaining(other.origin)]);
    }
    expect(other.requests).toEqual([]);
  });

  it.each([
    ['robots.txt that redirects', (other) => ({ '/robots.txt': redirect(`${other.url}robots.txt`) })],
    [
      'sitemaps',
      (other) => ({
        '/robots.txt': typed('text/plain', `Sitemap: ${other.url}map.xml`),
        '/sitemap.xml': redirect(other.url),
      }),
    ],
    ['llms.txt', (other) => ({ '/llms.txt': redirect(other.url) })],
  ])('holds for %s, links and images', async (_name, routesTo) => {
    const { allowed, other, post } = await setUp({ config: { preset: 'strict' } });
    const head = `<link rel="canonical" href="${other.url}"><meta property="og:image" content="${allowed.url}card.png">`;
    const page = htmlPage(['/away', other.url], head);
    Object.assign(allowed.routes, routesTo(other), { '/': page, '/card.png': redirect(`${other.url}card.png`) });
    expect((await post({ url: allowed.url })).status).toBe(200);
    expect(allowed.asked('/away')).not.toEqual([]);
    expect(allowed.asked('/card.png')).not.toEqual([]);
    expect(other.requests).toEqual([]);
  });

  it.each([[[]], [['https://*.tidewater.example']], [['https://tidewater.example/docs']], [['tidewater.example']]])(
    'cannot be %j',
    (allowedOrigins) => {
      expect(() => auditHandler({ allowedOrigins, authorize: () => true })).toThrow('allowedOrigins');
    },
  );
});

it.each([
  [() => false, 403],
  [async () => 'yes', 403],
  [() => ({ status: 200 }), 403],
  [() => new Response(null, { status: 401 }), 401],
  [() => Promise.reject(new Error('down')), 500],
])('fetches nothing unless authorize gives true (%#)', async (authorize, status) => {
  const { allowed, post } = await setUp({ authorize, onError: () => undefined });
  expect((await post({ url: allowed.url })).status).toBe(status);
  expect(allowed.requests).toEqual([]);
});

it('does not pass the caller’s credentials on', async () => {
  const { allowed, post } = await setUp({
    authorize: (request) => request.headers.get('authorization') === 'Bearer sample',
  });
  expect((await post({ url: allowed.url }, { authorization: 'Bearer sample' })).status).toBe(200);
  expect(JSON.stringify(allowed.requests)).not.toContain('sample');
});

it('refuses bad requests, and stops reading an endless body', async () => {
  const { allowed, app, send, post } = await setUp();
  const { url } = allowed;
  const endless = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(4096)) });
  const answers = [
    [413, send(endless)],
    [415, send('{}', { 'content-type': 'text/plain' })],
    [405, app.request('/tools/audit', { method: 'PUT' })],
    [400, send('{')],
    ...[
      null,
      {},
      { urls: [] },
      { urls: [1] },
      { urls: Array(51).fill(url) },
      { url, mode: 'x' },
      { url, render: true },
    ].map((data) => [400, post(data)]),
  ];
  for (const [status, answer] of answers) expect(await (await answer).json()).toMatchObject({ status });
  expect(allowed.requests).toEqual([]);
});

it('gives what it has at the deadline', async () => {
  const { allowed, post } = await setUp({ deadline: 2000 });
  allowed.routes['/stuck'] = () => undefined;
  const { results } = await (await post({ mode: 'validate', urls: [`${allowed.url}stuck`, allowed.url] })).json();
  expect(results).toMatchObject([{ problem: { status: 504 } }, { ok: true }]);
});
