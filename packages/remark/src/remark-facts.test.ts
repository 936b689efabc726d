import { join } from 'node:path';
import { parseDocument } from '@answerwright/document';
import { parseRecord } from '@answerwright/facts';
import { compile } from '@mdx-js/mdx';
import rehypeAnswerwright, { rehypeFacts } from 'rehype-answerwright';
import rehypeStringify from 'rehype-stringify';
import remarkAnswerwright, { remarkFacts } from 'remark-answerwright';
import remarkDirective from 'remark-directive';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkMdx from 'remark-mdx';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { VFile } from 'vfile';
import { describe, expect, test } from 'vitest';
import { project } from '../../../test-fixtures/project.js';
import { RECORD } from '../../../test-fixtures/record.js';

const MOTTO = `*a* <b> "c" 'd': # {e} $& \\`;
const facts = parseRecord(
  `${RECORD}  motto: { value: ${JSON.stringify(MOTTO)} }\n  a._b_: { value: 7 }\n  margin: { value: 3, public: false }\n`,
);
const options = { facts, now: '2026-06-01' };
const RAW = { allowDangerousHtml: true };

const processor = (before, after = []) =>
  unified().use([
    remarkParse,
    remarkGfm,
    [remarkFrontmatter, ['yaml', 'toml']],
    ...before,
    [remarkRehype, RAW],
    ...after,
    [rehypeStringify, RAW],
  ]);

describe.each([
  ['Markdown', processor([[remarkFacts, options]])],
  ['directives', processor([remarkDirective, [remarkFacts, options]])],
  ['MDX', processor([remarkMdx, [remarkFacts, options]])],
  ['MDX with directives', processor([remarkMdx, remarkDirective, [remarkFacts, options]])],
  ['rehype', processor([], [[rehypeFacts, options]])],
  ['rehype with directives', processor([remarkDirective], [[rehypeFacts, options]])],
  ['both plugins', processor([[remarkFacts, options]], [[rehypeFacts, options]])],
])('%s', (_, pipeline) => {
  test.each([
    ['Team is :fact[pricing.team].', '<p>Team is $29 per month.</p>'],
    ['\uFEFF# Try :fact[trial.length]\r\n', '<h1>Try 14 days</h1>'],
    ['| a |\n| - |\n| **:fact[trial.length]** |', '<td><strong>14 days</strong></td>'],
    ['[For :fact[trial.length]](/a ":fact[a._b_]")', '<a href="/a" title="7">For 14 days</a>'],
    [
      '![See trial.length :fact[trial.length]](a.png ":fact[trial.length]")',
      'alt="See trial.length 14 days" title="14 days"',
    ],
    [
      'For :fact[trial.length] ![:fact[trial.length]](a.png)\n\n[trial.length]: /a',
      '<p>For 14 days <img src="a.png" alt="14 days"></p>',
    ],
    [':fact[trial.length](free) :fact[a._b_] :fact\\[a.\\_b\\_]', '<p>14 days(free) 7 7</p>'],
    [
      ':fact[trial.length] \\:fact[trial.length] \\\\:fact[trial.length] \\:fact[x]',
      '<p>14 days :fact[trial.length] \\14 days :fact[x]</p>',
    ],
    ['`:fact[x]`\n\n```\n:fact[x]\n```', '<p><code>:fact[x]</code></p>\n<pre><code>:fact[x]\n</code></pre>'],
    [':fact[motto]', `<p>*a* &#x3C;b> "c" 'd': # {e} $&#x26; \\</p>`],
    ['---\nlang: de\n---\n\n:fact[trial.length]', '<p>14 Tage</p>'],
    ['Sie können die Software für :fact[trial.length] testen und das ist nicht teuer.', '14 Tage'],
  ])('resolves %j', (text, html) => {
    expect(String(pipeline.processSync(text))).toContain(html);
  });

  test('fails at each path that is unknown or not public', () => {
    const file = new VFile('> `:fact[margin]` and\n> :fact[pricing.tem], :fact[margin]');
    expect(() => pipeline.processSync(file)).toThrow(
      'The record has no fact “pricing.tem”. Did you mean “pricing.team”?',
    );
    expect(file.messages).toMatchObject([
      { fatal: true, ruleId: 'fact-reference', place: { start: { line: 2, column: 3 }, end: { column: 21 } } },
      { fatal: true, line: 2, column: 23, reason: expect.stringContaining('is not public') },
    ]);
  });
});

