import { parseRecord } from '@answerwright/facts';
import { pageGraph } from '@answerwright/publish';
import { scriptTag } from '@answerwright/schema';
import { validate } from '@answerwright/validate';
import { describe, expect, test } from 'vitest';
import { lintFiles } from '../../../../test-fixtures/lint.js';
import { RECORD } from '../../../../test-fixtures/record.js';

const SITE = 'https://tidewater.example';
const facts = RECORD.replace(
  'relations:',
  `  editor: { type: Person, name: Sample Editor, url: ${SITE}/editor }
  onboarding: { type: Service, name: Guided Onboarding, url: ${SITE}/onboarding }
  clock: { type: Product, name: Tide Clock }
relations:`,
).concat('  pricing.floor: { about: team-plan, value: { amount: 1717, currency: USD }, public: false }\n');
const record = parseRecord(facts);

function graphOf(text, options = {}) {
  const graph = pageGraph(text, { site: SITE, path: '/docs/page', record, at: '2026-12-01', ...options });
  expect(validate(graph).issues.filter(({ severity }) => severity === 'error')).toEqual([]);
  return graph;
}
const all = (graph, type) => graph['@graph'].filter((node) => node['@type'] === type);
const nodeOf = (type, text, options) => all(graphOf(text, options), type)[0];
const matter = (lines, body = 'Tides turn.') => `---\ntitle: Tides\n${lines}\n---\n\n${body}\n`;
const html = (head, body) =>
  `<!doctype html><html lang="en"><head>${head}</head><body><main>${body}</main></body></html>`;
const ld = (data) => scriptTag(data);

describe('the type', () => {
  const body = '## Is it free?\n\nNo.\n\n## Steps\n\n1. Sign in.\n2. Add a port.';
  test.each([
    ['schema_type: blog', {}, 'BlogPosting'],
    ['schemaType: FAQ', {}, 'FAQPage'],
    ['schema_type: howto', {}, 'HowTo'],
    ['schema_type: article', { path: '/blog/a' }, 'Article'],
    ['layout: post', {}, 'BlogPosting'],
    ['category: FAQ', {}, 'FAQPage'],
    ['schema_type: auto', { path: 'blog/a.md' }, 'BlogPosting'],
    ['section: Help', { auto: [{ section: 'help', path: '/docs/', use: 'faq' }] }, 'FAQPage'],
  ])('%s with %o', (line, options, type) => {
    const graph = graphOf(matter(line, body), options);
    expect(all(graph, 'WebPage')[0].mainEntity).toEqual({ '@id': all(graph, type)[0]['@id'] });
  });

  test.each(['faq', 'howto', 'event', 'product'])('%s without its content is an article', (type) => {
    expect(nodeOf('Article', matter(`schema_type: ${type}`)).headline).toBe('Tides');
  });

  test('none gives no nodes, and the home page is no article', () => {
    expect(graphOf(matter('schema_type: none'))['@graph']).toEqual([]);
    const types = graphOf(matter(''), { path: 'index.md' })['@graph'].map((node) => node['@type']);
    expect(types).toEqual(['WebPage', 'Organization', 'WebSite']);
  });

  test('mistakes are named', () => {
    expect(() => graphOf(matter('schema_type: artcle'), { path: 'a.md' })).toThrow(
      /^a\.md:3:14: “artcle” is not a schema_type.*Did you mean/,
    );
    expect(() => graphOf('', { auto: [{ titel: 'x', use: 'faq' }] })).toThrow('auto[0].titel is unknown');
    expect(() => graphOf('', { site: 'tidewater' })).toThrow('“tidewater” is not a site’s URL');
  });
});

