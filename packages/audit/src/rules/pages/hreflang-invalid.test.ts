import { expect, test } from 'vitest';
import { canonical, pageTester, withHead } from '../../../../../test-fixtures/page-rules.js';

const { lint, served } = pageTester('hreflang-invalid');
const SITE = 'https://tidewater.example';
const link = (code, href = `${SITE}/de/`) => `<link rel="alternate" hreflang="${code}" href="${href}">`;
const page = (links) => withHead(links + link('x-default', `${SITE}/`));

test.each([
  [
    'a region that does not exist',
    page(link('en-UK')),
    [{ severity: 'error', text: 'hreflang="en-UK"', suggested: [page(link('en-GB'))] }],
  ],
  ['an underscore, with a fix', page(link('pt_BR')), [{ fixed: page(link('pt-BR')) }]],
  ['a country alone', page(link('us')), [{ severity: 'error' }]],
  [
    'tags that Google does not support',
    page(link('es-419') + link('fil') + link('en-EU')),
    [{ severity: 'warning' }, { severity: 'warning' }, { severity: 'warning' }],
  ],
  [
    'a repeated code',
    page(link('de') + link('DE', `${SITE}/at/`)),
    [{ text: link('DE', `${SITE}/at/`), related: { length: 1 } }],
  ],
  [
    'relative URLs, once',
    page(link('de', '/de/') + link('fr', '//tidewater.example/fr/')),
    [{ severity: 'error', text: 'href="/de/"', related: { length: 1 } }],
  ],
  [
    'links in the body, once',
    withHead('', `<p>Noon.</p>${link('de')}${link('fr')}`),
    [{ text: link('de'), related: { length: 1 } }],
  ],
  [
    'no self-reference',
    page(canonical(`${SITE}/en/`) + link('de')),
    [{ severity: 'info', message: expect.stringContaining('the page itself') }],
  ],
  [
    'no x-default',
    withHead(link('de') + link('fr')),
    [{ severity: 'info', message: expect.stringContaining('x-default') }],
  ],
])('reports %s', async (_name, input, expected, settings) => {
  expect(await lint(input, settings)).toMatchObject(expected);
});

test.each([
  ['valid codes', page(['de', 'en-gb', 'zh-Hant', 'zh-Hans-US', 'uk', 'nb-NO'].map((code) => link(code)).join(''))],
  ['the same link twice', page(link('de') + link('de'))],
  ['a feed', withHead('<link rel="alternate" type="application/rss+xml" hreflang="en_US" href="/feed.xml">')],
  ['template tags', withHead(link('{{ lang }}', '{{ url }}'))],
  ['links that head-broken names', page(`<div></div>${link('de')}`)],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});

test('reads the Link header', async () => {
  expect(
    await served(withHead(), { headers: { link: `<${SITE}/tides/>; rel="alternate"; hreflang="jp"` } }),
  ).toMatchObject([{ start: { line: 1, column: 1 }, help: expect.stringContaining('“ja”') }]);
});

test('finds the page itself among production URLs during a preview', async () => {
  expect(await served(page(link('de')), { url: 'http://localhost:4000/de/index.html' })).toEqual([]);
  expect(await served(page(link('de')), { url: 'http://localhost:4000/fr/' })).toHaveLength(1);
});
