import { parseRecord } from '@answerwright/facts/pure';
import {
  brandFacts,
  brandFactsHandler,
  changeFeedHandler,
  contentHandler,
  knowledgeGraphHandler,
  pageJsonLdHandler,
  sitePage,
} from '@answerwright/publish';
import { Hono } from 'hono';
import { describe, expect, it, vi } from 'vitest';
import { RECORD } from '../../../../test-fixtures/record.js';

const site = 'https://tidewater.example';
const record = parseRecord(RECORD);
const page = (path, text) => sitePage(text, { url: site + path, record });
const graph = { '@graph': [{ '@type': 'Article', headline: 'Tides </script>' }] };
const pages = [
  page('/', '# Tidewater\n\nTide tables for ports.'),
  page(
    '/pricing/',
    '---\ntitle: Pricing\n---\n\n## How much is Team?\n\nTeam costs :fact[pricing.team].\n\n| A | B |\n|-|-|\n| 1 | 2 |',
  ),
  { ...page('/docs/tides.html', '# Tides\n\nSpring tides follow the new moon.'), graph },
  page('/docs/package.json', '# The manifest\n\nIt lists the ports.'),
  page('/潮汐/größe', '# Größe\n\nDie Höhe der Flut.'),
  page('/draft', '---\ndraft: true\n---\n\n# Kraken\n\nThe kraken plan.'),
  page(
    '/hidden',
    '<!doctype html><title>Kraken</title><meta name="robots" content="noindex"><main><p>The kraken plan.</p></main>',
  ),
];

const app = new Hono();
const mount = (path, handler) => app.all(`${path}/*`, (context) => handler(context.req.raw));
mount('/v1/facts', brandFactsHandler({ record, at: '2026-12-21' }));
mount('/v1/graph', knowledgeGraphHandler({ record: async () => record }));
mount('/v1/changes', changeFeedHandler({ record }));
mount('/v1/content', contentHandler({ pages, basePath: '/v1/content', headers: { vary: 'Origin' } }));
mount('/v1/ld', pageJsonLdHandler({ pages }));
app.mount('/stripped', contentHandler({ pages: () => pages, basePath: '/' }));
const get = (path, headers = {}) => app.request(path, { headers });
const json = async (path) => (await get(path)).json();
const ids = ({ items }) => items.map(({ id }) => id);

describe.each([
  ['/v1/facts', 'application/json'],
  ['/v1/facts/openapi.json', 'application/json'],
  ['/v1/graph', 'application/ld+json'],
  ['/v1/changes', 'application/feed+json'],
  ['/v1/content', 'application/json'],
  ['/v1/content/pricing.md', 'text/markdown; charset=utf-8'],
  ['/stripped/pricing.html', 'text/html; charset=utf-8'],
  ['/v1/ld?url=/pricing', 'application/ld+json'],
])('%s', (path, type) => {
  it('answers 304 to its own validator, strong, weak or listed', async () => {
    const { status, headers } = await get(path);
    const etag = headers.get('etag');
    expect([status, headers.get('content-type')]).toEqual([200, type]);
    for (const validator of [etag, `W/${etag}`, `"a,b", W/${etag}`, '*']) {
      const again = await get(path, { 'if-none-match': validator });
      expect([again.status, again.headers.get('etag'), await again.text()]).toEqual([304, etag, '']);
    }
    expect((await get(path, { 'if-none-match': '"other"' })).status).toBe(200);
  });

  it('refuses other methods', async () => {
    const response = await app.request(path, { method: 'DELETE' });
    expect(Object.fromEntries(response.headers)).toMatchObject({
      allow: 'GET, HEAD, OPTIONS',
      'content-type': 'application/problem+json',
    });
    expect(await response.json()).toMatchObject({ status: 405, title: 'Method Not Allowed' });
  });
});

it('answers HEAD with the headers of GET and no body', async () => {
  const handler = brandFactsHandler({ record });
  const [head, whole] = await Promise.all(['HEAD', 'GET'].map((method) => handler(new Request(site, { method }))));
  expect([head.body, [...head.headers]]).toEqual([null, [...whole.headers]]);
});

it('serves the facts where its OpenAPI document says, for the host’s date only', async () => {
  const [path] = Object.keys((await json('/v1/facts/openapi.json')).paths);
  expect(await json(`${path}?at=2020-01-01`)).toEqual(brandFacts(record, { at: '2026-12-21' }));
});

