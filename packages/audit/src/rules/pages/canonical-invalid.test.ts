import { expect, test } from 'vitest';
import { canonical, pageTester, withHead } from '../../../../../test-fixtures/page-rules.js';

const { lint, served } = pageTester('canonical-invalid');
const A = 'https://tidewater.example/tides/';
const B = 'https://tidewater.example/plans/';

test.each([
  [
    'two that conflict',
    withHead(canonical(A) + canonical(B)),
    [{ severity: 'error', text: canonical(B), related: { length: 1 }, data: { urls: [A, B] } }],
  ],
  [
    'one in the body',
    withHead('', `<p>Noon.</p>${canonical(A)}`),
    [{ text: canonical(A), message: expect.stringContaining('outside the head') }],
  ],
  ['an empty one', withHead(canonical('')), [{ text: 'href=""' }]],
  [
    'an unparseable one',
    withHead(canonical('https://tide water.example/')),
    [{ message: expect.stringContaining('is not a URL') }],
  ],
  ['a doubled scheme', withHead(canonical(`https://${A}`)), [{ message: expect.stringContaining('is not a URL') }]],
  ['a file URL', withHead(canonical('file:///doc/a.html')), [{ message: expect.stringContaining('“file:”') }]],
  [
    'localhost',
    withHead(canonical('http://localhost:3000/a')),
    [{ severity: 'error', message: 'The canonical URL points at http://localhost:3000.' }],
  ],
  [
    'a relative one, as a warning',
    withHead(canonical('/tides/')),
    [{ severity: 'warning', text: 'href="/tides/"', suggested: undefined }],
  ],
  [
    'a relative one beside its absolute form, once',
    withHead(canonical('/tides/') + canonical(A)),
    [{ severity: 'warning' }],
  ],
  [
    'a relative one under a base',
    withHead(`<base href="${A}">${canonical('today')}`),
    [{ suggested: [withHead(`<base href="${A}">${canonical(`${A}today`)}`)] }],
  ],
])('reports %s', async (_name, input, expected, settings) => {
  expect(await lint(input, settings)).toMatchObject(expected);
});

test.each([
  ['another domain', withHead(canonical('https://harborline.example/'))],
  ['the same URL twice', withHead(canonical('https://tidewater.example') + canonical('https://tidewater.example/'))],
  ['one after a noscript pixel', withHead(`<noscript><img src="/p.gif"></noscript>${canonical(A)}`)],
  ['one that head-broken names', withHead(`<img src="/p.gif">${canonical(A)}`)],
  ['a template tag', withHead(canonical('{{ page.url }}'))],
  ['the branches of a template', withHead(`{% if a %}${canonical(A)}{% else %}${canonical(B)}{% endif %}`)],
  [
    'a stub that refreshes only without scripts',
    withHead(
      `<script>location.replace('a.html')</script><noscript><meta http-equiv="Refresh" content="0;a.html"></noscript>${canonical('a.html')}`,
    ),
  ],
  ['a partial', `<div></div>${canonical(A)}`],
  ['a redirect stub', withHead(`<meta http-equiv="refresh" content="0; url=../a/">${canonical('../a/')}`)],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});

test('reports a header that conflicts with the markup at the start of the file', async () => {
  expect(await served(withHead(canonical(A)), { headers: { link: `<${B}>; rel="canonical"` } })).toMatchObject([
    { start: { line: 1, column: 1 }, related: [{ start: { line: 3 } }] },
  ]);
});

test('lets a preview name itself or production, but no other local server', async () => {
  const preview = (href) => served(withHead(canonical(href)), { url: 'http://127.0.0.1:4000/tides/' });
  expect(await preview('http://localhost:4000/tides/')).toEqual([]);
  expect(await preview(A)).toEqual([]);
  expect(await preview('http://localhost:1313/tides/')).toHaveLength(1);
});
