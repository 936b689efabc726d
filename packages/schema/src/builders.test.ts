import * as schema from '@answerwright/schema';
import { describe, expect, it } from 'vitest';

const url = 'https://tidewater.example/';
const name = 'Tidewater';
const venue = { address: '1 Quay Street' };

describe('shorthand', () => {
  it('expands names and dates, drops what is empty and adds nothing', () => {
    const input = {
      author: ['Mara Quill', ''],
      publisher: name,
      datePublished: new Date(0),
      headline: ' ',
      keywords: [],
      wordCount: 0,
      isAccessibleForFree: false,
      image: null,
      about: { '@type': 'Thing' as const, name: '' },
    };
    const before = structuredClone(input);
    expect(schema.article(input)).toStrictEqual({
      '@context': 'https://schema.org',
      '@type': 'Article',
      author: [{ '@type': 'Person', name: 'Mara Quill' }],
      publisher: { '@type': 'Organization', name },
      datePublished: '1970-01-01T00:00:00.000Z',
      wordCount: 0,
      isAccessibleForFree: false,
    });
    expect(input).toEqual(before);
  });

  it.each([
    ['2 hours', 'PT2H'],
    ['1 hour and 30 minutes', 'PT1H30M'],
    ['1.5h', 'PT1H30M'],
    ['1h30m', 'PT1H30M'],
    ['2 weeks', 'P14D'],
    ['45 secs', 'PT45S'],
    ['0 min', 'PT0S'],
    ['PT90M', 'PT90M'],
  ])('reads the duration %s', (totalTime, iso) => {
    expect(schema.recipe({ name, image: url, totalTime }).totalTime).toBe(iso);
  });

  it('types nested nodes and spells out enumerations', () => {
    const { offers } = schema.product({
      name,
      offers: { price: 0, availability: 'InStock', priceValidUntil: new Date(0) },
    });
    expect(offers).toEqual({
      '@type': 'Offer',
      price: 0,
      availability: 'https://schema.org/InStock',
      priceValidUntil: '1970-01-01',
    });
  });

  it('makes a search action from a URL', () => {
    expect(schema.webSite({ name, url, potentialAction: `${url}?q={query}` }).potentialAction).toEqual({
      '@type': 'SearchAction',
      target: { '@type': 'EntryPoint', urlTemplate: `${url}?q={query}` },
      'query-input': 'required name=query',
    });
  });

  it('makes breadcrumbs from a URL', () => {
    expect(
      schema.breadcrumbList(`${url}api/caf%C3%A9-hours/?page=2`, { '/': 'Home', '/api': 'API' }).itemListElement,
    ).toEqual([
      { '@type': 'ListItem', position: 1, name: 'Home', item: url },
      { '@type': 'ListItem', position: 2, name: 'API', item: `${url}api/` },
      { '@type': 'ListItem', position: 3, name: 'Café hours', item: `${url}api/caf%C3%A9-hours/` },
    ]);
  });

  it('wraps and numbers the entries of a list', () => {
    expect(schema.itemList({ itemListElement: [url, '', schema.person({ name })] }).itemListElement).toEqual([
      { '@type': 'ListItem', position: 1, url },
      { '@type': 'ListItem', position: 2, item: { '@type': 'Person', name } },
    ]);
  });

  it('keeps several types, references and bare types', () => {
    const counter = { '@type': 'InteractionCounter', interactionType: { '@type': 'LikeAction' } } as const;
    const input = {
      '@type': ['Product', 'Book'],
      name,
      offers: { '@id': '#offer' },
      interactionStatistic: counter,
    } as const;
    expect(schema.product(input)).toMatchObject(input);
    expect(schema.thing('Credential', {})).toEqual({ '@context': 'https://schema.org', '@type': 'Credential' });
  });
});

describe('impossible values', () => {
  const loop: Record<string, unknown> = {};
  loop.about = loop;

  it.each<[string, () => unknown]>([
    ['Article.datePublished', () => schema.article({ datePublished: '2026-02-30' })],
    ['Article.dateModified', () => schema.article({ dateModified: new Date(NaN) })],
    ['Article.dateCreated', () => schema.article({ dateCreated: '03/01/2026' })],
    ['Article.wordCount', () => schema.article({ wordCount: NaN })],
    ['Article.timeRequired', () => schema.article({ timeRequired: '2 months' })],
    ['Article.timeRequired', () => schema.article({ timeRequired: '500 ms' })],
    ['Article.about', () => schema.article(loop)],
    ['Product.name', () => schema.product({ name: ' ', offers: { price: 1 } })],
    ['Product.offers or review or aggregateRating', () => schema.product({ name, offers: [] })],
    ['Product.offers[1].price', () => schema.product({ name, offers: [{ price: 1 }, { price: '$2' }] })],
    ['Offer.price', () => schema.offer({ price: -1 })],
    ['Offer.priceCurrency', () => schema.offer({ price: 1, priceCurrency: '$' })],
    ['Offer.availability', () => schema.offer({ price: 1, availability: 'Plenty' as 'InStock' })],
    [
      'Offer.hasMerchantReturnPolicy.merchantReturnDays',
      () =>
        schema.offer({
          price: 1,
          hasMerchantReturnPolicy: {
            applicableCountry: 'US',
            returnPolicyCategory: 'MerchantReturnFiniteReturnWindow',
          },
        }),
    ],
    ['AggregateOffer.highPrice', () => schema.aggregateOffer({ lowPrice: 9, highPrice: 5, priceCurrency: 'USD' })],
    ['Review.reviewRating.ratingValue', () => schema.review({ author: name, reviewRating: 6 })],
    ['AggregateRating.ratingCount', () => schema.aggregateRating({ ratingValue: 4, ratingCount: 0 })],
    ['Event.endDate', () => schema.event({ name, location: venue, startDate: '2027-03-02', endDate: '2027-03-01' })],
    ['LocalBusiness.geo.latitude', () => schema.localBusiness({ name, ...venue, geo: { latitude: 91, longitude: 0 } })],
    ['BreadcrumbList.itemListElement', () => schema.breadcrumbList(url)],
    ['BreadcrumbList.itemListElement[0].item', () => schema.breadcrumbList({ itemListElement: [{ name }, { name }] })],
    ['Recipe.recipeYield', () => schema.recipe({ name, image: url, nutrition: { calories: '90 calories' } })],
    ['Dataset.description', () => schema.dataset({ name, description: 'Tides.' })],
  ])('names %s', (field, make) => {
    expect(make).toThrow(`${field} `);
  });
});
