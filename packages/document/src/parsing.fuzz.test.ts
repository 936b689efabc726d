import { createSource, DEFAULT_LIMITS } from '@answerwright/core/internal';
import { parseDocument } from '@answerwright/document';
import { parseJson, splitSentences } from '@answerwright/document/internal';
import { htmlTree } from '@answerwright/document/internal/html';
import { fastHtmlTree } from '@answerwright/document/internal/html-fast';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { damaged, rangesOutside, repetitive, runs, soup } from '../../../test-fixtures/fuzz.js';
import { malformedHtml, shapeOf } from '../../../test-fixtures/html.js';
import { HTML } from '../../../test-fixtures/pricing-pages.js';
import { findFence, withoutFrontMatter } from './front-matter/fence.js';

const mostlyShort = (pieces) => fc.oneof({ weight: 50, arbitrary: soup(pieces) }, repetitive(pieces, 10_000));
const DATA = [
  'title',
  'a',
  ': ',
  ' = ',
  '\n',
  '  ',
  '- ',
  '"',
  "'",
  '"""',
  '{',
  '}',
  '[',
  ']',
  ',',
  '#',
  '\\',
  '|',
  '1',
];

test('sentences are in order, and hold all of the text', () => {
  const pieces = [
    '.',
    '. ',
    '!',
    '?',
    '…',
    '。',
    '」',
    '”',
    ' »',
    ')',
    ' ',
    'e.g',
    'Dr',
    'No',
    '3',
    'The',
    'tide',
    'と',
  ];
  const property = fc.property(mostlyShort(pieces), fc.constantFrom('en', 'de', 'fr', 'ja'), (text, language) => {
    const spans = splitSentences(text, language);
    const edges = [0, ...spans.flatMap(({ from, to }) => [from, to]), text.length];
    expect(edges).toEqual(edges.toSorted((a, b) => a - b));
    const joined = spans.map(({ from, to }) => text.slice(from, to)).join('');
    expect(joined.replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
  });
  fc.assert(property, runs(1000));
});

const fence = fc.constantFrom('---', '+++', ';;;', '---json', '---toml', '...', '{"a":', '');
const fenced = (body) => fc.tuple(fence, body, fence).map((parts) => parts.join('\n'));

test('front matter lies inside its file, and blanking it moves nothing', () => {
  const property = fc.property(fenced(mostlyShort([...DATA, '---'])), (text) => {
    const found = findFence(text);
    expect(rangesOutside(text, found ? [found, found.body] : [])).toEqual([]);
    const lengths = (whole) => whole.split(/[\r\n]/).map((line) => line.length);
    expect(lengths(withoutFrontMatter(text))).toEqual(lengths(text));
  });
  fc.assert(property, runs(1000));
});

test('the keys, values and error of front matter are inside its file', () => {
  const bodies = ['---\ntitle: "A"\na:\n  - b\n---', '+++\ntitle = "A"\n[a]\nb = [1]\n+++', '{"title": "A", "a": [1]}'];
  const texts = fc.oneof(fenced(soup(DATA, 12)), ...bodies.map((body) => damaged(body, [...DATA, '&a ', '*a', '!!'])));
  const property = fc.property(texts, (text) => {
    const { frontMatter } = parseDocument(text).document;
    if (!frontMatter) return;
    const paths = Object.keys(frontMatter.data).flatMap((key) => [[key], [key, 0], [key, 'b']]);
    const ranges = paths.flatMap((path) => [frontMatter.locate(path), frontMatter.locate(path, 'key')]);
    expect(rangesOutside(text, [...ranges, frontMatter.error ?? frontMatter])).toEqual([]);
  });
  fc.assert(property, runs(500));
});

test('a JSON error is inside its text', () => {
  const property = fc.property(mostlyShort([...DATA, '"a":', 'null', '//', '/*', '\\u12', '-', 'e']), (text) => {
    const { error, find } = parseJson(text);
    expect(rangesOutside(text, [error ?? find([])?.value ?? []].flat())).toEqual([]);
  });
  const nested = '['.repeat(20_000) + ']'.repeat(20_000);
  fc.assert(property, { ...runs(1000), examples: [['/*'], ['['.repeat(20_000)], [nested]] });
});

test('on a damaged page, the fast HTML path gives the tree of rehype-parse or hands the file over', () => {
  const pieces = ['<', '>', '</', '/>', '"', "'", '=', '&', '&amp', '&#', '<!--', '-->', ' sizes="1 , 2"', 'a'];
  let kept = 0;
  const property = fc.property(damaged(HTML, pieces, fc.oneof(soup(pieces, 3), malformedHtml)), (html) => {
    const source = createSource('a.html', html, 'html');
    const fast = fastHtmlTree(source, DEFAULT_LIMITS);
    if (!fast) return;
    kept++;
    expect(shapeOf(fast)).toEqual(shapeOf(htmlTree(source, DEFAULT_LIMITS)));
  });
  const found = ['<p İ>a</p>', '<lin\u212A rel=canonical>', '<a#b>c', '<a.b>c', '<li><b>a</b><!doctype html>'];
  fc.assert(property, { ...runs(500), examples: found.map((html) => [html]) });
  expect(kept).toBeGreaterThan(25);
});
