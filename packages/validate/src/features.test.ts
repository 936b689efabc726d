import { validate } from '@answerwright/validate';
import { describe, expect, test } from 'vitest';

const node = (type, rest = {}) => ({ '@type': type, ...rest });
const check = (data) => validate({ '@context': 'https://schema.org', ...data });
const errors = (data) =>
  check(data).issues.flatMap(({ severity, code, path }) => (severity === 'error' ? `${code} ${path}` : []));
const verdicts = (data) =>
  Object.fromEntries(
    check(data).items.flatMap(({ features }) => features.map(({ name, eligible }) => [name, eligible])),
  );

const url = 'https://tidewater.example/page';
const image = 'https://tidewater.example/photo.jpg';
const [name, day] = ['Tidewater', '2026-03-01'];
const author = node('Person', { name: 'Editor' });
const address = node('PostalAddress', { addressCountry: 'US' });
const rating = node('AggregateRating', { ratingValue: 4.5, ratingCount: 12 });
const review = node('Review', { author, reviewRating: node('Rating', { ratingValue: 5 }) });
const offer = node('Offer', { price: 49, priceCurrency: 'USD' });
const product = (rest) => node('Product', { name, image, ...rest });
const crumbs = (...entries) =>
  node('BreadcrumbList', {
    itemListElement: entries.map((entry, index) => node('ListItem', { position: index + 1, ...entry })),
  });
const job = {
  title: 'Pilot',
  description: 'Guide ships.',
  datePosted: day,
  hiringOrganization: node('Organization', { name }),
};
const jobLocation = node('Place', { address });
const video = { name, thumbnailUrl: image, uploadDate: day };
const answer = node('Answer', { text: 'Twice a day.' });

describe.each([
  ['Article', 'NewsArticle', {}],
  ['Organization', 'Organization', {}],
  ['Recipe', 'Recipe', { name, image }],
  ['Video', 'VideoObject', video],
  ['Event', 'MusicEvent', { name, startDate: day, location: jobLocation }],
  ['Software app', 'WebApplication', { name, offers: node('Offer', { price: 0 }), aggregateRating: rating }],
  ['Dataset', 'Dataset', { name, description: 'Hourly water levels at forty harbours, from 1990 to the present day.' }],
  ['Product snippet', 'Product', { name, offers: offer }],
  ['Product variants', 'ProductGroup', { name }],
  ['Review snippet', 'Review', { author, reviewRating: review.reviewRating, itemReviewed: node('Book', { name }) }],
  ['Local business', 'Dentist', { name, address }],
  ['Site name', 'WebSite', { name, url }],
  ['Profile page', 'ProfilePage', { mainEntity: author }],
  ['Q&A', 'QAPage', { mainEntity: node('Question', { name: 'How often?', answerCount: 1, suggestedAnswer: answer }) }],
  ['Discussion forum', 'DiscussionForumPosting', { author, datePublished: day, text: 'Low tide at noon.' }],
  ['Job posting', 'JobPosting', { ...job, jobLocation }],
  [
    'Employer rating',
    'EmployerAggregateRating',
    { itemReviewed: job.hiringOrganization, ratingValue: 4, ratingCount: 9 },
  ],
  ['Course list', 'Course', { name, description: 'Read a tide table.' }],
  ['Shipping policy', 'ShippingService', { shippingConditions: node('ShippingConditions', { doesNotShip: true }) }],
  [
    'Loyalty program',
    'MemberProgram',
    {
      name,
      description: 'Points.',
      hasTiers: node('MemberProgramTier', { name, hasTierBenefit: 'TierBenefitLoyaltyPoints' }),
    },
  ],
])('%s', (feature, type, required) => {
  test('is met by what Google requires', () => {
    expect(errors(node(type, required))).toEqual([]);
    expect(verdicts(node(type, required))[feature]).toBe(true);
  });

  test.each(Object.keys(required))('is missed without %s', (property) => {
    const data = node(type, { ...required, [property]: undefined });
    expect(errors(data)).toEqual([`missing-required ${type}.${property}`]);
    expect(verdicts(data)[feature]).toBe(false);
  });
});

test.each([
  ['a product with only a review', product({ review })],
  ['a product with only a rating', product({ aggregateRating: rating })],
  [
    'a price in a specification',
    product({ offers: node('Offer', { priceSpecification: node('UnitPriceSpecification', { price: 49 }) }) }),
  ],
  ['a rating as a percentage', product({ aggregateRating: { ...rating, ratingValue: '60%' } })],
  ['a rating on its own scale', product({ aggregateRating: { ...rating, ratingValue: 88, bestRating: 100 } })],
  ['a last crumb with no item', crumbs({ name, item: url }, { name })],
  ['a crumb named by its item', crumbs({ item: { '@id': url, name } }, { name })],
  [
    'a remote job',
    node('JobPosting', {
      ...job,
      jobLocationType: 'TELECOMMUTE',
      applicantLocationRequirements: node('Country', { name: 'US' }),
    }),
  ],
  ['a return policy that is only a link', node('MerchantReturnPolicy', { merchantReturnLink: url })],
  ['a policy on another page', product({ offers: { ...offer, hasMerchantReturnPolicy: { '@id': `${url}#returns` } } })],
  [
    'a variant named by its group',
    node('ProductGroup', { name, hasVariant: node('Product', { sku: 'A', offers: offer }) }),
  ],
  ['a product that is only mentioned', node('Article', { about: node('Product', { name }) })],
  ['a long headline', node('Article', { headline: 'Tides '.repeat(40) })],
])('accepts %s', (_, data) => {
  expect(errors(data)).toEqual([]);
});

