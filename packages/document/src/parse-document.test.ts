import { parseDocument } from '@answerwright/document';
import { describe, expect, test } from 'vitest';

const parse = (text, file = 'page.md', options = {}) => parseDocument(text, { file, ...options }).document;
const covered = ({ source }, { start, end }) => source.text.slice(start, end);
const outline = (document) =>
  document.sections.map(({ heading, anchor, blocks }) => [
    heading?.text,
    anchor,
    ...blocks.map(({ kind, prose }) => [kind, ...prose.map(({ text }) => text)].join(':')),
  ]);
const blocks = (text, file) => outline(parse(text, file))[0].slice(2);

describe('site generators’ syntax', () => {
  test.each([
    ['{{< figure src="a_b_c.png" >}}', ['embed']],
    ['{% include note.html %}\n\nText {{ site.name }}.', ['embed', 'paragraph:Text \uFFFC.']],
    ['{{% notice tip %}}\nA tip.\n{{% /notice %}}\n\nAfter.', ['aside:A tip.', 'paragraph:After.']],
    ['{% tabs %}\nInside.\n{% /tabs %}', ['paragraph:Inside.']],
    ['{% highlight sh %}\n# not a heading\n{% endhighlight %}\n\nAfter.', ['code', 'paragraph:After.']],
    [':::note[Title]\n\n- One\n:::\n\nAfter.', ['aside:One', 'paragraph:After.']],
    ['!!! note "Title"\n    Inside.\n\nAfter.', ['aside:Inside.', 'paragraph:After.']],
    ['> [!NOTE]\n> Inside.', ['aside:Inside.']],
    ['Text.\n{: .lead}', ['paragraph:Text.']],
    ['<Demo />\n\n<script setup>\nconst a = 1\n</script>', ['embed', 'embed']],
    ['Use `{{` to open, and }} stays.', ['paragraph:Use {{ to open, and }} stays.']],
    ['<div>One<br><br>Two &amp; three</div>', ['paragraph:One', 'paragraph:Two & three']],
  ])('%j', (text, expected) => expect(blocks(text)).toEqual(expected));

  test.each([
    ['page.md', '## Why? {#why}'],
    ['page.md', '## Why?\n{: #why .x}'],
    ['page.mdx', '## Why? {#why}\n\n<!-- a comment -->'],
    ['page.mdx', '## Why? <Badge /> {/* #why */}'],
  ])('the id in %s %j is not heading text', (file, text) => {
    expect(parse(text, file).sections[1]).toMatchObject({
      anchor: 'why',
      blocks: [],
      heading: { text: 'Why?', id: 'why', question: true },
    });
  });

  test('links survive a shortcode as their target, and references resolve', () => {
    const [prose] = parse('See [a]({{< ref "a" >}}), [b][r] and a note[^1].\n\n[r]: /b\n[^1]: Note.').prose;
    expect(prose).toMatchObject({
      text: 'See a, b and a note.',
      cited: true,
      links: [{ text: 'a' }, { text: 'b', url: '/b' }],
    });
  });
});

test.each([
  ['Node.js is fast, e.g. for APIs. It grew 2.5% a\nyear.', 2],
  ['Nimm z. B. den 3. Mai. Das geht.', 2],
  ['No. See Dr. Who at 5 p.m. today! npm works.', 2],
  ['Run `a. B` now. Done?', 2],
  ['可以。价格是 2.5 元！真的？', 3],
  ['1. First\n2. Second', 1],
])('%j starts with a paragraph of %i sentences', (text, count) => {
  expect(parse(text).prose[0].sentences).toHaveLength(count);
});

test('positions come from offsets, through escapes, entities, quotes and emoji', () => {
  const document = parse('> 🌊 Same &amp; \\*so. Same\r\n>   again &#x1F30A; **here**. End.');
  expect(document.prose[0].sentences.map((sentence) => covered(document, sentence))).toEqual([
    '🌊 Same &amp; \\*so.',
    'Same\r\n>   again &#x1F30A; **here**.',
    'End.',
  ]);
});

