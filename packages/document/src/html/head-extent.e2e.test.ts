import { execFileSync } from 'node:child_process';
import { parseDocument } from '@answerwright/document';
import fc from 'fast-check';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { runs } from '../../../../test-fixtures/fuzz.js';
import { malformedHtml } from '../../../../test-fixtures/html.js';

const ARGUMENTS =
  '--disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync';

let browser;
let tab;

beforeAll(async () => {
  const executablePath = execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
  browser = await chromium.launch({ executablePath, args: ARGUMENTS.split(' ') });
  tab = await (await browser.newContext({ offline: true })).newPage();
});

afterAll(() => browser?.close());

/** Each `@` becomes a numbered meta and link. */
function marked(markup) {
  let count = 0;
  return markup.replaceAll('@', () => `<meta name=probe id=m${++count}><link rel=probe id=l${count}>`);
}

function ours(html) {
  const { meta, links } = parseDocument(html, { format: 'html' }).page.head;
  const ids = [...meta, ...links].filter(({ inHead }) => inHead).map(({ element }) => element.properties.id);
  return ids.filter((id) => /^[ml]\d/.test(id)).sort();
}

/** `document.write` parses with scripts on, which `DOMParser` does not. */
function theirs(pages) {
  return tab.evaluate((all) => {
    const frame = document.body.appendChild(document.createElement('iframe'));
    return all.map((html) => {
      const inner = frame.contentDocument;
      inner.open();
      inner.write(html);
      inner.close();
      return [...inner.head.querySelectorAll('[name=probe], [rel=probe]')].map(({ id }) => id).sort();
    });
  }, pages);
}

test.each([
  '<!doctype html><html><head>@</head><body>@',
  '<title>T</title>@<p>@',
  '<head>@<img alt="">@</head>',
  '<head>@<div></div>@</head>',
  '<head>@Text@</head>',
  '<head>@&nbsp;@</head>',
  '<head>@\u00a0@</head>',
  '<head>@&#32;&#x0A;&Tab;@</head>',
  '<head>@<noscript><img alt="">@</noscript>@</head>',
  '<head>@<noscript>@</noscript>@</head>',
  '<head></head>@<noscript></noscript>@',
  '<head></head>\n<!-- c -->@<body>@',
  '<head><template><div>@</div><template></template></template>@</head>',
  '<head><script>"<div>"</script>@<style>/* <p> */</style>@</head>',
  '<head><script><!-- <script></script> --></script>@</head>',
  '<head><script><!-- <SCRIPT src=a></script>@</script>@</head>',
  '<head><script><!-- <script> --></script>@</head>',
  '<head><script><!--><script></script>@</head>',
  '<head><script><!-- <scripts></script>@--></script>@</head>',
  '<head>@<script><!-- <script></script>@</head>',
  '<head><style></style\u00a0>@</style a=">">@</head>',
  '<head><template><iframe></template></iframe><xmp><template></xmp></template>@</head>',
  '<head><title><b>T</b></title>@</head>',
  '<head><meta content="a > <div>">@</head>',
  '<head><!-- <div> -->@<!-->@<?php ?>@</head>',
  '<head></p></div>@</br>@</head>',
  '<head><base><basefont><bgsound><noframes><p></noframes>@</head>',
  '<head><svg></svg>@</head>',
  '<head><x-y></x-y>@</head>',
  '<head>@<head>@<html lang=en>@</html>@',
])('%j', async (markup) => {
  const html = marked(markup);
  expect([ours(html)]).toEqual(await theirs([html]));
});

test('seeded random scripts', async () => {
  const piece = fc.constantFrom(
    ...'<!-- --> <!--> - > < x <script> <script/> <scripts> </script> </SCRIPT> @'.split(' '),
  );
  const pages = fc
    .sample(fc.array(piece, { maxLength: 8 }), runs(1000))
    .map((pieces) => marked(`<head><script type=text/plain>${pieces.join('')}</script>@`));
  const expected = await theirs(pages);
  expect(pages.filter((html, index) => ours(html).join() !== expected[index].join())).toEqual([]);
  expect(expected.filter((ids) => ids.length > 0).length).toBeGreaterThan(200);
});

test('seeded random markup', async () => {
  const short = malformedHtml.map((html) => html.split(/(?=<)/).slice(0, 2).join(''));
  const part = fc.oneof(short, short, malformedHtml);
  const pages = fc
    .sample(fc.tuple(fc.constantFrom('', '<!doctype html><head>'), part, part), runs(5000))
    .map((parts) => marked(`${parts.join('@')}@`));
  const expected = await theirs(pages);
  const differences = pages.filter((html, index) => ours(html).join() !== expected[index].join());
  expect(differences.sort((a, b) => a.length - b.length).slice(0, 10)).toEqual([]);
  expect(expected.filter((ids) => ids.length > 2).length).toBeGreaterThan(200);
});
