import { expect, test } from 'vitest';
import { NOINDEX, NON_PAGES, pageTester, withBody, withHead } from '../../../../../test-fixtures/page-rules.js';

const { lint, served } = pageTester('soft-404');

test.each([
  [
    'a heading',
    withBody('<h1>Oops! Page not found</h1><p>Try the home page.</p>'),
    [{ severity: 'warning', text: '<h1>Oops! Page not found</h1>' }],
  ],
  [
    'a title',
    withHead('<title>404: This page could not be found.</title>', '<p>Lost at sea?</p>'),
    [{ text: '<title>404: This page could not be found.</title>' }],
  ],
  ['a lone sentence', withBody('<p>Sorry, this page doesn’t exist.</p>'), [{ text: expect.stringContaining('Sorry') }]],
  ['another language', withBody('<h1>Seite nicht gefunden</h1>'), [{ rule: 'soft-404' }]],
  ['an empty body', withBody('\n'), [{ text: '<body>', message: 'The page has no content.' }]],
  [
    'menus around nothing',
    withBody('<nav><a href="/">Home</a></nav><main></main><footer>Tidewater</footer>'),
    [{ text: '<body>' }],
  ],
])('reports %s', async (_name, input, expected, settings) => {
  expect(await lint(input, settings)).toMatchObject(expected);
});

test.each([
  ['an app shell', withBody('<div id="root"></div><script src="/app.js"></script>')],
  ['a short page', withBody('<h1>Thanks</h1>')],
  ['an image page', withBody('<main><img src="/chart.png" alt=""></main>')],
  ['a form', withBody('<form><input name="q"></form>')],
  ['a page of links', withBody('<nav><a href="/a">Harbours</a></nav>')],
  ['content beside an empty main', withBody('<main></main><div>High tide is at noon.</div>')],
  ['a note about errors', withBody('<h1>How to fix a 404</h1><p>Add a redirect.</p>')],
  ['a glossary entry', withBody('<h1>404 Not Found</h1><p>The status code for an unknown harbour.</p>')],
  ['a reference entry', withBody('<h1>Not found</h1><pre>{ "error": 404 }</pre>')],
  ['a long article', withBody(`<h1>404 Not Found</h1><p>${'The tide turns. '.repeat(30)}</p>`)],
  ['a number in a title', withHead('<title>404 | Issues</title>', '<h1>Tides are late</h1>')],
  ['a noindex page', withHead(NOINDEX, '<h1>Page not found</h1>')],
  ...NON_PAGES,
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});

test('goes by the status', async () => {
  const notice = withBody('<h1>Page not found</h1>');
  expect(await served(notice, { status: 200 })).toHaveLength(1);
  expect(await served(notice, { status: 404 })).toEqual([]);
});