describe('front matter', () => {
  test.each([
    '---\ntitle: Plans\npubDate: Mar 1 2026\nmeta_desc: Two plans\nauthors:\n  - name: Tidewater\n---\n',
    '+++\ntitle = "Plans"\ndate = 2026-03-01\ndescription = "Two plans"\n[params]\nauthor = "Tidewater"\n+++\n',
    '{\n"title": "Plans", "publishedAt": "01.03.2026", "description": "Two plans", "author": "Tidewater"\n}\n',
  ])('%j', (text) => {
    const document = parse(`${text}Body.`);
    const { title, published, description, authors } = document.metadata;
    expect([title, published, description, authors].map(({ value }) => value)).toEqual([
      'Plans',
      new Date('2026-03-01'),
      'Two plans',
      ['Tidewater'],
    ]);
    expect(covered(document, description)).toMatch(/^"?Two plans"?$/);
    expect(document.prose.map(({ text }) => text)).toEqual(['Body.']);
  });

  test.each([
    ['2026-03-01 01:00:00 +0100', '2026-03-01'],
    ['2026/3/1', '2026-03-01'],
    ['1st March 2026', '2026-03-01'],
    ['1. März 2026', '2026-03-01'],
    ['Sun, 01 Mar 2026 10:00:00 GMT', '2026-03-01'],
    ['2026年3月1日', '2026-03-01'],
    ['03/25/2026', '2026-03-25'],
    ['03/04/2026', undefined],
    ['2026-02-30', undefined],
  ])('reads the date %s', (written, day) => {
    expect(parse(`---\nlastmod: ${written}\n---`).metadata.updated.value).toEqual(day && new Date(day));
  });

  test('prose between two rules is not front matter', () => {
    expect(parse('---\n\nJust words.\n\n---\n').frontMatter).toBeUndefined();
  });
});

test.each([
  ['---\nlang: pt-BR\n---\nText', 'de/a.md', undefined, 'pt'],
  ['Text', 'docs/zh-cn/a.md', 'en', 'zh'],
  ['Text', 'a.fr.md', undefined, 'fr'],
  ['How to ask the help desk', 'it/a.md', undefined, 'en'],
  ['Text', 'a.md', 'es', 'es'],
  ['Das ist nicht die Antwort.', 'a.md', undefined, 'de'],
  ['これは答えです。', 'a.md', undefined, 'ja'],
  ['Это не ответ.', 'a.md', undefined, 'und'],
])('%j in %s with the setting %s is in %s', (text, file, language, expected) => {
  expect(parse(text, file, { language }).language).toBe(expected);
});

describe('HTML', () => {
  test('reads the main content without furniture or permalink marks', () => {
    const html = `<header><h1>Site</h1></header><main><nav>Crumbs</nav>
      <div class=wrap><h2 id=a>One<a class=headerlink href=#a>¶</a></h2><a class=sl-anchor-link href=#a>Section titled One</a></div><p>Text.
      <section id=b><div><h2><a href=#b>Two</a></h2></div><dl><dt>Free?<dd>Yes.<dt>Term<dd>Meaning.</dl>
      <details><summary><h3>Why?</h3></summary>Because.</details><p>After.</section><footer>Legal</footer></main>`;
    expect(outline(parse(html, 'a.html'))).toEqual([
      [undefined, undefined, 'embed'],
      ['One', 'a', 'paragraph:Text.'],
      ['Two', 'b', 'list:Term:Meaning.', 'details', 'paragraph:After.'],
      ['Free?', undefined, 'paragraph:Yes.'],
      ['Why?', undefined, 'paragraph:Because.'],
    ]);
  });

  test('content that React streams outside <main> is main content', () => {
    expect(
      blocks('<main><template id="B:0"></template></main><div hidden id="S:0"><p>Late.</p></div>', 'a.html'),
    ).toEqual(['paragraph:Late.']);
  });

  test('a selector leads back to its element', () => {
    const { document, page } = parseDocument(
      '<title>T</title><div id=x><p>a</p><p>b</p></div><svg><title>S</title></svg>',
      { format: 'html' },
    );
    const selector = page.selectorAt(document.prose[1]);
    expect([page.title.text, selector, page.select(selector).children[0].value]).toEqual([
      'T',
      '#x > p:nth-of-type(2)',
      'b',
    ]);
  });
});
