import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('empty-section');
const html = { file: 'page.html' };
const mdx = { file: 'page.mdx' };

test.each([
  [
    'a heading before its sibling',
    '## Ebb\n\n## Flood\n\nIt rises.',
    [{ text: '## Ebb', message: 'The section “Ebb” is empty.' }],
  ],
  ['the last heading', '## Ebb\n\nIt falls.\n\n## Flood\n', ['## Flood']],
  ['only a comment', '## Ebb\n\n<!-- later -->\n\n## Flood\n\nIt rises.', ['## Ebb']],
  ['only an MDX comment', '## Ebb\n\n{/* later */}\n\n## Flood\n\nIt rises.', ['## Ebb'], mdx],
  ['HTML', '<h2>Ebb</h2><p> </p><h2>Flood</h2><p>It rises.</p>', ['<h2>Ebb</h2>'], html],
  [
    'a heading within an index page',
    '---\ntitle: Guides\n---\n\n## Ebb\n\n## Flood\n\nIt rises.',
    ['## Ebb'],
    { file: 'index.md' },
  ],
])('reports %s', async (_name, input, expected, settings) => {
  const findings = expected.map((text) => (typeof text === 'string' ? { text } : text));
  expect(await lint(input, settings)).toMatchObject(findings);
});

test.each([
  ['subsections', '## Tides\n\n### Ebb\n\nIt falls.'],
  ['an image', '## Chart\n\n![](chart.png)'],
  ['code', '## Install\n\n```sh\nnpm i tidewater\n```'],
  ['template tags', '## A\n\n{{< plans >}}\n\n## B\n\n{% include b.html %}\n\n## C\n\n{% partial file="c.md" /%}'],
  ['a Vue component', '## Plans\n\n<PlanTable :plans="plans" />'],
  ['an MDX expression', '## Plans\n\n{props.children}', mdx],
  ['an aside', '## Safety\n\n!!! note\n    Mind the rocks.'],
  [
    'embedded content',
    '<h2>Map</h2><iframe src="/map"></iframe><h2>Film</h2><video src="a.mp4"></video><h2>Search</h2><form><input name="q"></form>',
    html,
  ],
  ['cards whose headings are links', '<h2><a href="/ebb">Ebb</a></h2><h2><a href="/flood">Flood</a></h2>', html],
  [
    'a notice',
    '## Ebb\n\nIt falls.\n\n### Thanks for reading!\n\n### Everything from here on applies only to boats with a fixed keel\n\n## Keels\n\nMind them.',
  ],
  ['a title before another H1', '# Commands\n\n# tide\n\nPrints the tide.'],
  [
    'a heading over the list that an index page gets',
    '---\ntitle: Guides\n---\n\nStart here.\n\n## In this section',
    { file: 'guides/_index.md' },
  ],
  ['overloads that share a description', '### tide.at(port)\n\n### tide.at(port, time)\n\nGives the height.'],
  ['an ornament', '### 🌊\n\n## Tides\n\nThey rise.'],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
