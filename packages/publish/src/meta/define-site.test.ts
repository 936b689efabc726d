import { auditHtml } from '@answerwright/audit';
import { defineSite } from '@answerwright/publish';
import fc from 'fast-check';
import rehypeParse from 'rehype-parse';
import { unified } from 'unified';
import { describe, expect, test } from 'vitest';
import { typeErrors } from '../../../../test-fixtures/type-errors.js';

const ROOT = 'https://tidewater.example/docs';
const SITE = { url: ROOT, name: 'Tidewater', titleTemplate: '%s | Tidewater', language: 'en-GB', image: '/card.png' };
const PAGE = {
  title: 'Reading a tide table',
  description: 'How to read the times and heights in a tide table, and how to allow for wind and pressure.',
  path: '/tides',
};
const metaOf = (page = {}, site = {}) => defineSite({ ...SITE, ...site })({ ...PAGE, ...page });
const nextOf = (page, site) => metaOf(page, site).next();
const parser = unified().use(rehypeParse, { fragment: true });
const elementsOf = (html) => parser.parse(html).children.filter(({ type }) => type === 'element');

test('writes every tag of an article', () => {
  const image = { url: '/table.png', alt: 'A tide table', width: 1200, height: 630 };
  const page = { image, published: '2026-03-01', updated: new Date('2026-04-01T10:00Z'), authors: ['Tidewater'] };
  expect(metaOf({ ...page, alternates: { de: '/de/gezeiten' } }, { x: 'tidewater' }).html()).toBe(`\
<title>Reading a tide table | Tidewater</title>
<meta name="description" content="${PAGE.description}">
<meta name="author" content="Tidewater">
<meta name="robots" content="index, follow">
<link rel="canonical" href="${ROOT}/tides">
<link rel="alternate" hreflang="de" href="${ROOT}/de/gezeiten">
<link rel="alternate" hreflang="en-GB" href="${ROOT}/tides">
<link rel="alternate" hreflang="x-default" href="${ROOT}/tides">
<meta property="og:type" content="article">
<meta property="og:title" content="Reading a tide table">
<meta property="og:description" content="${PAGE.description}">
<meta property="og:url" content="${ROOT}/tides">
<meta property="og:site_name" content="Tidewater">
<meta property="og:locale" content="en_GB">
<meta property="og:image" content="${ROOT}/table.png">
<meta property="og:image:width" content="1200">
<meta property="og:image:height" content="630">
<meta property="og:image:alt" content="A tide table">
<meta property="article:published_time" content="2026-03-01">
<meta property="article:modified_time" content="2026-04-01T10:00:00.000Z">
<meta name="twitter:card" content="summary_large_image">
<meta name="twitter:site" content="@tidewater">
<meta name="twitter:title" content="Reading a tide table">
<meta name="twitter:description" content="${PAGE.description}">
<meta name="twitter:image" content="${ROOT}/table.png">
<meta name="twitter:image:alt" content="A tide table">`);
});

test('passes the page rules', () => {
  const meta = metaOf({ alternates: { de: '/de/gezeiten', zh_hant: 'https://tw.tidewater.example/' } });
  const html = `<!doctype html><html lang="en-GB"><head><meta charset="utf-8"><link rel="icon" href="/icon.png">
<meta name="viewport" content="width=device-width, initial-scale=1">${meta.html()}</head>
<body><main><h1>Reading a tide table</h1><p>${PAGE.description}</p></main></body></html>`;
  const { findings } = auditHtml(html, { url: meta.url });
  expect(findings.map(({ message }) => message)).toEqual([]);
});

test('text stays text, and the HTML is the hast', () => {
  const parts = ['</title>', '<script>', '"', "'", '&amp;', '$&', '%s', '<!--', '\n', '\0', '😀', 'a'];
  const hostile = fc.array(fc.constantFrom(...parts)).map((list) => `a${list.join('')}z`);
  fc.assert(
    fc.property(hostile, (text) => {
      const meta = metaOf({ title: text, description: text, path: text, image: { url: text, alt: text } });
      const read = elementsOf(meta.html());
      expect(read).toMatchObject(meta.hast());
      const shown = text.replace(/[\n\0]+/g, ' ');
      expect([read[0].children[0].value, read[1].properties.content]).toEqual([`${shown} | Tidewater`, shown]);
    }),
  );
});