test.each([
  ['empty text', product({ name: ' ', offers: offer }), 'missing-required Product.name'],
  [
    'a second offer with no price',
    product({ offers: [offer, node('Offer')] }),
    'missing-required Product.offers[1].price',
  ],
  [
    'a price range with no currency',
    product({ offers: node('AggregateOffer', { lowPrice: 9 }) }),
    'missing-required Product.offers.priceCurrency',
  ],
  [
    'a rating with no count',
    product({ aggregateRating: node('AggregateRating', { ratingValue: 4 }) }),
    'missing-required Product.aggregateRating.ratingCount',
  ],
  [
    'a rating off its scale',
    product({ aggregateRating: { ...rating, ratingValue: 9 } }),
    'unmet-requirement Product.aggregateRating.ratingValue',
  ],
  [
    'stars for a book with no name',
    node('Book', { aggregateRating: rating }),
    'unmet-requirement Book.aggregateRating.name',
  ],
  ['a first crumb with no item', crumbs({ name }, { name }), 'missing-required BreadcrumbList.itemListElement[0].item'],
  [
    'a crumb at position 0',
    crumbs({ name, item: url, position: 0 }, { name }),
    'unmet-requirement BreadcrumbList.itemListElement[0].position',
  ],
  [
    'a venue with no address',
    node('Event', { name, startDate: day, location: node('Place', { name }) }),
    'missing-required Event.location.address',
  ],
  [
    'calories with no yield',
    node('Recipe', { name, image, nutrition: node('NutritionInformation', { calories: '90 calories' }) }),
    'missing-required Recipe.recipeYield',
  ],
  [
    'a step with no text',
    node('Recipe', { name, image, recipeInstructions: [node('HowToStep', { name })] }),
    'missing-required Recipe.recipeInstructions[0].text',
  ],
  [
    'a remote job that does not say so',
    node('JobPosting', { ...job, applicantLocationRequirements: node('Country', { name: 'US' }) }),
    'missing-required JobPosting.jobLocationType',
  ],
  [
    'a return window with no days',
    node('MerchantReturnPolicy', {
      applicableCountry: 'US',
      returnPolicyCategory: 'https://schema.org/MerchantReturnFiniteReturnWindow',
    }),
    'missing-required MerchantReturnPolicy.merchantReturnDays',
  ],
  [
    'a page’s main entity',
    node('WebPage', { mainEntity: node('Recipe', { name }) }),
    'missing-required WebPage.mainEntity.image',
  ],
])('rejects %s', (_, data, error) => {
  expect(errors(data)).toEqual([error]);
});

const list = (...items) =>
  node('ItemList', { itemListElement: items.map((item, index) => node('ListItem', { position: index + 1, item })) });
const entry = (type) => node(type, { name, image, url: `${url}#${type}` });

test.each([
  ['a full offer', product({ offers: offer }), { 'Product snippet': true, 'Merchant listing': true }],
  [
    'a free product',
    product({ offers: { ...offer, price: 0 } }),
    { 'Product snippet': true, 'Merchant listing': false },
  ],
  [
    'a price range',
    product({ offers: node('AggregateOffer', { lowPrice: 9, priceCurrency: 'USD' }) }),
    { 'Product snippet': true, 'Merchant listing': false },
  ],
  ['one crumb', crumbs({ name }), { Breadcrumb: false }],
  [
    'an online event',
    node('Event', { name, startDate: day, location: node('VirtualLocation', { url }) }),
    { Event: false },
  ],
  [
    'an unanswered question',
    node('QAPage', { mainEntity: node('Question', { name, answerCount: 0 }) }),
    { 'Q&A': false },
  ],
  [
    'a clip with no start',
    node('VideoObject', { ...video, hasPart: node('Clip', { name, url }) }),
    { Video: true, 'Key moments': false },
  ],
  ['stars for a service', node('Service', { name, aggregateRating: rating }), { 'Review snippet': false }],
  ['a list of recipes', list(entry('Recipe'), entry('Recipe')), { Carousel: true, Recipe: true }],
  [
    'a list of mixed types',
    list(entry('Recipe'), entry('Movie')),
    { Carousel: false, Recipe: true, 'Movie carousel': true },
  ],
])('%s is judged per feature, with no error', (_, data, expected) => {
  expect(verdicts(data)).toEqual(expected);
  expect(errors(data)).toEqual([]);
});

test.each([
  ['FAQ', '2026-05-07', node('FAQPage', { mainEntity: node('Question', { name, acceptedAnswer: answer }) })],
  ['How-to', '2023-09-13', node('HowTo', { name, step: 'Find your port.' })],
  ['Sitelinks search box', '2024-11-21', node('WebSite', { name, url, potentialAction: node('SearchAction') })],
  ['Special announcement', '2025-09-09', node('SpecialAnnouncement', { name })],
])('%s is retired since %s, and still valid', (feature, since, data) => {
  const { items, issues } = check(data);
  expect(items[0].features.at(-1)).toMatchObject({ name: feature, status: 'retired', eligible: false });
  expect(issues).toMatchObject([{ severity: 'info', code: 'retired', message: expect.stringContaining(since) }]);
});

test('a fact check is eligible while it is phased out', () => {
  const { items } = check(
    node('ClaimReview', {
      claimReviewed: 'Tides stop.',
      url,
      reviewRating: node('Rating', { alternateName: 'False' }),
    }),
  );
  expect(items[0].features).toMatchObject([{ name: 'Fact check', status: 'retiring', eligible: true }]);
});

test.each(['Person', 'Service', 'WebPage', 'ImageObject', 'VideoGame', 'Movie'])(
  'no feature applies to a lone %s',
  (type) => {
    expect(check(node(type, { name }))).toEqual({
      items: [{ type, path: type, features: [] }],
      issues: [],
      score: 100,
    });
  },
);