describe('articles', () => {
  test('take what the page says', () => {
    const body = `![Chart](/chart.png) ![](./local.png) ![](https://img.shields.io/x)

According to [the office](https://tides.example/study), tides turn. [Sign up](https://app.example).

<iframe src="https://www.youtube.com/embed/abc" title="Demo"></iframe>`;
    const lines =
      'author: editor\ndate: 2026-03-01 09:30 +0100\nupdated: April 2026\nvideo: { url: /a.mp4, name: Tour, thumbnail: /a.png, uploadDate: 2026-02-01 }';
    expect(nodeOf('Article', matter(lines, body))).toMatchObject({
      '@id': `${SITE}/docs/page#article`,
      author: [{ '@id': `${SITE}/#entity-editor` }],
      publisher: { '@id': `${SITE}/#organization` },
      datePublished: '2026-03-01T09:30+01:00',
      dateModified: '2026-04',
      wordCount: 8,
      image: [`${SITE}/chart.png`],
      citation: ['https://tides.example/study'],
      video: [{ '@type': 'VideoObject', contentUrl: `${SITE}/a.mp4` }],
      associatedMedia: [{ '@type': 'MediaObject', name: 'Demo' }],
    });
  });

  test.each([
    'date: soon',
    'date: 03/04/2026',
    'author: {}',
    'image: 7',
    'image: "javascript:x"',
    'faq: [1, null]',
    'event: [x]',
    'video: {}',
    'expires: never',
    'description: "{{ x }}"',
  ])('leave out %s', (line) => expect(graphOf(matter(line))).toEqual(graphOf(matter(''))));

  test.each([
    ['First Writer (Tidewater), Second Writer and Sample Editor', ['First Writer', 'Second Writer', 'Sample Editor']],
    ['Writer, First', ['Writer, First']],
    ['Northwind Freight', []],
  ])('read the byline %s', (byline, names) => {
    expect(all(graphOf(matter(`author: ${byline}`)), 'Person').map(({ name }) => name)).toEqual(names);
  });

  test('need no options, and no content', () => {
    expect(all(pageGraph('# Tides'), 'Article')[0]).toMatchObject({ '@id': '#article', headline: 'Tides' });
    expect(all(pageGraph(''), 'Article')).toEqual([]);
  });

  test('are the same with a byte-order mark and Windows line ends', () => {
    const text = matter('date: 2026-03-01\nschema_type: faq', '## How do I start?\n\nRun:\n\n```\na\nb\n```');
    expect(graphOf(`\uFEFF${text.replaceAll('\n', '\r\n')}`)).toEqual(graphOf(text));
  });

  test('get their expiry when archived', () => {
    const node = nodeOf('Article', matter('archived: true\nvalidThrough: 2026-02-28'));
    expect(node).toMatchObject({ expires: '2026-02-28', creativeWorkStatus: 'Archived' });
  });

  test('have crumbs from the site’s base, without the folders of dates', () => {
    const trail = nodeOf('BreadcrumbList', matter(''), { site: `${SITE}/en`, path: 'blog/2026/a.md' });
    expect(trail.itemListElement.map(({ name, item }) => [name, item])).toEqual([
      ['Tidewater', `${SITE}/en/`],
      ['Blog', `${SITE}/en/blog`],
      ['Tides', `${SITE}/en/blog/2026/a`],
    ]);
  });
});

describe('questions', () => {
  const asked = (body, lines = '', options = {}) =>
    nodeOf('FAQPage', matter(`schema_type: faq\n${lines}`, body), options)?.mainEntity.map(
      ({ name, acceptedAnswer }) => [name, acceptedAnswer.text],
    );

  test('resolve facts, but not in code or when escaped', () => {
    expect(asked('## How long is it?\n\n:fact[trial.length], from `:fact[a]` or \\:fact[b].')).toEqual([
      ['How long is it?', '14 days, from :fact[a] or :fact[b].'],
    ]);
  });

  test.each([
    '## Ready to start?\n\nSign up.',
    '## What’s next?\n\nRead on.',
    '## Do you like writing?\n\n- Edit the docs',
    '## Is it free?',
    '## What are the limits?\n\nThey are:\n\n| a |\n| - |\n| 1 |',
    '## What is the floor?\n\nIt is :fact[pricing.floor].',
    '## What is the floor?\n\nIt is $1,717.',
    '## Who uses it?\n\nNorthwind Freight does.',
    '## What is the price?\n\nIt is {{< price >}} now.',
  ])('leave out %j', (body) => expect(asked(body)).toBeUndefined());

  test('of front matter count only when shown', () => {
    const lines = 'faq:\n  - { question: Is it free?, answer: Not at all. }';
    const item = [['Is it free?', 'Not at all.']];
    expect(asked('Tides turn.', lines)).toBeUndefined();
    expect(asked('**Is it free?** Not at all.', lines)).toEqual(item);
    expect(asked('Tides turn.', lines, { layoutShowsFaq: true })).toEqual(item);
  });
});

describe('steps', () => {
  const guide = (body) => nodeOf('HowTo', `# How to add a port\n\n${body}`);

  test('come from headings, with the time and what is needed', () => {
    const body =
      'This guide takes about 1 hour 30 minutes.\n\n## Prerequisites\n\n1. An account\n2. A key\n\n## Step 1: Sign in\n\nOpen the app.\n\n## Step 2: Add it\n\nRun:\n\n```\ntide add\n```';
    expect(guide(body)).toMatchObject({
      totalTime: 'PT1H30M',
      supply: [{ name: 'An account' }, { name: 'A key' }],
      step: [
        { name: 'Sign in', text: 'Open the app.', url: `${SITE}/docs/page#step-1-sign-in` },
        { name: 'Add it', text: 'Run:\ntide add' },
      ],
    });
  });

  test('come from a list, in Markdown and HTML alike', () => {
    const page = html(
      '',
      '<h1>How to add a port</h1><ol><li>Sign in.<ul><li>Use a key.</li></ul></li><li>Add it.</li></ol>',
    );
    const { step } = guide('1. Sign in.\n   - Use a key.\n2. Add it.');
    expect(step.map(({ text }) => text)).toEqual(['Sign in.\nUse a key.', 'Add it.']);
    expect(nodeOf('HowTo', page).step).toEqual(step);
  });

  test.each([
    '## Mac\n\n1. Open it.\n2. Add it.\n\n## Linux\n\n1. Run it.\n2. Add it.',
    'Ports are added by the harbour office, which knows two kinds of them:\n\n1. Sea\n2. River',
    '1. Sign in.\n2. Ask Northwind Freight.\n3. Add it.',
  ])('are not made of %j', (body) => expect(guide(body)).toBeUndefined());
});