it('keeps the cause of a failure from the caller', async () => {
  const onError = vi.fn();
  const handler = brandFactsHandler({ record: () => Promise.reject(new Error('private.yaml')), onError });
  const response = await handler(new Request(site));
  expect([response.status, response.headers.get('cache-control')]).toEqual([500, 'no-store']);
  expect(await response.text()).not.toContain('private');
  expect(onError.mock.calls[0][0].message).toBe('private.yaml');
});

it.each([
  ['*/*', 'application/json'],
  ['text/html,application/xhtml+xml,*/*;q=0.8', 'text/html'],
  ['text/markdown, */*', 'text/markdown'],
  ['text/html;q=0.2, TEXT/Markdown;q=0.9', 'text/markdown'],
  ['text/*, text/html;q=0', 'text/markdown'],
  ['application/ld+json; profile="a,b"', 'application/ld+json'],
  ['image/png', 'application/problem+json'],
])('answers Accept: %s with %s', async (accept, type) => {
  const { headers } = await get('/v1/content/pricing', { accept });
  expect([headers.get('content-type').split(';')[0], headers.get('vary')]).toEqual([type, 'Origin, Accept']);
});

it('writes a page in each format', async () => {
  const markdown = await get('/v1/content/pricing.md', { accept: 'text/html' });
  expect(await markdown.text()).toMatch(/^# Pricing\n\n## How much is Team\?\n\nTeam costs \$29 per month\.\n/);
  expect(markdown.headers.get('link')).toBe(`<${site}/pricing/>; rel="canonical"`);
  expect(await (await get('/v1/content/pricing.html')).text()).toMatch(/<h2 id="how-much-is-team">.*<td>2<\/td>/s);
  expect(await json('/v1/content/pricing.jsonld')).toMatchObject({ '@type': 'WebPage', name: 'Pricing' });
  expect(await json('/v1/content/docs/tides.jsonld')).toMatchObject(graph);
  expect(await json('/v1/content/docs/package.json')).toMatchObject({ title: 'The manifest' });
  expect(await json('/v1/content/潮汐/größe')).toMatchObject({ title: 'Größe' });
});

it('keeps text as text in HTML', async () => {
  const text = '"></title><img src=x onerror=go()>';
  const section = {
    heading: text,
    level: 2,
    anchor: text,
    markdown: `${text}\n\n<script>go()</script>\n\n[a](javascript:go())`,
  };
  const odd = { ...pages[0], title: text, description: text, language: text, sections: [section] };
  const html = await (await contentHandler({ pages: [odd], basePath: '/' })(new Request(`${site}/index.html`))).text();
  expect(html).not.toMatch(/<img|<script|javascript:/);
  expect(html).toContain('&lt;script&gt;go()');
});

it('pages through the list by its links', async () => {
  const seen = [];
  for (let next = '?limit=2'; next;) {
    const list = await json(`/v1/content${next}`);
    seen.push(ids(list));
    next = list.next;
  }
  expect(seen).toEqual([['index', '潮汐/größe'], ['docs/package.json', 'docs/tides'], ['pricing']]);
});

it('searches, and links to the section', async () => {
  const { items } = await json('/v1/content?q=what+does+team+cost');
  expect(items).toMatchObject([{ id: 'pricing', match: { url: `${site}/pricing/#how-much-is-team` } }]);
  expect(ids(await json('/v1/content?q=kraken'))).toEqual([]);
  expect(ids(await json('/v1/content?q=%3F%3F'))).toEqual([]);
});

it('finds a page’s JSON-LD by path or URL', async () => {
  for (const url of ['/docs/tides', `${site}/docs/tides.html?from=feed`])
    expect(await json(`/v1/ld?url=${url}`)).toMatchObject(graph);
});

it.each([
  ['/v1/content/draft', 404],
  ['/v1/content/hidden.md', 404],
  ['/v1/content/__proto__', 404],
  ['/v1/content/%E0%A4', 404],
  ['/v1/ld?url=/draft', 404],
  ['/v1/ld?url=https://other.example/pricing', 404],
  ['/v1/ld', 400],
  ['/v1/content?page=0', 400],
  ['/v1/content?limit=101', 400],
  [`/v1/content?q=${'a'.repeat(201)}`, 400],
])('answers %s with a problem', async (path, status) => {
  const response = await get(path);
  expect([response.status, await response.json()]).toMatchObject([status, { status, detail: expect.any(String) }]);
});

it('refuses bad options at once', () => {
  expect(() => contentHandler({ pages })).toThrow('basePath');
  expect(() => contentHandler({ pages: [pages[0], pages[0]], basePath: '/' })).toThrow('both have the id “index”');
});
