import { expect, test } from 'vitest';
import { canonical, meta, pageTester, withHead } from '../../../../../test-fixtures/page-rules.js';

const { lint } = pageTester('og-url-mismatch');
const TIDES = 'https://tidewater.example/tides/';
const page = (shared, own = TIDES) => withHead(canonical(own) + meta('og:url', shared));

test.each([
  [
    'the home page',
    page('https://tidewater.example/'),
    [{ severity: 'warning', text: 'content="https://tidewater.example/"', suggested: [page(TIDES)] }],
  ],
  ['a slash', page(TIDES.slice(0, -1)), [{ message: 'og:url and the canonical URL differ by a trailing slash.' }]],
  [
    'another origin',
    page('http://tidewater.example/tides/'),
    [{ message: 'og:url is on http://tidewater.example, but the canonical URL is on https://tidewater.example.' }],
  ],
])('reports %s', async (_name, input, expected, settings) => {
  expect(await lint(input, settings)).toMatchObject(expected);
});

test.each([
  ['another spelling', page('https://TIDEWATER.example:443/é', 'https://tidewater.example/%c3%a9')],
  ['a template tag', page('{{ url }}')],
  ['a faulty canonical, which has its own rule', page(TIDES, 'http://localhost/')],
  ['no canonical', withHead(meta('og:url', TIDES))],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
