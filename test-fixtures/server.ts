import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { onTestFinished } from 'vitest';

/**
 * A loopback server that lasts until the test ends. A route is a page's HTML, `{ status, headers, body }`, or a
 * function of the request and response that answers itself or returns one of those. `*` takes every other path.
 * With `tls`, a `{ key, cert }`, it speaks HTTPS.
 */
export async function serve(routes = {}, tls = undefined) {
  const requests = [];
  const server = tls ? createSecureServer(tls) : createServer();
  server.on('request', async (request, response) => {
    requests.push({ method: request.method, path: request.url, headers: request.headers });
    const route = routes[request.url] ?? routes['*'] ?? { status: 404 };
    const answer = typeof route === 'function' ? await route(request, response) : route;
    if (answer === undefined) return;
    const { status = 200, headers = {}, body = '' } = typeof answer === 'string' ? { body: answer } : answer;
    response.writeHead(status, { 'content-type': 'text/html', ...headers }).end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  onTestFinished(close);
  const origin = `${tls ? 'https' : 'http'}://127.0.0.1:${server.address().port}`;
  const asked = (path) => requests.filter((request) => request.path === path);
  return { origin, url: `${origin}/`, routes, requests, asked, close };
}

/** A small page with these links. */
export function htmlPage(links = [], head = '', title = 'Tidewater') {
  const body = links.map((href) => `<a href="${href}">More about tides</a>`).join('\n');
  return `<!doctype html><html lang="en"><head><title>${title}</title>${head}</head><body><main><h1>Tides</h1>${body}</main></body></html>`;
}

export const redirect = (location, status = 301) => ({ status, headers: { location } });

export const typed = (type, body, headers = {}) => ({ headers: { 'content-type': type, ...headers }, body });

export function sitemapXml(urls, [list, item] = ['urlset', 'url']) {
  const entries = urls.map((url) => `<${item}><loc>${url}</loc></${item}>`).join('');
  return `<?xml version="1.0" encoding="UTF-8"?><${list} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">${entries}</${list}>`;
}