describe('URLs', () => {
  test.each([
    ['/', {}, `${ROOT}/`],
    ['tides#top', { url: `${ROOT}/` }, `${ROOT}/tides`],
    ['/docs/a', {}, `${ROOT}/docs/a`],
    [new URL(`${ROOT}/a?page=2`), { trailingSlash: true }, `${ROOT}/a/?page=2`],
    ['/v1.2', { trailingSlash: true }, `${ROOT}/v1.2/`],
    ['/a.html', { trailingSlash: true }, `${ROOT}/a.html`],
    ['/', { trailingSlash: false }, ROOT],
    ['https://other.example/a', { trailingSlash: true }, 'https://other.example/a'],
    ['//other.example/a', {}, `${ROOT}/other.example/a`],
    ['/größe und%20mehr', {}, `${ROOT}/gr%C3%B6%C3%9Fe%20und%20mehr`],
  ])('%s with %j', (path, site, url) => expect(metaOf({ path }, site).url).toBe(url));

  test.each([
    ['./cover.png', `${ROOT}/tides/cover.png`],
    ['cover.png', `${ROOT}/cover.png`],
    ['//cdn.example/a.png', 'https://cdn.example/a.png'],
  ])('the image %s', (image, url) => expect(nextOf({ path: '/tides/', image }).openGraph.images).toEqual([{ url }]));

  test('a copy names its original in both places', () => {
    const { alternates, openGraph } = nextOf({ canonical: '/original' });
    expect([alternates.canonical, openGraph.url]).toEqual([`${ROOT}/original`, `${ROOT}/original`]);
  });
});

test('every translation gets the same hreflang set', () => {
  const english = nextOf({ alternates: { de: '/de' } }).alternates.languages;
  const german = nextOf({ path: '/de', language: 'de', alternates: { 'en-gb': '/tides' } }).alternates.languages;
  expect(Object.entries(german)).toEqual(Object.entries(english));
});

test.each([
  [['noindex'], ['index'], 'noindex, follow'],
  [['max-snippet:-1'], ['none', 'max-snippet:50'], 'noindex, nofollow, max-snippet:50'],
])('robots: %j and %j', (site, page, all) => expect(nextOf({ robots: page }, { robots: site }).robots).toBe(all));

test.each(['Tidewater', 'Pricing | Tidewater'])('the title “%s” gets no second suffix', (title) =>
  expect(nextOf({ title }).title).toEqual({ absolute: title }),
);

test('a square image gets the small card', () =>
  expect(nextOf({ image: { url: '/logo.png', width: 400, height: 400 } }).twitter.card).toBe('summary'));

test('Next.js gets no key without a value', () => {
  const { title, description } = PAGE;
  expect(nextOf({ path: undefined }, { image: undefined, language: 'en' })).toStrictEqual({
    metadataBase: new URL('https://tidewater.example'),
    title: { absolute: `${title} | Tidewater` },
    description,
    robots: 'index, follow',
    openGraph: { type: 'website', title, description, siteName: 'Tidewater' },
    twitter: { card: 'summary', title, description },
  });
});

test.each([
  [{ description: undefined }, {}, 'Meta tags of “/tides”: description: is required.'],
  [{ title: ' ' }, {}, 'title: must not be empty.'],
  [{ canonical: 'javascript:alert(1)' }, {}, 'canonical: “javascript:alert(1)” is neither'],
  [{ image: '/a.svg' }, {}, 'image.url: link previews cannot show SVG'],
  [{ published: new Date(NaN) }, {}, 'published: must be a Date'],
  [{ published: '2026-02-30' }, {}, 'published: must be a Date'],
  ...['en-UK', 'jp', 'es-419', 'en-EU'].map((code) => [{ alternates: { [code]: '/a' } }, {}, `“${code}” is no`]),
  [{ alternates: { 'en-GB': '/other' } }, {}, 'Give its language.'],
  [{}, { url: 'tidewater.example' }, 'site.url: must be a full URL'],
  [{}, { titleTemplate: '| Tidewater' }, 'must hold %s once'],
  [{}, { langauge: 'en' }, 'Did you mean “language”?'],
])('refuses %j %j', (page, site, message) => expect(() => metaOf(page, site)).toThrow(message));

test('accepts and refuses the calls in types.test-d.ts', () =>
  expect(typeErrors(new URL('types.test-d.ts', import.meta.url))).toBe(''));
