// Turns content/*.md into dist/. `answerwright generate dist` then adds the sitemap, robots.txt and the rest.
import { cpSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { defineSite } from '@answerwright/publish';
import { h } from 'hastscript';
import { rehypeJsonLd, rehypeMeta } from 'rehype-answerwright';
import rehypeDocument from 'rehype-document';
import rehypeSlug from 'rehype-slug';
import rehypeStringify from 'rehype-stringify';
import { remarkAnswerwright, remarkFacts, remarkPageData } from 'remark-answerwright';
import remarkFrontmatter from 'remark-frontmatter';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { readSync } from 'to-vfile';
import { unified } from 'unified';
import { matter } from 'vfile-matter';
import { reporter } from 'vfile-reporter';
import config from './answerwright.config.mjs';

const site = defineSite({
  url: config.site,
  name: 'Tidewater',
  titleTemplate: '%s | Tidewater',
  language: 'en-GB',
  image: { url: '/card.png', alt: 'A wave', width: 1200, height: 630 },
});
const pathOf = ({ stem }) => (stem === 'index' ? '' : `${stem}.html`);

const files = readdirSync('content').map((name) => readSync(`content/${name}`));
for (const file of files) matter(file);

function layout() {
  return (tree) => {
    const listed = files.filter(({ data }) => !data.matter.draft);
    const links = listed.map((file) => h('li', h('a', { href: `/${pathOf(file)}` }, file.data.matter.title)));
    return h(null, h('nav', h('ul', links)), h('main', tree.children));
  };
}

const processor = unified()
  .use(remarkParse)
  .use(remarkFrontmatter)
  .use(remarkAnswerwright, config)
  .use(remarkFacts, config)
  .use(remarkPageData, { ...config, url: (file) => site.url + pathOf(file) })
  .use(remarkRehype)
  .use(rehypeSlug)
  .use(layout)
  .use(rehypeDocument, { language: 'en-GB', link: [{ rel: 'icon', href: '/icon.svg' }] })
  .use(rehypeMeta, { site, path: pathOf })
  .use(rehypeJsonLd)
  .use(rehypeStringify);

rmSync('dist', { recursive: true, force: true });
cpSync('public', 'dist', { recursive: true });
for (const file of files) writeFileSync(`dist/${file.stem}.html`, String(await processor.process(file)));

console.error(reporter(files));
if (files.some(({ messages }) => messages.some(({ fatal }) => fatal))) process.exitCode = 1;
