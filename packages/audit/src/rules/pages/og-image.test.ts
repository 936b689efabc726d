import { expect, test } from 'vitest';
import { meta, pageTester, withHead } from '../../../../../test-fixtures/page-rules.js';
import { auditFiles } from '../../../../../test-fixtures/site.js';

const { lint, served } = pageTester('og-image');
const CARD = 'https://tidewater.example/card.png';

test.each([
  [
    'a relative URL in two tags, once',
    withHead(meta('og:image', '/card.png') + meta('twitter:image', '/card.png')),
    [{ severity: 'error', text: 'content="/card.png"', related: { length: 1 } }],
  ],
  [
    'an SVG',
    withHead(meta('og:image', 'https://tidewater.example/logo.svg')),
    [{ message: expect.stringContaining('“logo.svg” is an SVG') }],
  ],
  [
    'localhost',
    withHead(meta('og:image', 'http://localhost:3000/card.png')),
    [{ message: 'The URL in og:image points at http://localhost:3000.' }],
  ],
  [
    'a data URL',
    withHead(meta('og:image', 'data:image/png;base64,iVBO')),
    [{ message: expect.stringContaining('“data:”') }],
  ],
])('reports %s', async (_name, input, expected, settings) => {
  expect(await lint(input, settings)).toMatchObject(expected);
});

test.each([
  ['a URL that cannot be checked', withHead(meta('og:image', CARD))],
  ['an SVG that a service may convert', withHead(meta('og:image', 'https://images.example/logo.svg?format=png'))],
  ['a template tag', withHead(meta('og:image', '{{ image }}'))],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});

test('suggests the absolute URL', async () => {
  expect(await served(withHead(meta('og:image', '../card.png')))).toMatchObject([
    { suggestions: [{ edits: [{ text: `content="${CARD}"` }] }] },
  ]);
});

/** The start of a PNG file, which is all that is measured. */
function png(width, height, bytes = 64) {
  const file = Buffer.alloc(bytes);
  file.write('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1');
  file.writeUInt32BE(width, 16);
  file.writeUInt32BE(height, 20);
  return file;
}

const audit = async (files) => (await auditFiles(files, { only: ['og-image'] })).findings;
const LARGE = meta('twitter:card', 'summary_large_image');

test.each([
  ['a small image', png(120, 120), '', 'warning', 'is only 120×120'],
  ['a heavy image', png(1200, 630, 6 * 1024 ** 2), '', 'warning', 'is 6 MB'],
  ['a square in a large card', png(800, 800), LARGE, 'warning', 'crop'],
  ['a strip', png(1600, 300), '', 'warning', 'crop'],
  [
    'an SVG by another name',
    '<svg xmlns="http://www.w3.org/2000/svg" width="1200" height="630"></svg>',
    '',
    'error',
    'is an SVG',
  ],
  ['a file that is no image', 'version https://git-lfs.example/spec/v1', '', 'error', 'is not an image'],
])('measures %s', async (_name, file, head, severity, words) => {
  expect(await audit({ 'index.html': withHead(meta('og:image', CARD) + head), 'card.png': file })).toMatchObject([
    { severity, text: meta('og:image', CARD), message: expect.stringContaining(words) },
  ]);
});

test('reports an image that many pages miss once', async () => {
  const page = withHead(meta('og:image', CARD) + meta('twitter:image', CARD));
  expect(await audit({ 'a.html': page, 'b.html': page, 'c.html': page })).toMatchObject([
    { severity: 'error', file: 'a.html', related: [{ file: 'b.html' }, { file: 'c.html' }], data: { target: CARD } },
  ]);
});

test('accepts a wide image, a square in a small card, and one on another host', async () => {
  const files = {
    'a.html': withHead(meta('og:image', CARD) + LARGE),
    'b.html': withHead(meta('og:image', 'https://tidewater.example/logo.png')),
    'c.html': withHead(meta('og:image', 'https://images.example/card.png')),
    'card.png': png(1200, 630),
    'logo.png': png(400, 400),
  };
  expect(await audit(files)).toEqual([]);
});

test('does not report an SVG again from its file', async () => {
  const files = {
    'a.html': withHead(meta('og:image', 'https://tidewater.example/a.svg')),
    'a.svg': '<svg width="9" height="9"></svg>',
  };
  expect(await audit(files)).toHaveLength(1);
});
