import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('duplicate-page');
const tides =
  'Tidewater forecasts the height of the tide at every harbour on the coast, using readings from gauges and the positions of the moon and the sun. It sends a warning to your phone before the water turns. Each forecast covers seven days, comes with a margin of error, and can be printed for the chart table or shared with the crew.';
const charts =
  'Paper charts remain a legal requirement on many commercial vessels, so keep a corrected set on board and store them flat in a dry drawer. Teach every member of the crew to plot a position by hand. Corrections appear weekly, and an inspector may ask to see the log in which you record each one of them.';
const page = (main, head = '', footer = '') =>
  `<!doctype html><html><head>${head}</head><body><main><p>${main}</p></main><footer><p>${footer}</p></footer></body></html>`;
const canonical = (path) => `<link rel="canonical" href="https://tidewater.example/${path}">`;
const reference = (title, command) => `# ${title}\n\n${tides} ${charts}\n\nRun \`tide ${command}\`.`;
const alternates =
  '<link rel="alternate" hreflang="en-GB" href="https://tidewater.example/a"><link rel="alternate" hreflang="en-US" href="https://tidewater.example/b">';

test.each([
  [
    'a copy',
    { 'a.md': `# Tides\n\n${tides}`, 'b.mdx': `# Tides\n\n${tides}` },
    [{ file: 'b.mdx', text: 'Tides', message: 'This page nearly repeats a.md.' }],
  ],
  ['a near copy', { 'a.md': tides, 'b.md': tides.replace('crew', 'skipper') }, [{ file: 'b.md' }]],
  [
    'a group of copies once',
    { 'a.md': tides, 'b.md': tides, 'c.md': tides },
    [{ file: 'b.md', related: [{ file: 'a.md' }, { file: 'c.md' }] }],
  ],
  [
    'copies that each claim to be canonical',
    { 'a.html': page(tides, canonical('a')), 'b.html': page(tides, canonical('b')) },
    [{ file: 'b.html' }],
  ],
  [
    'a copy under a new title',
    { 'a.md': reference('Ebb', 'ebb'), 'b.md': reference('Flood', 'ebb') },
    [{ file: 'b.md' }],
  ],
  [
    'a copy whose code has drifted',
    { 'a.md': reference('Ebb', 'ebb'), 'b.md': reference('Ebb', 'low') },
    [{ file: 'b.md' }],
  ],
])('reports %s', async (_name, input, expected, settings) => {
  const findings = expected.map((text) => (typeof text === 'string' ? { text } : text));
  expect(await lint(input, settings)).toMatchObject(findings);
});

test.each([
  [
    'different pages in one layout',
    { 'a.html': page(tides, '', charts.repeat(9)), 'b.html': page(charts, '', charts.repeat(9)) },
  ],
  ['a shared canonical', { 'a.html': page(tides, canonical('a')), 'b.html': page(tides, canonical('a')) }],
  ['a canonical on the copy alone', { 'a.html': page(tides), 'b.html': page(tides, canonical('a')) }],
  ['hreflang', { 'a.html': page(tides, alternates), 'b.html': page(tides, alternates) }],
  ['a noindex copy', { 'a.html': page(tides), 'b.html': page(tides, '<meta name="robots" content="noindex">') }],
  ['versions of one page', { 'v1/tides.md': tides, 'v2/tides.md': tides }],
  ['stubs', { 'a.md': 'This page has moved.', 'b.md': 'This page has moved.' }],
  ['a source and its built page', { 'content/tides.md': tides, 'out/tides/index.html': page(tides) }],
  ['reference pages for two like commands', { 'a.md': reference('Ebb', 'ebb'), 'b.md': reference('Flood', 'flood') }],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
