import { defineSite } from '@answerwright/publish';
import { rehypeMeta } from 'rehype-answerwright';
import rehypeParse from 'rehype-parse';
import rehypeStringify from 'rehype-stringify';
import remarkFrontmatter from 'remark-frontmatter';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { expect, test } from 'vitest';

const ROOT = 'https://tidewater.example/docs';
const SITE = { url: ROOT, name: 'Tidewater', titleTemplate: '%s | Tidewater', language: 'en', image: '/card.png' };
const PAGE = { title: 'Tides', description: 'Tide tables.', path: '/tides/' };
const site = defineSite(SITE);

const element = (tagName, children) => ({ type: 'element', tagName, properties: {}, children });
const layout = () => (tree) => ({
  type: 'root',
  children: [element('html', [element('head', []), element('body', tree.children)])],
});
const markdown = unified().use(remarkParse).use(remarkFrontmatter, ['yaml', 'toml']).use(remarkRehype);
const fromMarkdown = (file, options) =>
  markdown()
    .use(layout)
    .use(rehypeMeta, { site, ...options })
    .use(rehypeStringify)
    .processSync(file);
const fromHtml = (value, meta) =>
  String(
    unified()
      .use(rehypeParse)
      .use(rehypeMeta, { site: SITE })
      .use(rehypeStringify)
      .processSync({ value, data: { meta } }),
  );

test.each([
  ['YAML', '---\ntitle: Tides\ndescription: Tide tables.\npath: /tides/\ndate: 2026-03-01\n---\n'],
  [
    'TOML',
    '\uFEFF+++\r\ntitle = "Tides"\r\nexcerpt = "Tide tables."\r\npath = "/tides/"\r\ndate = 2026-03-01\r\n+++\r\n',
  ],
  ['vfile-matter', { value: '', data: { matter: { ...PAGE, pubDate: new Date('2026-03-01') } } }],
  ['data over front matter', { value: '---\ntitle: Old\ndate: 1 March 2026\n---\n', data: { meta: PAGE } }],
])('reads %s', (_, file) =>
  expect(String(fromMarkdown(file))).toContain(`<head>\n${site({ ...PAGE, published: '2026-03-01' }).html()}</head>`),
);

test('asks for the path of a page that has none, and hides a draft', () => {
  const value = '---\ntitle: Tides\ndescription: Tide tables.\ndraft: true\nrobots: max-snippet:50, noarchive\n---\n';
  const html = String(fromMarkdown({ path: 'tides.md', value }, { path: ({ stem }) => `/${stem}` }));
  expect(html).toContain(`<link rel="canonical" href="${ROOT}/tides">`);
  expect(html).toContain('content="noindex, follow, max-snippet:50, noarchive"');
});

test('replaces what is there, keeps the rest, and changes nothing a second time', () => {
  const kept = [
    '<meta charset="utf-8">',
    '<meta property="og:type" content="product">',
    '<link rel="alternate" type="application/rss+xml" hreflang="en" href="/rss.xml">',
  ];
  const old = `<title>Old</title><META NAME="Description" content="Old"><meta name="og:title" content="Old">
<link rel="canonical" href="/Old"><meta property="og:image" content="/Old.png"><meta property="og:image:type" content="Old">`;
  const body = '<body><svg><title>Chart</title></svg><meta name="description" content="Old"></body>';
  const page = { ...PAGE, image: '/new.png', alternates: { de: '/de/' } };
  const once = fromHtml(`<head>${kept.join('')}${old}</head>${body}`, page);
  const fresh = site(page)
    .html()
    .replace(/.*og:type.*\n/, '');
  expect(once).toBe(`<html><head>${kept.join('')}\n${fresh}</head><body><svg><title>Chart</title></svg></body></html>`);
  expect(fromHtml(once, page)).toBe(once);
  expect(fromHtml(once)).toBe(once);
});

test('fills gaps from the head, and never lifts its noindex', () => {
  const head = `<html lang="de-AT"><title>Gezeiten</title><meta name="description" content="Tabellen.">
<meta property="og:image" content="cover.png"><meta name="robots" content="NOINDEX,unavailable_after: Fri, 25 Jun 2027">`;
  const html = fromHtml(head, { path: '/de/', robots: 'index' });
  expect(html).toContain('<title>Gezeiten | Tidewater</title>');
  expect(html).toContain('content="noindex, follow, unavailable_after: Fri, 25 Jun 2027"');
  expect(html).toContain(`"og:image" content="${ROOT}/de/cover.png"`);
  expect(html).toContain('"og:locale" content="de_AT"');
});

test('text stays text', () => {
  const text = '</title><script>alert("x")</script>';
  const html = fromHtml('', { title: text, description: text });
  const [title, description] = unified()
    .use(rehypeParse)
    .parse(html)
    .children[0].children[0].children.filter(({ tagName }) => tagName);
  expect([title.children[0].value, description.properties.content]).toEqual([`${text} | Tidewater`, text]);
});

test('an SVG gives way to the site’s image, with a message', () => {
  const file = fromMarkdown({ value: '', data: { meta: { ...PAGE, image: '/chart.svg' } } });
  expect(String(file)).toContain(`"og:image" content="${ROOT}/card.png"`);
  expect(file.messages).toMatchObject([{ fatal: false, reason: expect.stringContaining('/chart.svg') }]);
});

test.each([
  ['title: Tides', 'description: is required.'],
  ['title: [Tides', 'The front matter cannot be read'],
  ['title: Tides\ndate: 03/04/2026', 'date: is not a date'],
  ['title: Tides\nrobots: false', 'robots: must be text'],
])('fails the file for %j', (yaml, reason) =>
  expect(() => fromMarkdown({ path: 'a.md', value: `---\n${yaml}\n---\n` })).toThrow(
    expect.objectContaining({ file: 'a.md', reason: expect.stringContaining(reason) }),
  ),
);

test('says what a pipeline lacks', () => {
  expect(() => markdown().use(rehypeMeta).freeze()).toThrow('rehypeMeta needs the site');
  expect(() => markdown().use(rehypeMeta, { site }).use(rehypeStringify).processSync('')).toThrow('no <head>');
});
