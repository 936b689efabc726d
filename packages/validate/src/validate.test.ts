import { validate } from '@answerwright/validate';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

const CONTEXT = { '@context': 'https://schema.org' };
const OFFER = { '@type': 'Offer', price: '49.00', priceCurrency: 'USD' };
const CLOCK = { '@type': 'Product', name: 'Tide clock', offers: OFFER };
const json = (data) => JSON.stringify({ ...CONTEXT, ...data }, undefined, 2);
const script = (data) => `<script type="application/ld+json">${json(data)}</script>\n`;

/** The errors and warnings, each with the text that it covers. */
function faults(input, options) {
  const offset = ({ line, column }) =>
    input.split('\n', line - 1).reduce((sum, text) => sum + text.length + 1, column - 1);
  return validate(input, options)
    .issues.filter(({ severity }) => severity !== 'info')
    .map((issue) => ({ ...issue, text: issue.start && input.slice(offset(issue.start), offset(issue.end)) }));
}
const eligible = (input, options) =>
  validate(input, options).items.flatMap(({ features }) =>
    features.flatMap(({ name, eligible: met }) => (met ? name : [])),
  );

test('an issue has its place, path, remedy and source, and costs points', () => {
  const text =
    '{\n  "@context": "https://schema.org",\n  "@type": "VideoObject",\n  "name": "Tides", "description": "Why they turn", "duration": "PT2M",\n  "contentUrl": "/tides.mp4", "thumbnailUrl": "/tides.jpg"\n}';
  const docsUrl = 'https://developers.google.com/search/docs/appearance/structured-data/video';
  expect(validate(text)).toEqual({
    items: [
      {
        type: 'VideoObject',
        path: 'VideoObject',
        features: [
          { name: 'Video', status: 'active', eligible: false, optional: expect.arrayContaining(['expires']), docsUrl },
        ],
      },
    ],
    issues: [
      {
        severity: 'error',
        code: 'missing-required',
        property: 'uploadDate',
        path: 'VideoObject.uploadDate',
        message: 'VideoObject lacks uploadDate, which Google’s Video feature requires.',
        help: 'Add "uploadDate": "2026-03-01"',
        docsUrl,
        start: { line: 3, column: 12 },
        end: { line: 3, column: 25 },
      },
    ],
    score: 80,
  });
});