test('resolves raw HTML as text, outside code', () => {
  const text =
    '<div title=:fact[trial.length] onclick=":fact[x]">:fact[motto]<!-- :fact[x] --><pre>:fact[x]</pre></div>\n\n<code>:fact[x]</code> :fact[trial.length]';
  expect(String(processor([[remarkFacts, options]]).processSync(text))).toBe(
    `<div title=14&#32;days onclick=":fact[x]">*a* &#60;b&#62; "c" 'd': # {e} $&#38; \\<!-- :fact[x] --><pre>:fact[x]</pre></div>\n<p><code>:fact[x]</code> 14 days</p>`,
  );
});

test('resolves the text and props of components in the MDX compiler', async () => {
  const text = '<Plan price=":fact[pricing.team]">Try :fact[trial.length] <code>:fact[x]</code></Plan>';
  const code = String(await compile(text, { remarkPlugins: [[remarkFacts, options]] }));
  for (const part of ['price: "$29 per month"', '"Try 14 days "', '":fact[x]"']) expect(code).toContain(part);
});

describe('front matter', () => {
  const run = (file) => {
    const pipeline = unified().use([remarkParse, [remarkFrontmatter, ['yaml', 'toml']], [remarkFacts, options]]);
    return pipeline.runSync(pipeline.parse(file), file);
  };

  test.each([
    [
      '---',
      "# :fact[x]\na: &a :fact[motto] # note\nb:\n  - 'Try :fact[trial.length]'\nc: >-\n  For\n  :fact[trial.length]\nd: *a",
    ],
    [
      '+++',
      `# :fact[x]\na = ":fact[motto]" # note\nb = ['Try :fact[trial.length]']\nc = """\nFor :fact[trial.length]"""\nd = ''':fact[motto]'''`,
    ],
  ])('stays valid between %s', (fence, body) => {
    const [{ value }] = run(new VFile(`${fence}\n${body}\n${fence}\n`)).children;
    expect(value).toContain('# note');
    expect(parseDocument(`${fence}\n${value}\n${fence}\n`).document.frontMatter.data).toEqual({
      a: MOTTO,
      b: ['Try 14 days'],
      c: 'For 14 days',
      d: MOTTO,
    });
  });

  test('fails at the reference, or when it does not parse', () => {
    const file = new VFile('---\r\na: b\r\nc: For :fact[x]\r\n---\r\n');
    file.data.matter = { c: 'For :fact[x]' };
    expect(() => run(file)).toThrow('no fact “x”');
    expect(file.messages).toMatchObject([{ line: 3, column: 8 }]);
    expect(() => run(new VFile('---\na: [:fact[motto]]\n---\n'))).toThrow('Put quotes around');
  });

  test('is resolved where hosts keep it, without changing their copy', () => {
    const matter = { lang: 'de', date: new Date(0), faq: [{ answer: ':fact[trial.length]' }] };
    const file = new VFile({ value: 'Hello', data: { matter, frontmatter: matter, astro: { frontmatter: matter } } });
    run(file);
    const resolved = { ...matter, faq: [{ answer: '14 Tage' }] };
    expect(file.data).toEqual({ matter: resolved, frontmatter: resolved, astro: { frontmatter: resolved } });
    expect(matter.faq[0].answer).toBe(':fact[trial.length]');
  });
});

test('takes a path, data, a whole config, a locale and a day', () => {
  const path = join(project({ 'facts.yaml': RECORD }), 'facts.yaml');
  const data = { version: 1, brand: { name: 'Tidewater' }, facts: { 'pricing.team': { value: 'free' } } };
  const html = (given) => String(processor([[remarkFacts, given]]).processSync(':fact[pricing.team]'));
  expect(html({ facts: path, preset: 'strict', now: '2026-01-01' })).toBe('<p>$24 per month</p>');
  expect(html({ record: path, locale: 'ja', now: '2026-03-01' })).toBe('<p>$29/月</p>');
  expect(html({ facts: data })).toBe('<p>free</p>');
  expect(() => html({})).toThrow('remarkFacts needs the record');
  expect(() => html({ facts, locale: 'not a tag' })).toThrow('is not a locale');
});

test.each([[[]], [[remarkDirective]]])('the linter finds the same before and after it', (syntax) => {
  const text =
    '## Is :fact[pricing.team] all?\n\nGreat question! For :fact[trial.length], studies show that the Team plan is $24 a month.\n';
  const config = { facts, preset: 'strict' };
  const [lint, resolve] = [
    [remarkAnswerwright, config],
    [remarkFacts, config],
  ];
  const found = (before, after) =>
    processor([...syntax, ...before], after)
      .processSync(text)
      .messages.map(({ reason, place }) => ({ reason, place }));
  const expected = found([lint]);
  expect(expected.length).toBeGreaterThan(1);
  expect(found([lint, resolve])).toEqual(expected);
  expect(found([resolve, lint])).toEqual(expected);
  expect(found([resolve], [[rehypeAnswerwright, config]])).toEqual(expected);
});
