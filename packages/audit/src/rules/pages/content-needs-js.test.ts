import { builtInRules } from '@answerwright/audit/internal/rules';
import { checkFile, createSource, resolveConfig } from '@answerwright/core/internal';
import { parseHtml } from '@answerwright/document/internal/html';
import { expect, test } from 'vitest';
import { NOINDEX, NON_PAGES, pageTester, withBody, withHead } from '../../../../../test-fixtures/page-rules.js';

const { lint } = pageTester('content-needs-js');
const APP = '<script src="/app.js"></script>';

test.each([
  [
    'an empty mount point',
    withBody(`<noscript>You need to enable JavaScript to run this app.</noscript><div id="root"></div>${APP}`),
    [{ severity: 'warning', text: '<div id="root">' }],
  ],
  ['a spinner', withBody(`<app-root><svg></svg>Loading…</app-root>${APP}`), [{ text: '<app-root>' }]],
  [
    'menus around an empty main',
    withBody(`<nav>${'<a href="/">Home</a> '.repeat(20)}</nav><main></main>${APP}`),
    [{ text: '<main>' }],
  ],
  ['a body of scripts', withBody(`<div></div>${APP}`), [{ text: '<body>' }]],
])('reports %s', async (_name, input, expected, settings) => {
  expect(await lint(input, settings)).toMatchObject(expected);
});

test.each([
  ['a short rendered page', withBody(`<div id="root"><h1>Thanks</h1></div>${APP}`)],
  ['an image page', withBody(`<div id="__next"><img src="/chart.png" alt=""></div>${APP}`)],
  ['a widget beside prose', withBody(`<p>${'The tide turns. '.repeat(5)}</p><div id="app"></div>${APP}`)],
  ['streamed content', withBody(`<main>Loading…</main><div hidden id="S:0"><p>High tide is at noon.</p></div>${APP}`)],
  [
    'a page with only data in its scripts',
    withBody('<div id="root"></div><script type="application/ld+json">{}</script>'),
  ],
  ['a redirect by script', withBody('<script>location.replace("/tides/")</script>')],
  ['a noindex app', withHead(NOINDEX, `<div id="root"></div>${APP}`)],
  ...NON_PAGES,
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});

/** The messages for a page that a browser has also read. */
function rendered(html, seen) {
  const settings = resolveConfig({}, builtInRules, { only: ['content-needs-js', 'title-missing'] }).settingsFor(
    'page.html',
  );
  const source = createSource('page.html', html, 'html', {
    rendered: { words: 8, structuredData: 0, accessibility: [], ...seen },
  });
  return checkFile(source, parseHtml, settings, { now: new Date(0) }).findings.map(({ message }) => message);
}

test('names all that only a browser gets, as one finding', () => {
  const seen = {
    words: 300,
    title: 'Tides',
    description: 'Tides.',
    canonical: 'https://tidewater.example/',
    structuredData: 1,
  };
  expect(rendered(withHead('', `<div id="root"></div>${APP}`), seen)).toEqual([
    'Without scripts, the page lacks its main content, its title, its description, its canonical URL and its JSON-LD.',
  ]);
});

test('weighs what scripts add against what was there', () => {
  const page = withBody(`<p>${'The tide turns. '.repeat(30)}</p>`);
  expect(rendered(page, { words: 150, title: 'Tidewater' })).toEqual([]);
  expect(rendered(page, { words: 400 })).toEqual(['Without scripts, the page lacks most of its main content.']);
});

test('trusts a browser that finds nothing more in a shell', () => {
  expect(rendered(withBody(`<div id="root"></div>${APP}`), { words: 0 })).toEqual([]);
});
