import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('single-h1');
const html = { file: 'page.html' };
const mdx = { file: 'page.mdx' };
const page = (body) => `<!doctype html><html lang="en"><head><title>Tides</title></head><body>${body}</body></html>`;

test.each([
  [
    'a second H1',
    '# Tides\n\n# Charts',
    [{ text: '# Charts', message: '“Charts” is one of 2 top-level headings; the first is “Tides”.' }],
  ],
  ['a setext H1', '# Tides\n\nCharts\n======', ['Charts\n======']],
  ['a JSX H1', '# Tides\n\n<h1>Charts</h1>', ['<h1>Charts</h1>'], mdx],
  ['HTML', page('<h1>Tides</h1><h1>Charts</h1>'), ['<h1>Charts</h1>'], html],
  ['a full page with none', page('<h2>Tides</h2><p>They rise.</p>'), [{ message: 'The page has no H1.' }], html],
])('reports %s', async (_name, input, expected, settings) => {
  const findings = expected.map((text) => (typeof text === 'string' ? { text } : text));
  expect(await lint(input, settings)).toMatchObject(findings);
});

test.each([
  ['a title alone', '---\ntitle: Tides\n---\n\n## Ebb'],
  ['a title and an H1', '---\ntitle: Tides\n---\n\n# All about tides'],
  ['Markdown with neither', '## Ebb'],
  ['comments in code and front matter', '---\n# draft\ntitle: Tides\n---\n\n# Tides\n\n```sh\n# install\n```'],
  ['an HTML fragment', '<h2>Ebb</h2><p>It falls.</p>', html],
  ['an H1 in the page header', page('<header><h1>Tides</h1></header><main><p>They rise.</p></main>'), html],
  ['an H1 that is a logo', page('<h1><img src="logo.svg" alt="Tidewater"></h1><p>Tides rise.</p>'), html],
  ['an H1 in a template', page('<h1>Tides</h1><template><h1>Charts</h1></template>'), html],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
