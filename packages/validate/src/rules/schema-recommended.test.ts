import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('schema-recommended');
const html = { file: 'page.html' };
const script = (data) =>
  `<script type="application/ld+json">${JSON.stringify({ '@context': 'https://schema.org', ...data })}</script>`;

test('all that one item lacks is one finding', async () => {
  const article = {
    '@type': 'Article',
    headline: 'Tides',
    image: '/a.jpg',
    datePublished: '2026-03-01',
    author: { '@type': 'Person', name: 'Editor' },
  };
  expect(await lint(script(article), html)).toMatchObject([
    {
      rule: 'schema-recommended',
      severity: 'info',
      text: '"Article"',
      message: 'Article lacks properties that Google recommends: dateModified, author.url.',
    },
  ]);
});

const post = {
  '@type': 'BlogPosting',
  headline: 'It’s high tide',
  datePublished: '2026-03-01',
  dateModified: '2026-03-01',
};
const microdata = (headline, more = '') =>
  `<article itemscope itemtype="http://schema.org/BlogPosting"><h1 itemprop="name headline">${headline}</h1>${more}</article>`;
const messages = async (text) => (await lint(text, html)).map(({ message }) => message);

test('a post in both JSON-LD and Microdata is asked once, for what both lack', async () => {
  expect(await lint(script(post) + microdata("It's high tide"), html)).toMatchObject([
    { text: '"BlogPosting"', message: 'BlogPosting lacks properties that Google recommends: image, author.' },
  ]);
  const image = '<img itemprop="image" src="/a.jpg" alt="">';
  expect(await messages(script(post) + microdata("It's high tide", image))).toEqual([
    expect.stringMatching(/lacks author\b/),
  ]);
});

test('complete JSON-LD makes up for a theme’s thin Microdata, but not for another post’s', async () => {
  const complete = script({ ...post, image: '/a.jpg', author: { '@type': 'Person', name: 'Editor', url: '/editor' } });
  expect(await messages(complete + microdata("It's high tide"))).toEqual([]);
  expect(await messages(complete + microdata('Low tide'))).toHaveLength(1);
});

test('names an item when the page has several of its type', async () => {
  expect(await messages(microdata('High tide') + microdata('Low tide'))).toEqual([
    expect.stringContaining('BlogPosting “High tide” lacks'),
    expect.stringContaining('BlogPosting “Low tide” lacks'),
  ]);
});

test('says what keeps an item from a further feature', async () => {
  const offers = { '@type': 'Offer', price: 9, priceCurrency: 'USD', availability: 'InStock' };
  expect(await lint(script({ '@type': 'Product', name: 'Tide clock', offers }), html)).toMatchObject([
    { text: '"Product"', message: 'Product lacks image, which Google’s Merchant listing feature requires.' },
  ]);
});

test('does not ask for what few items have', async () => {
  expect(await lint(script({ '@type': 'Organization', name: 'Tidewater', url: '/', logo: '/logo.png' }), html)).toEqual(
    [],
  );
});
