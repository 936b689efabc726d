import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseDocument } from '@answerwright/document';
import { expect, test } from 'vitest';
import { installPacked, run } from '../../../test-fixtures/packed.js';
import { ROOT } from '../../../test-fixtures/project.js';

const read = (...path) => readFileSync(join(...path), 'utf8');
const RECORD = read(ROOT, 'examples/unified/facts.yaml');
const PAGE = read(ROOT, 'examples/unified/content/faq.md');

/** Installs what a recipe's page says, with its titled code blocks as files. `build` runs its commands. */
async function follow(name, { files = {}, also = [] } = {}) {
  const page = read(ROOT, `docs/recipes/${name}.md`);
  const blocks = [...page.matchAll(/^```\w+ title="(.+)"\n([^]*?)^```$/gm)].map(([, title, code]) => [title, code]);
  const { Build: commands, ...own } = Object.fromEntries(blocks);
  const packages = [...page.match(/^npm install (.+)$/m)[1].split(' '), ...also];
  const dependencies = Object.fromEntries(packages.map((spec) => [...spec.split(/(?<=.)@/), '*']));
  const manifest = JSON.stringify({ private: true, dependencies });
  const folder = await installPacked({
    files: { 'package.json': manifest, 'facts.yaml': RECORD, 'docs/faq.md': PAGE, ...own, ...files },
  });
  return { folder, build: () => run(folder, 'sh', '-ec', commands) };
}

function expectPublished(output, price) {
  const html = read(output, 'faq/index.html');
  const { page, document } = parseDocument(html, { file: 'index.html' });
  const sentence = `The Team plan costs $${price} per month.`;
  expect(html).not.toContain(':fact[');
  expect(html).toContain(`<p>${sentence}`);
  expect(document.metadata.canonical.value).toBe('https://tidewater.example/faq/');
  const descriptions = page.head.meta.filter(({ name }) => name.endsWith('description'));
  expect(descriptions.map(({ content }) => content)).toEqual(Array(3).fill(expect.stringContaining(sentence)));
  expect(page.structuredData).toHaveLength(1);
  expect(JSON.stringify(page.structuredData)).toContain(`"text":"${sentence}`);
  expect(read(output, 'sitemap.xml')).toContain('<loc>https://tidewater.example/faq/</loc>');
}

test.concurrent.each([
  ['astro', 'dist'],
  ['eleventy', '_site'],
])('the %s recipe builds, and again after a change of price', async (name, output) => {
  const { folder, build } = await follow(name);
  await build();
  expectPublished(join(folder, output), 29);
  writeFileSync(join(folder, 'facts.yaml'), RECORD.replace('amount: 29', 'amount: 35'));
  await build();
  expectPublished(join(folder, output), 35);
});

/** Runs Docusaurus's loader with the recipe's options and its own defaults, as its docs plugin does. */
const LOAD = `
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import loader from '@docusaurus/mdx-loader';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import config from './docusaurus.config.mjs';

const markdownConfig = { format: 'mdx', emoji: true, anchors: {}, hooks: {}, mdx1Compat: {}, ...config.markdown };
const options = { ...config.presets[0][1].docs, markdownConfig, admonitions: true, siteDir: '.', staticDirs: [] };
const resourcePath = resolve('docs/faq.md');
const code = await new Promise((done, fail) => {
  const async = () => (error, result) => (error ? fail(error) : done(result));
  const context = { resourcePath, async, getOptions: () => options, _compiler: { name: 'server' } };
  loader.default.call(context, readFileSync(resourcePath, 'utf8'));
});
writeFileSync('page.mjs', code);
const { default: Page, frontMatter, toc } = await import('./page.mjs');
console.log(JSON.stringify({ frontMatter, toc, html: renderToStaticMarkup(createElement(Page)) }));
`;

test.concurrent('the Docusaurus recipe fills in the body, the front matter and the table of contents', async () => {
  const { folder } = await follow('docusaurus', {
    also: ['@docusaurus/mdx-loader@3.10.2', '@mdx-js/react@3'],
    files: { 'load.mjs': LOAD, 'docs/faq.md': `${PAGE}\n## Is :fact[trial.length] enough?\n\nYes.\n` },
  });
  const { frontMatter, toc, html } = JSON.parse(await run(folder, 'node', 'load.mjs'));
  expect(html).toContain('<p>The Team plan costs $29 per month.');
  expect(frontMatter.description).toMatch(/^The Team plan costs \$29 per month\./);
  expect(toc.at(-1).value).toBe('Is 14 days enough?');
});