describe('JSON-LD', () => {
  test.each([
    ['an object', { ...CONTEXT, ...CLOCK }],
    ['an array', [{ ...CONTEXT, ...CLOCK }]],
    ['a graph with the context on its root only', { ...CONTEXT, '@graph': [CLOCK] }],
    ['an http context with a slash', { '@context': 'http://schema.org/', ...CLOCK }],
    ['a @vocab', { '@context': { '@vocab': 'https://schema.org/' }, ...CLOCK }],
    [
      'a prefix',
      {
        '@context': { s: 'https://schema.org/' },
        '@type': 's:Product',
        's:name': 'Tide clock',
        's:offers': { '@type': 's:Offer', 's:price': 49 },
      },
    ],
    [
      'value objects and lists',
      { ...CONTEXT, ...CLOCK, name: { '@value': 'Tide clock' }, offers: { '@list': [OFFER] } },
    ],
    ['JSON text', json(CLOCK)],
    ['text with a BOM and CRLF', `\uFEFF${json(CLOCK).replaceAll('\n', '\r\n')}`],
    ['a page', script(CLOCK)],
    ['a minified page', `<script type=application/ld+json>${JSON.stringify({ ...CONTEXT, ...CLOCK })}</script>`],
    ['a script in CDATA', `<script type="application/ld+json">//<![CDATA[\n${json(CLOCK)}\n//]]></script>`],
  ])('reads %s', (_, input) => {
    expect(faults(input)).toEqual([]);
    expect(eligible(input)).toEqual(['Product snippet']);
  });

  test('merges nodes by @id across blocks before checking', () => {
    const product = script({ ...CLOCK, offers: { '@id': '#offer' } });
    expect(faults(product + script({ '@id': '#offer', ...OFFER }))).toEqual([]);
    expect(faults(product + script({ '@id': '#offer', '@type': 'Offer', priceCurrency: 'USD' }))).toMatchObject([
      { code: 'missing-required', property: 'price', text: '"Offer"' },
    ]);
  });

  test('resolves a relative @id against the page, but keeps a trailing slash apart', () => {
    const page = (id) =>
      script({ ...CLOCK, '@id': '/clock#it' }) + script({ '@type': 'Product', '@id': id, color: 'Brass' });
    const options = { url: 'https://tidewater.example/clock' };
    expect(validate(page('https://tidewater.example/clock#it'), options).items).toHaveLength(1);
    expect(validate(page('https://tidewater.example/clock/#it'), options).items).toHaveLength(2);
  });

  test('a subtype inherits requirements', () => {
    expect(faults(json({ '@type': 'Restaurant', name: 'The Galley' }))).toMatchObject([
      { code: 'missing-required', path: 'Restaurant.address', text: '"Restaurant"' },
    ]);
  });

  test('several types unite their domains', () => {
    const book = { ...CLOCK, numberOfPages: 120 };
    expect(faults(json({ ...book, '@type': ['Product', 'Book'] }))).toEqual([]);
    expect(faults(json(book))).toMatchObject([{ code: 'wrong-domain', text: '"numberOfPages"' }]);
  });

  test('nested items are checked, with a path and a place', () => {
    expect(faults(json({ ...CLOCK, offers: [OFFER, { ...OFFER, priceCurrency: 'usd' }] }))).toMatchObject([
      { code: 'invalid-value', path: 'Product.offers[1].priceCurrency', text: '"usd"', help: 'Write it like “USD”.' },
    ]);
  });

  test.each([
    ['escapes and brackets in strings', String.raw`"name": "a \"}], b\\", "wordCount": "many"`, '"many"'],
    ['an escaped key', String.raw`"word\u0043ount": "many"`, '"many"'],
    ['bare values and empty containers', '"about":[],"position":1e3,"image":null,"wordCount":[1,2.5]', '2.5'],
  ])('finds a place past %s', (_, members, text) => {
    expect(faults(`{"@context":"https://schema.org","@type":"Article",${members}}`)).toMatchObject([
      { code: 'invalid-value', text },
    ]);
  });

  test('of a repeated key, the last value is the one checked and pointed at', () => {
    expect(
      faults('{"@context":"https://schema.org","@type":"Article",\n"wordCount":9,\n"wordCount":"many"}'),
    ).toMatchObject([
      { code: 'duplicate-key', property: 'wordCount', start: { line: 3, column: 1 }, text: '"wordCount"' },
      { code: 'invalid-value', text: '"many"' },
    ]);
  });

  test.each([
    [
      'another vocabulary',
      json({ '@context': { '@vocab': 'https://tides.example/terms#' }, '@type': 'Product', ebb: 1 }),
    ],
    [
      'a prefixed term',
      json({ '@context': ['https://schema.org', { t: 'https://tides.example/' }], ...CLOCK, 't:ebb': 1 }),
    ],
    [
      'action constraints',
      json({
        '@type': 'SearchAction',
        target: 'https://tidewater.example/?q={q}',
        'query-input': 'required name=q',
        'result-output': 'required',
      }),
    ],
    ['a script’s end in a value', script({ ...CLOCK, name: '"<!--\u2028 END' }).replace('END', String.raw`<\/script>`)],
    ['a template', '<script type="application/ld+json">{ "name": {{ title | json }} }</script>'],
    ['a script in a template', `<template>${script({ '@type': 'Product' })}</template>`],
    ['a script in a comment', `<!-- ${script({ '@type': 'Product' })} -->`],
    [
      'a Role',
      json({ '@type': 'SportsTeam', athlete: { '@type': 'OrganizationRole', athlete: { '@type': 'Person' } } }),
    ],
  ])('leaves alone %s', (_, input) => {
    expect(faults(input)).toEqual([]);
  });

  test('a remote context is named and never fetched', () => {
    const fetch = vi.spyOn(globalThis, 'fetch').mockRejectedValue(new Error('No network'));
    onTestFinished(() => fetch.mockRestore());
    expect(validate('{"@context": "https://tides.example/context", "@type": "Product"}').issues).toMatchObject([
      { severity: 'info', code: 'remote-context', start: { line: 1, column: 14 }, end: { line: 1, column: 45 } },
    ]);
    expect(fetch).not.toHaveBeenCalled();
  });
});

