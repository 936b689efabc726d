import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('heading-order');
const html = { file: 'page.html' };
const mdx = { file: 'page.mdx' };
const strict = { preset: 'strict' };

test.each([
  [
    'a skipped level',
    '# Tides\n\n### Ebb',
    [{ text: '### Ebb', message: 'The heading “Ebb” jumps from level 1 to level 3.', help: 'Make it level 2.' }],
  ],
  ['a run of siblings once', '## Tides\n\n#### Ebb\n\n#### Flood', ['#### Ebb']],
  ['a setext heading before it', 'Tides\n=====\n\n### Ebb', ['### Ebb']],
  ['a heading within a component', '## Tides\n\n<Tab>\n\n#### Ebb\n\n</Tab>', ['#### Ebb'], mdx],
  ['HTML', '<h1>Tides</h1><h4>Ebb</h4>', ['<h4>Ebb</h4>'], html],
  ['a skip from the title in strict', '---\ntitle: Tides\n---\n\n### Ebb', ['### Ebb'], strict],
  [
    'H6 labels in strict',
    '### tideAt()\n\n###### Parameters\n\nA port.\n\n###### Returns\n\nA height.',
    ['###### Parameters'],
    strict,
  ],
  ['one H6', '## Tides\n\n###### Ebb', ['###### Ebb']],
])('reports %s', async (_name, input, expected, settings) => {
  const findings = expected.map((text) => (typeof text === 'string' ? { text } : text));
  expect(await lint(input, settings)).toMatchObject(findings);
});

test.each([
  ['going back up', '# A\n\n## B\n\n### C\n\n#### D\n\n## E'],
  ['a title in front matter', '---\ntitle: Tides\n---\n\n## Ebb', strict],
  ['a partial that starts deep', '### Ebb\n\n#### Times'],
  ['a comment in code', '# Tides\n\n```sh\n### not a heading\n```'],
  ['page furniture', '<main><h1>Tides</h1><h2>Ebb</h2></main><footer><h5>Legal</h5></footer>', html],
  [
    'a summary between levels',
    '<h2>FAQ</h2><details><summary>Why?</summary><p>The moon.</p></details><h3>More</h3>',
    html,
  ],
  ['H6 as a style for labels', '### tideAt()\n\n###### Parameters\n\nA port.\n\n###### Returns\n\nA height.'],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
