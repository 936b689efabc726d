import { parseRecord } from '@answerwright/facts';
import { pageGraph } from '@answerwright/publish';
import { evaluate } from '@mdx-js/mdx';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import * as runtime from 'react/jsx-runtime';
import { rehypeJsonLd } from 'rehype-answerwright';
import { remarkFacts, remarkPageData } from 'remark-answerwright';
import remarkDirective from 'remark-directive';
import remarkFrontmatter from 'remark-frontmatter';
import remarkParse from 'remark-parse';
import remarkStringify from 'remark-stringify';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { RECORD } from '../../../test-fixtures/record.js';

const record = parseRecord(RECORD);
const options = { facts: record, now: '2026-12-01', root: 'content' };
const value = '---\ntitle: "FAQ </script> & more"\n---\n\n## How long is the trial?\n\nIt lasts :fact[trial.length].\n';
const expected = pageGraph(value, { record, at: '2026-12-01', path: '/help' });
const run = (file, before = [], given = options) =>
  unified()
    .use([remarkParse, remarkFrontmatter, ...before, [remarkPageData, given], remarkStringify])
    .processSync(file);

test.each([[[]], [[remarkDirective]], [[[remarkFacts, options]]]])(
  'finds the plain function’s graph (%#)',
  (before) => {
    expect(JSON.stringify(expected)).toContain('It lasts 14 days.');
    expect(run({ path: 'content/help.md', value }, before).data.jsonLd).toEqual(expected);
  },
);

test('reads front matter that the host has taken out, and a URL from a function', () => {
  const data = { astro: { frontmatter: { title: 'Tides', date: new Date('2026-03-01T08:00:00Z'), slug: 'tides' } } };
  const file = run({ value: 'Tides turn.', data }, [], { ...options, url: () => '/blog/tides' });
  expect(file.data.jsonLd['@graph'][1]).toMatchObject({
    '@id': 'https://tidewater.example/blog/tides#article',
    headline: 'Tides',
    datePublished: '2026-03-01T08:00:00Z',
  });
});

test('fails the file at an unknown schema_type', () => {
  expect(() => run({ path: 'a.md', value: '---\nschema_type: fqa\n---\n' })).toThrow(
    expect.objectContaining({ line: 2, column: 14, ruleId: 'schema-type', fatal: true }),
  );
});

test('compiled MDX exports the graph, and renders it intact', async () => {
  const settings = {
    ...runtime,
    remarkPlugins: [remarkFrontmatter, [remarkPageData, options]],
    rehypePlugins: [rehypeJsonLd],
  };
  const page = await evaluate({ path: 'content/help.mdx', value }, settings);
  expect(page.jsonLd).toEqual(expected);
  const [, json] = /ld\+json">(.*?)<\/script>/.exec(renderToStaticMarkup(createElement(page.default)));
  expect(JSON.parse(json)).toEqual(expected);
  expect((await evaluate('export const jsonLd = 1', settings)).jsonLd).toBe(1);
});
