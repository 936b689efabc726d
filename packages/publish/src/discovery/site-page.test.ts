import { parseRecord } from '@answerwright/facts';
import { atomFeed, fragments, llmsFullTxt, llmsTxt, rssFeed, sitemaps, sitePage } from '@answerwright/publish';
import { describe, expect, test } from 'vitest';

const site = 'https://tidewater.example/';
const url = `${site}guide/`;
const now = new Date('2026-06-01');
const html = (head, body = '<h1>Guide</h1><p>Tides turn twice a day.</p>') =>
  `<!doctype html><html lang="en"><head><title>Guide | Tidewater</title>${head}</head><body><main>${body}</main></body></html>`;

test('reads front matter and sections', () => {
  const text =
    '---\ntitle: Guide\nauthor: Crew\ndate: 2026-03-01\nupdated: 2026-04-02T09:30:00+02:00\n---\n\n## Is it free?\n\nYes. See [the plans](../pricing/). Or ask.\n';
  expect(sitePage(text, { url, at: now })).toMatchObject({
    title: 'Guide',
    authors: ['Crew'],
    published: '2026-03-01',
    updated: '2026-04-02T07:30:00Z',
    indexable: true,
    sections: [
      {
        heading: 'Is it free?',
        level: 2,
        anchor: 'is-it-free',
        summary: 'Yes. See the plans.',
        text: 'Yes. See the plans. Or ask.',
        markdown: `Yes. See [the plans](${site}pricing/). Or ask.`,
      },
    ],
  });
});

test.each([
  ['markdown', '1. Run `a*b`\n   - Then rest\n\n```py\nif x:\n    y < 1\n```\n\n| A | B |\n|-|-|\n| x\\|y | 2 |\n'],
  [
    'mdx',
    '1. Run `a*b`\n   - Then rest\n\n<Ad />\n\n```py\nif x:\n    y < 1\n```\n\n| A | B |\n|-|-|\n| x\\|y | 2 |\n',
  ],
  [
    'html',
    '<ol><li>Run <code>a*b</code><ul><li>Then rest</ul></ol><pre><code class="language-py"><b>if</b> x:<br>    y &lt; 1</code></pre><table><tr><th>A<th>B<tr><td>x|y<td>2</table>',
  ],
])('keeps the lists, code and tables of %s', (format, text) => {
  expect(sitePage(text, { url, format }).sections[0].markdown).toBe(
    '1. Run `a*b`\n   - Then rest\n\n```py\nif x:\n    y < 1\n```\n\n| A | B |\n| --- | --- |\n| x\\|y | 2 |',
  );
});

test.each([
  '# [a](javascript:x) <script>1</script> *b* _c_ `d` \\ &amp; ![e](f)',
  '1. No list',
  '--- ~~kept~~',
  '> quoted | piped',
])('Markdown reads %j back as the same text', (text) => {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const [{ markdown }] = sitePage(`<p>${escaped}</p>`, { url, format: 'html' }).sections;
  expect(sitePage(markdown, { url, format: 'markdown' }).sections).toMatchObject([{ level: 0, text }]);
});

test('keeps only the text of a link that is not to the web', () => {
  expect(sitePage('[Run](javascript:alert(1)) it', { url }).sections[0].markdown).toBe('Run it');
});

test.each([
  ['---\ndraft: true\n---\n# Guide', false],
  [html('<meta name="googlebot" content="noindex">'), false],
  [html('<link rel="canonical" href="/other/">'), false],
  [html('<meta http-equiv="refresh" content="0; url=/other/">'), false],
  [html('<link rel="canonical" href="/guide/index.html">'), true],
  [html('<meta name="robots" content="index, max-image-preview:none">'), true],
  [html('<meta name="robots" content="max-image-preview: none">'), true],
  [html('<meta name="robots" content="unavailable_after: 2026-01-01">'), false],
])('%s is indexable: %s', (text, indexable) => {
  expect(sitePage(text, { url, at: now }).indexable).toBe(indexable);
});

