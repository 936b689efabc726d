import { pageGraph } from '@answerwright/publish';
import { rehypeJsonLd } from 'rehype-answerwright';
import rehypeParse from 'rehype-parse';
import rehypeStringify from 'rehype-stringify';
import { remarkPageData } from 'remark-answerwright';
import remarkFrontmatter from 'remark-frontmatter';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { expect, test } from 'vitest';

const options = { url: 'https://tidewater.example/docs/tides' };
const RAW = { allowDangerousHtml: true };
const OWN =
  '<script type="application/ld+json" nonce="n">{"@context":"https://schema.org","@type":"TechArticle","headline":"Mine"}</script>';
const scripts = (html) => [...html.matchAll(/ld\+json"[^>]*>(.*?)<\/script>/g)].map(([, json]) => json);
const fromHtml = (html) =>
  String(
    unified()
      .use([rehypeParse, [rehypeJsonLd, options], rehypeStringify])
      .processSync(html),
  );
const fromMarkdown = (text, before, own) =>
  String(
    unified()
      .use([
        remarkParse,
        remarkFrontmatter,
        ...before,
        [remarkRehype, RAW],
        [rehypeJsonLd, own],
        [rehypeStringify, RAW],
      ])
      .processSync(text),
  );

test('writes one script into the head, in which text stays text', () => {
  const html = '<!doctype html><title>T</title><h1>Tides &lt;/script>&lt;!--</h1>';
  const written = fromHtml(html);
  expect(written).toContain('</script></head>');
  expect(scripts(written).map((json) => JSON.parse(json))).toEqual([pageGraph(html, options)]);
});

test('merges a page’s scripts, leaves a broken one, and changes nothing on a second run', () => {
  const written = fromHtml(`<!doctype html>${OWN}<script type="application/ld+json">{oops</script><h1>Tides</h1>`);
  const [merged, ...rest] = scripts(written);
  expect(JSON.parse(merged)['@graph'].map((node) => node['@type'])).toEqual([
    'TechArticle',
    'WebPage',
    'BreadcrumbList',
  ]);
  expect(rest).toEqual(['{oops']);
  expect(written).toContain('nonce="n"');
  expect(fromHtml(written)).toBe(written);
});

test.each([
  ['alone', [], options],
  ['with what remarkPageData found', [[remarkPageData, options]], undefined],
])('after Markdown, %s', (_, before, own) => {
  const text = `---\ntitle: Tides\n---\n\n${OWN}\n\n## Steps\n\n1. Run:\n\n   \`\`\`\n   tide\n   \`\`\`\n\n2. Wait.\n`;
  expect(scripts(fromMarkdown(text, before, own)).map((json) => JSON.parse(json))).toEqual([pageGraph(text, options)]);
  expect(fromMarkdown('---\nschema_type: none\n---\n\nHello.', before, own)).toBe('<p>Hello.</p>');
});
