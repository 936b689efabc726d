import { expect, test } from 'vitest';
import { canonical, meta, pageTester, withHead } from '../../../../../test-fixtures/page-rules.js';

const { lint } = pageTester('head-broken');
const CANONICAL = canonical('https://tidewater.example/');

test.each([
  [
    'an image, with what it strands',
    withHead(`<title>Tides</title><img src="/p.gif">\n${CANONICAL}\n${meta('description', 'Tides.')}`),
    [
      {
        severity: 'error',
        text: '<img src="/p.gif">',
        message: 'The tag <img> ends the head early, which leaves the canonical link and meta tags in the body.',
        related: [{ start: { line: 4, column: 1 } }, { start: { line: 5, column: 1 } }],
      },
    ],
  ],
  ['a div', withHead('<div id="chat"></div><title>Tides</title>'), [{ text: '<div id="chat">' }]],
  ['text', withHead(`<meta charset="utf-8">; ${CANONICAL}`), [{ text: ';' }]],
  [
    'a stray byte-order mark',
    withHead(`\uFEFF\u200B${CANONICAL}`),
    [{ message: expect.stringContaining('invisible character U+FEFF') }],
  ],
  ['a lone byte-order mark', withHead(`\uFEFF${CANONICAL}`), [{ text: '\uFEFF' }]],
  [
    'a minified page',
    '<!doctype html><meta charset=utf-8><iframe src=/a></iframe><link rel=canonical href=/a><body><p>Noon',
    [{ text: '<iframe src=/a>' }],
  ],
])('reports %s', async (_name, input, expected, settings) => {
  expect(await lint(input, settings)).toMatchObject(expected);
});

test.each([
  ['a noscript pixel', withHead(`<noscript><img src="/p.gif"></noscript>${CANONICAL}`)],
  [
    'tags in a comment, a script or a template',
    withHead(`<!-- <div> --><script>'<div>'</script><template><div></div></template>${CANONICAL}`),
  ],
  ['an element that strands no metadata', withHead(`${CANONICAL}<img src="/p.gif"><script src="/a.js"></script>`)],
  ['a head that ends by omission', `<!doctype html><title>Tides</title><p>Noon${CANONICAL}`],
  ['a template tag', withHead(`{% if live %}${CANONICAL}{% endif %}`)],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