test('honours nosnippet', () => {
  expect(sitePage(html('<meta name="robots" content="nosnippet">'), { url }).sections).toEqual([]);
  const body =
    '<p>Tides turn. <span data-nosnippet>Members pay less.</span></p><div data-nosnippet><pre>key</pre></div>';
  expect(sitePage(html('', body), { url }).sections[0].text).toBe('Tides turn.');
});

test('takes neither an event’s time nor a day to come for a page’s date', () => {
  expect(
    sitePage(html('', '<p>We met on <time datetime="2026-01-05">Monday</time>.</p>'), { url, at: now }).published,
  ).toBeUndefined();
  expect(sitePage('---\nupdated: 2027-01-01\n---\n# Guide', { url, at: now }).updated).toBeUndefined();
});

test('refuses a relative URL', () => {
  expect(() => sitePage('# Guide', { url: '/guide' })).toThrow('url: “/guide” is not an absolute URL');
});

describe('with a record', () => {
  const record = parseRecord({
    version: 1,
    brand: { name: 'Tidewater' },
    entities: {
      team: { type: 'Plan', name: 'Team' },
      northwind: { type: 'Client', name: 'Northwind Freight', permission: false },
      quay: { type: 'Client', name: 'Quaymark' },
    },
    facts: {
      'trial.length': { value: { amount: 14, unit: 'day' } },
      'deal.floor': { value: { amount: 48211, currency: 'USD' }, public: false },
      'refund.window': { value: { amount: 45, unit: 'day' }, terms: ['refund'], public: false },
      'project.name': { value: 'Bluefin Nine', public: false },
    },
  });
  const read = (text, at = url) => sitePage(text, { url: at, record, at: now });

  test('fills in facts and finds entities', () => {
    expect(
      read('Tidewater Team has a trial of :fact[trial.length], not `:fact[trial.length]`.').sections,
    ).toMatchObject([
      { text: 'Tidewater Team has a trial of 14 days, not :fact[trial.length].', entities: ['brand', 'team'] },
    ]);
    expect(read('Our team is small.').sections[0].entities).toEqual([]);
  });

  test.each([
    'Then NORTHWIND  Freight came.',
    'Then North**wind** Freight came.',
    'Then Quaymark came.',
    'We never go below $48,211.',
    'We never go below 48211 dollars.',
    'We give a refund within 45 days.',
    'It is :fact[deal.floor].',
    'We call it Bluefin Nine.',
  ])('leaves out the sentence %j', (sentence) => {
    const page = read(`Tides turn. ${sentence} Ships wait.`);
    expect(page).toMatchObject({
      withheld: 1,
      sections: [{ text: 'Tides turn. Ships wait.', markdown: 'Tides turn. Ships wait.' }],
    });
  });

  test('keeps a private value’s figure where it is about something else', () => {
    expect(read('The voyage took the ship 45 days.').withheld).toBe(0);
  });

  test('lets no file name a client without permission', () => {
    const pages = [
      read(
        '---\ntitle: Guide\ndescription: For Northwind Freight\nauthor: Northwind Freight\ndate: 2026-01-01\n---\n\nRead [one story](/northwind-freight/).\n\n```\nnorthwind_freight\n```\n\n## Northwind Freight\n\nTheir loss.\n\n### More\n\nTheir gain.\n',
      ),
      read('---\ndate: 2026-01-01\n---\n# A story\n\nTheir tale.', `${site}northwind%20freight/`),
      read('---\ndate: 2026-01-01\n---\n# How Northwind Freight won\n\nTheir tale.', `${site}story/`),
    ];
    const files = [llmsTxt, llmsFullTxt, rssFeed, atomFeed, sitemaps, fragments].map((write) =>
      write(pages, { site, title: 'Tidewater' }),
    );
    expect(JSON.stringify(files)).not.toMatch(/northwind|their/i);
    expect(files[1]).toContain('Read one story.');
  });
});
