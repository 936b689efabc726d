import { auditSite } from '@answerwright/audit';
import { afterEach, expect, test, vi } from 'vitest';
import { project } from '../../../../test-fixtures/project.js';
import { htmlPage, redirect, serve, typed } from '../../../../test-fixtures/server.js';

const audit = (target, options) => auditSite(target, { only: ['link-broken'], render: true, ...options });
const APP = `document.title = 'Rendered';
  document.head.insertAdjacentHTML('beforeend', '<link rel="canonical" href="/tides"><script type="application/ld+json">{}<' + '/script>');
  document.querySelector('main').innerHTML = '<p>High tide comes twice a day.</p><img id="chart" src="/chart.png">';`;
const SHELL = htmlPage([], '<script type="module" src="/app.js"></script>');

afterEach(() => vi.unstubAllEnvs());

test('records what scripts make of a page, under a strict content security policy', async () => {
  const site = await serve({
    '/': typed('text/html', SHELL, { 'content-security-policy': "script-src 'self'" }),
    '/app.js': typed('text/javascript', APP),
  });
  const { pages } = await audit(site.url);
  expect(pages[0].rendered).toMatchObject({
    title: 'Rendered',
    canonical: `${site.url}tides`,
    words: 6,
    structuredData: 1,
    firstPaint: expect.any(Number),
    accessibility: expect.arrayContaining([expect.objectContaining({ id: 'image-alt', selectors: ['#chart'] })]),
  });
  expect(site.asked('/')).toHaveLength(1);
});

test('headers stay with the seed’s origin, and other origins stay unreadable', async () => {
  const other = await serve({ '/data': typed('text/plain', 'read'), '*': typed('text/javascript', '') });
  const script = `Promise.all(['${other.url}data', '/data', '/own'].map((url) => fetch(url).then((r) => r.text(), () => 'barred')))
    .then((all) => { document.title = all.join(' '); })`;
  const site = await serve({
    '/': htmlPage(
      [],
      `<script src="/moved.js"></script><script src="${other.url}direct.js"></script><script>${script}</script>`,
    ),
    '/moved.js': redirect(`${other.url}landed.js`),
    '/data': redirect(`${other.url}data`),
    '/own': typed('text/plain', 'read'),
  });
  const { pages } = await audit(site.url, { headers: { 'x-preview': 's3cret' } });
  expect(pages[0].rendered.title).toBe('barred barred read');
  expect(site.asked('/own')[0].headers['x-preview']).toBe('s3cret');
  expect([other.asked('/landed.js').length, other.asked('/direct.js').length]).toEqual([1, 1]);
  expect(JSON.stringify(other.requests)).not.toContain('s3cret');
});

test('a page that hangs gets a notice, and one that navigates away is measured itself', async () => {
  const site = await serve({
    '/': htmlPage(['/leaves'], '<script>for (;;);</script>'),
    '/leaves': htmlPage([], '<script>onload = () => { location = "/elsewhere"; }</script>', 'Leaves'),
  });
  const { pages, notices } = await audit(site.url, { timeout: 5000 });
  expect(notices).toEqual([expect.stringContaining(`Could not render ${site.url}:`)]);
  expect(pages.flatMap(({ rendered }) => rendered?.title ?? [])).toEqual(['Leaves']);
});

test('a folder is rendered with no network', async () => {
  const other = await serve();
  const calls = `fetch('${other.url}'); new WebSocket('${other.url.replace('http', 'ws')}');`;
  const { pages } = await audit(project({ 'index.html': SHELL, 'app.js': APP + calls }));
  expect([pages[0].rendered.title, other.requests]).toEqual(['Rendered', []]);
});

test('a missing browser ends the run', async () => {
  vi.stubEnv('CHROME_PATH', project());
  await expect(audit((await serve()).url)).rejects.toThrow(/^CHROME_PATH names .*, which is not a program\.$/);
});