describe('Microdata and RDFa', () => {
  const microdata = (inner) => `<div itemscope itemtype="https://schema.org/Product"><h1 itemprop="name">Tide clock</h1>
    <p itemprop="offers" itemscope itemtype="https://schema.org/Offer">${inner.replaceAll('PROP', 'itemprop')}</p></div>`;
  const rdfa = (inner) => `<div vocab="https://schema.org/" typeof="Product"><h1 property="name">Tide clock</h1>
    <p property="offers" typeof="Offer">${inner.replaceAll('PROP', 'property')}</p></div>`;

  describe.each([
    ['itemprop', microdata],
    ['property', rdfa],
  ])('with %s', (attribute, page) => {
    test('reads content, links and text', () => {
      const html = page(
        '<b PROP="price" content="49">$49</b><link PROP="availability" href="https://schema.org/InStock"><i PROP="priceCurrency">\n USD </i>',
      );
      expect(faults(html)).toEqual([]);
      expect(eligible(html)).toEqual(['Product snippet']);
    });

    test('points at the misspelt word, and gives a fix in the same syntax', () => {
      expect(faults(page('<b PROP="name prise">49</b>'))).toMatchObject([
        {
          code: 'missing-required',
          text: expect.stringMatching(/^\w+=".*Offer"$/),
          help: `Add <meta ${attribute}="price" content="1299.00">`,
        },
        {
          code: 'unknown-property',
          path: expect.stringMatching(/^Product\.offers.*\.prise$/),
          text: 'prise',
          help: 'Write “price”.',
        },
      ]);
    });
  });

  test('follows itemref, also in a circle', () => {
    const html = `<p id="o" itemprop="offers" itemscope itemtype="https://schema.org/Offer" itemref="o"><b itemprop="price">49</b></p>
      <h1 id="n" itemprop="name">Tide clock</h1><div itemscope itemtype="https://schema.org/Product" itemref="n o gone"></div>`;
    expect(faults(html)).toEqual([]);
    expect(validate(html).items).toMatchObject([{ type: 'Product' }]);
  });

  test('joins the syntaxes by id', () => {
    const html = `${script({ ...CLOCK, offers: { '@id': '#offer' } })}<p itemscope itemid="#offer" itemtype="https://schema.org/Offer"><b itemprop="price">49</b></p>`;
    expect(faults(html)).toEqual([]);
  });

  test('says that data-vocabulary.org is not read', () => {
    expect(
      validate('<p itemscope itemtype="http://data-vocabulary.org/Breadcrumb"><b itemprop="title">Home</b></p>').issues,
    ).toMatchObject([{ code: 'retired' }]);
  });
});

describe('bad input gives an issue', () => {
  const nest = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, { '@type': 'Thing' });
  const cyclic = { ...CONTEXT, '@type': 'Person' };
  cyclic.knows = [cyclic];
  const loop = [];
  loop.push(loop);

  test.each([
    ['empty text', '', 'invalid-json'],
    ['cut-off text', json(CLOCK).slice(0, 60), 'invalid-json'],
    ['JSON serialised twice', JSON.stringify(json(CLOCK)), 'invalid-json'],
    ['a number', 42, 'invalid-json'],
    [
      'a getter that throws',
      {
        get name() {
          throw new Error('Not loaded');
        },
      },
      'invalid-json',
    ],
    ['deep text', '['.repeat(50_000) + ']'.repeat(50_000), 'limit-exceeded'],
    [
      'a deep object',
      { ...CONTEXT, ...nest(50_000, (inner) => ({ '@type': 'CreativeWork', about: inner })) },
      'limit-exceeded',
    ],
    ['deep HTML', '<div itemscope>'.repeat(3000), 'limit-exceeded'],
    ['a cyclic object', cyclic, 'cycle'],
    ['a cyclic array', loop, 'cycle'],
    ['no context', { '@type': 'WebPage' }, 'missing-context'],
    ['a mistyped context', { '@context': 'https://shema.org', '@type': 'WebPage' }, 'missing-context'],
  ])('%s', (_, input, code) => {
    expect(faults(input)).toMatchObject([{ severity: 'error', code }]);
  });

  test('a type that is no text', () => {
    expect(faults('{"@type": {"toString": 1}}').map(({ code }) => code)).toEqual(['missing-context', 'missing-type']);
  });

  test('but an object used twice and a circle of ids are fine', () => {
    const editor = Object.freeze({ '@type': 'Person', '@id': '#editor', name: 'Editor', knows: { '@id': '#editor' } });
    expect(faults({ ...CONTEXT, '@type': 'Article', author: editor, editor, datePublished: new Date(0) })).toEqual([]);
  });
});