test('events keep their local time, at a place or online', () => {
  const place =
    'event: { start: 2027-05-01 19:00, end: 2027-04-01, location: { name: Pier Hall, address: { city: Hull } } }';
  const event = nodeOf('Event', matter(place));
  expect(event).toMatchObject({ startDate: '2027-05-01T19:00', location: { address: { addressLocality: 'Hull' } } });
  expect(event.endDate).toBeUndefined();
  const online = nodeOf('Event', matter(`type: webinar\nstart_date: 2027-05-01\nlocation: ${SITE}/live`));
  expect(online.location).toEqual({ '@type': 'VirtualLocation', url: `${SITE}/live` });
});

describe('goods', () => {
  test('are offered at the record’s price, when the page shows it', () => {
    const graph = graphOf('# Pricing\n\nTeam costs :fact[pricing.team].', { path: '/pricing' });
    expect(all(graph, 'Product')).toMatchObject([{ '@id': `${SITE}/#entity-team-plan` }]);
    expect(all(graph, 'Offer')).toMatchObject([{ price: 29, priceSpecification: { unitCode: 'MON' } }]);
    expect(nodeOf('Offer', '# Pricing\n\nTeam has 29 seats for $290.', { path: '/pricing' })).toBeUndefined();
    expect(nodeOf('Offer', '# Team\n\nIt is $24.', { path: '/pricing', at: '2026-01-01' }).price).toBe(24);
  });

  test('come from their URL or from front matter', () => {
    expect(nodeOf('Service', '# Welcome', { path: '/onboarding/' }).name).toBe('Guided Onboarding');
    const text = matter('schema_type: product\nprice: 1299.5\ncurrency: EUR', 'Nur 1.299,50 €.');
    expect(nodeOf('Product', text).offers).toMatchObject({ price: 1299.5, priceCurrency: 'EUR' });
  });
});

describe('finished HTML', () => {
  const body =
    '<h1>Pricing</h1><p>Team costs $29 per month.</p><h2>Is there a trial?</h2><p>Yes, for 14 days.</p><details><summary>Can I cancel?</summary>At any time.</details>';
  const head =
    '<meta name="author" content="Sample Editor"><meta property="article:published_time" content="2026-03-01"><meta property="article:modified_time" content="2026-04-01">';

  test.each(['/pricing', '/blog/pricing', '/faq'])(
    'at %s passes our rules, and a second run changes nothing',
    async (path) => {
      const graph = graphOf(html(head, body), { path });
      const built = html(head + ld(graph), body);
      const only = [
        'schema-visible',
        'schema-required',
        'schema-reference',
        'schema-provenance',
        'archive-signals',
        'fact-mismatch',
      ];
      expect(all(graph, 'FAQPage')[0].mainEntity).toHaveLength(2);
      expect(await lintFiles({ 'page.html': built }, { facts: record }, { only })).toEqual([]);
      expect(graphOf(built, { path })).toEqual(graph);
    },
  );

  test('keeps what the author wrote, and adds what it lacks', () => {
    const own = ld({
      '@type': 'NewsArticle',
      '@id': '#story',
      headline: 'Mine',
      publisher: { '@type': 'Corporation', name: 'Tidewater' },
    });
    const graph = graphOf(html(head + own, '<h1>Tides</h1>'));
    expect([...all(graph, 'Article'), ...all(graph, 'Organization')]).toEqual([]);
    expect(all(graph, 'NewsArticle')).toMatchObject([
      { headline: 'Mine', datePublished: '2026-03-01', publisher: { '@id': `${SITE}/#organization` } },
    ]);
    expect(all(graph, 'WebPage')[0].mainEntity).toEqual({ '@id': '#story' });
  });

  test('does not double Microdata', () => {
    const page = html('', '<ol itemscope itemtype="https://schema.org/BreadcrumbList"></ol><h1>Tides</h1>');
    expect(JSON.stringify(graphOf(page))).not.toMatch(/breadcrumb/i);
  });
});
