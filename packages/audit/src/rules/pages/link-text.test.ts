import { expect, test } from 'vitest';
import { pageTester } from '../../../../../test-fixtures/page-rules.js';

const { lint } = pageTester('link-text');

test.each([
  [
    'a stock phrase',
    '<a href="/a">Click\n          <b>here</b></a>',
    [
      {
        severity: 'info',
        start: { line: 1, column: 1 },
        message: 'The link text “Click here” does not say where the link leads.',
      },
    ],
  ],
  ['one with an arrow', '<a href="/a">Read more →</a>', [{ text: '<a href="/a">Read more →</a>' }]],
  ['other languages', '<a href="/a">こちら</a><a href="/a">En savoir plus</a>', [{}, {}]],
  ['a label that says no more', '<a href="/a" title="Read more">Read more</a>', [{}]],
])('reports %s', async (_name, input, expected, settings) => {
  expect(await lint(input, settings)).toMatchObject(expected);
});

test.each([
  ['a label', '<a href="/a" aria-label="Read more about tides">Read more</a>'],
  ['hidden words', '<a href="/a">Read more<span class="sr-only"> about tides</span></a>'],
  ['names in code', '<a href="/a"><code>more</code></a><a href="/a">more()</a>'],
  ['a table of contents', '<a href="#s3">More information</a><h2 id="s3">More information</h2>'],
  ['a page of that name', '<a href="/docs/more-info.html">More info</a>'],
  ['a menu', '<a href="#">More</a>'],
  ['an allowed phrase', '<a href="/a">Read more…</a>', { options: { allow: ['Read More'] } }],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
