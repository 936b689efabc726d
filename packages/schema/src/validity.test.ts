import * as schema from '@answerwright/schema';
import { validate } from '@answerwright/validate';
import fc from 'fast-check';
import { expect, it } from 'vitest';

type Fields = Record<string, fc.Arbitrary<unknown>>;

const { constant, constantFrom } = fc;
const empty = constantFrom('', ' ', null, undefined, []);
/** Mostly a usable value, and now and then an empty or impossible one. */
const mostly = (good: fc.Arbitrary<unknown>, bad: fc.Arbitrary<unknown> = empty) =>
  fc.oneof({ arbitrary: good, weight: 12 }, { arbitrary: bad, weight: 1 });
const loosen = (fields: Fields) =>
  Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, mostly(value)]));
const node = (required: Fields, optional: Fields = {}) =>
  fc.record(loosen({ ...required, ...optional }), { requiredKeys: Object.keys(required) });
const list = (item: fc.Arbitrary<unknown>) => fc.array(item, { minLength: 1, maxLength: 4 });
const many = (item: fc.Arbitrary<unknown>) => fc.oneof(item, list(item));

const name = fc.string({ unit: 'grapheme', minLength: 1 });
const url = fc.nat().map((page) => `https://tidewater.example/${page}`);
const date = mostly(fc.oneof(fc.date({ min: new Date(0), max: new Date(4e12) }), constant('2027-03-01')), name);
const price = mostly(
  fc.nat(99_999).map((cents) => cents / 100),
  constantFrom(-1, '$9', '1,5'),
);
const priceCurrency = mostly(constantFrom('USD', 'EUR'), constant('$'));
const count = fc.nat(50);
const duration = constantFrom('2 hours', '45 min', 'PT1H');
const author = many(fc.oneof(name, node({ name }, { url })));
const address = node({ addressCountry: constant('GB') }, { streetAddress: name });
const ratingValue = mostly(fc.integer({ min: 1, max: 5 }), constantFrom(0, 11, 'good'));
const days = node({ minValue: constant(1), maxValue: count, unitCode: constant('DAY') });
const offer = node(
  { price },
  {
    priceCurrency,
    availability: constantFrom('InStock', 'https://schema.org/SoldOut'),
    priceSpecification: node({ price }, { priceCurrency }),
    shippingDetails: node({
      shippingRate: node({ value: price, currency: priceCurrency }),
      shippingDestination: constant('US'),
      deliveryTime: node({ transitTime: days }),
    }),
    hasMerchantReturnPolicy: node({
      applicableCountry: constant('US'),
      returnPolicyCategory: constant('MerchantReturnFiniteReturnWindow'),
      merchantReturnDays: count,
    }),
  },
);
const reviewFields = { author, reviewRating: ratingValue };
const ratingFields = { ratingValue, ratingCount: count };
const rated = { review: many(node(reviewFields)), aggregateRating: node(ratingFields) };
const itemReviewed = node({ '@type': constantFrom('Book', 'Movie', 'Organization'), name });
const speakable = node({ cssSelector: constant('.summary') });
const article = node({}, { headline: name, author, publisher: name, datePublished: date, image: url, speakable });
const product = node({ name }, { offers: many(offer), image: url, brand: name, sku: count.map(String), ...rated });
const video = node(
  { name, thumbnailUrl: url, uploadDate: date },
  { duration, hasPart: node({ name, startOffset: count, url }) },
);
const post = { author, datePublished: date, text: name };

const INPUTS: Fields = {
  organization: node({}, { name, url, logo: url, address, founder: name, foundingDate: date, ...rated }),
  localBusiness: node({ name, address: fc.oneof(name, address) }, { '@type': constant('Restaurant'), ...rated }),
  person: node({ name }, { url, worksFor: name }),
  webSite: node({ name, url }, { potentialAction: url.map((page) => `${page}?q={search_term_string}`) }),
  webPage: node({}, { name, url, speakable }),
  profilePage: node({ mainEntity: fc.oneof(name, node({ alternateName: name })) }, { dateCreated: date }),
  article,
  blogPosting: article,
  newsArticle: article,
  breadcrumbList: fc.oneof(url, node({ itemListElement: list(node({ name, item: url })) })),
  faqPage: node({ mainEntity: many(node({ name, acceptedAnswer: name })) }),
  qaPage: node({
    mainEntity: node({ name, answerCount: count }, { acceptedAnswer: name, suggestedAnswer: list(name) }),
  }),
  howTo: node({ name, step: many(name) }, { totalTime: duration, tool: name }),
  product,
  productGroup: node({ name }, { productGroupID: name, variesBy: constant('size'), hasVariant: many(product) }),
  offer,
  aggregateOffer: node({ lowPrice: price, priceCurrency }, { highPrice: price, offerCount: count }),
  service: node({ name }, { provider: name, offers: offer, ...rated }),
  softwareApplication: node({ name, offers: offer }, rated),
  review: fc.record({ ...loosen(reviewFields), itemReviewed }),
  aggregateRating: fc.record({ ...loosen(ratingFields), itemReviewed }),
  event: node(
    { name, startDate: date, location: node({ address }) },
    { endDate: date, offers: node({ url }), ...rated },
  ),
  videoObject: video,
  imageObject: node({}, { url, contentUrl: url, creator: name, license: url }),
  imageGallery: node({}, { name, associatedMedia: many(url) }),
  itemList: node({ itemListElement: list(url) }),
  recipe: node(
    { name, image: url },
    {
      recipeInstructions: many(name),
      nutrition: node({ calories: constant('90 calories') }),
      recipeYield: name,
      video,
      ...rated,
    },
  ),
  jobPosting: node(
    { title: name, description: name, datePosted: date, hiringOrganization: name },
    { jobLocation: node({ address }), applicantLocationRequirements: name, jobLocationType: constant('TELECOMMUTE') },
  ),
  course: node({ name, description: name }, { provider: name, ...rated }),
  dataset: node({ name, description: fc.string({ minLength: 45, maxLength: 90, size: 'max' }) }, { distribution: url }),
  discussionForumPosting: node(post, { comment: many(node(post)) }),
};

function attempt(builder: string, input: unknown): schema.JsonLdNode | undefined {
  try {
    return (schema[builder as keyof typeof schema] as (input: unknown) => schema.JsonLdNode)(input);
  } catch (error) {
    // A refusal starts with the field's path. Anything else is a crash.
    expect(String(error)).toMatch(/^TypeError: [A-Z]\w+\.[@\w]/);
    return undefined;
  }
}

it.each(Object.entries(INPUTS))(
  'whatever %s accepts validates without errors, alone and in a graph',
  (builder, inputs) => {
    let accepted = 0;
    fc.assert(
      fc.property(inputs, (input) => {
        const built = attempt(builder, input);
        if (!built) return;
        accepted++;
        for (const data of [built, schema.graph(built)]) {
          expect(validate(data).issues.filter(({ severity }) => severity === 'error')).toEqual([]);
        }
      }),
      { seed: 3, numRuns: 200 },
    );
    expect(accepted).toBeGreaterThan(20);
  },
);
