import { expect, test } from 'vitest';
import { factTester, HTML, htmlPage, jsonLd, texts } from '../../../../test-fixtures/fact-rules.js';

const recordOf = (brand) => ({ version: 1, brand });
const lint = factTester(
  'brand-name',
  recordOf({ name: 'Tidewater', aliases: ['Tidewater Cloud'], formerNames: ['Shoalbase'] }),
);

test.each([
  ['TideWater tracks shipments.', 'Tidewater tracks shipments.'],
  ['Get started with tidewater.', 'Get started with Tidewater.'],
  ['tidewater is fast.', 'Tidewater is fast.'],
  ['We think that TIDEWATER is fast.', 'We think that Tidewater is fast.'],
  ['## Why **Shoalbase**?', '## Why **Tidewater**?'],
  ['---\ntitle: Shoalbase pricing\n---', '---\ntitle: Tidewater pricing\n---'],
  ['使用TideWater跟踪货物。', '使用Tidewater跟踪货物。'],
])('reports %s', async (text, mended) => {
  expect(await lint(text)).toMatchObject([{ suggested: [mended] }]);
});

test.each([
  'See https://example.com/TideWater, TideWater.example, `TideWater`, @TideWater or TideWater@mail.example.',
  'The tidewater is high near tidewater glaciers.',
  'Install it with tidewater, or with tidewater-cli.',
  'Preview it with tidewater serve.',
  'Write “Tidewater”, never “TideWater”.',
  '## WHY TIDEWATER',
  'Set TIDEWATER_KEY in the Tidewater cloud.',
  'Shoalbase is now Tidewater.',
  'We were called Shoalbase.',
  'In 2021, Shoalbase opens its first office.',
  '> Shoalbase is great.',
  '---\narchived: true\ntags: [TideWater]\n---\n\nShoalbase is fast.',
])('accepts %s', async (text) => {
  expect(await lint(text)).toEqual([]);
});

test('leaves ordinary words alone', async () => {
  const record = recordOf({ name: 'Linear', formerNames: ['Chart'] });
  expect(await lint('Growth is linear. It runs in linear time.\n\nChart your course.', { record })).toEqual([]);
});

test('reads the head and the footer, but not alternateName', async () => {
  const head = `<title>TideWater</title>${jsonLd({ '@type': 'Organization', alternateName: 'Shoalbase' })}`;
  const page = htmlPage(head, '<main><p>Plans.</p></main><footer>© 2024 Shoalbase</footer>');
  expect(texts(await lint(page, HTML))).toEqual(['TideWater', 'Shoalbase']);
});
