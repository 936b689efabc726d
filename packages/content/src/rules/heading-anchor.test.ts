import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('heading-anchor');
const html = { file: 'page.html' };
const mdx = { file: 'page.mdx' };

test.each([
  [
    'an H2 and an H3',
    '<h2>Ebb</h2><h3>Times</h3><p>Noon.</p>',
    [{ text: '<h2>Ebb</h2>', message: 'The heading “Ebb” cannot be linked to.' }, '<h3>Times</h3>'],
    html,
  ],
  ['an empty id', '<h2 id="">Ebb</h2><p>It falls.</p>', ['<h2 id="">Ebb</h2>'], html],
  [
    'a chosen level',
    '<h2>Ebb</h2><h4>Times</h4><p>Noon.</p>',
    ['<h4>Times</h4>'],
    { ...html, options: { levels: [4] } },
  ],
  [
    'an id used twice',
    '## Ebb {#tide}\n\n## Flood {#tide}',
    [{ start: { line: 3 }, message: 'The id “tide” is used twice, so links to it lead to “Ebb”.' }],
  ],
  ['an id used twice in MDX', '## Ebb {/* #tide */}\n\n## Flood {#tide}', [{ start: { line: 3 } }], mdx],
  ['an id used twice in HTML', '<h2 id="tide">Ebb</h2><h4 id="tide">Flood</h4>', ['<h4 id="tide">Flood</h4>'], html],
  [
    'boxed questions',
    '<div><h3>Is it free?</h3><p>Yes.</p></div><div><h3>Is it exact?</h3><p>Yes.</p></div>',
    ['<h3>Is it free?</h3>', '<h3>Is it exact?</h3>'],
    html,
  ],
  [
    'short sections in one wrapper',
    '<div><h3>Ebb</h3><p>It falls.</p><h3>Flood</h3><p>It rises.</p></div>',
    ['<h3>Ebb</h3>', '<h3>Flood</h3>'],
    html,
  ],
])('reports %s', async (_name, input, expected, settings) => {
  const findings = expected.map((text) => (typeof text === 'string' ? { text } : text));
  expect(await lint(input, settings)).toMatchObject(findings);
});

test.each([
  ['Markdown, which gets its ids when built', '## Example\n\n## Example'],
  ['ids that differ in case', '<h2 id="tide">Ebb</h2><h2 id="Tide">Flood</h2>', html],
  ['an id on the section', '<section id="ebb"><h2>Ebb</h2><p>It falls.</p></section>', html],
  [
    'an anchor within',
    '<h2><a name="ebb"></a>Ebb</h2><p>It falls.</p><h2><span id="flood">Flood</span></h2><p>It rises.</p>',
    html,
  ],
  ['an anchor just before', '<a id="ebb"></a><h2>Ebb</h2><p>It falls.</p>', html],
  [
    'other levels and furniture',
    '<nav><h2>Menu</h2><p>Home</p></nav><main><h1>Tides</h1><h4>Ebb</h4><p>It falls.</p></main>',
    html,
  ],
  [
    'a row of cards',
    '<div class="p-4"><h3>Fast</h3><p>Updated hourly.</p></div><div class="p-4"><h3>Exact</h3><p>Within a minute.</p></div>',
    html,
  ],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
