import * as schema from '@answerwright/schema';
import type { Article, Graph, Product, Restaurant, WithContext } from 'schema-dts';

const url = 'https://tidewater.example/';
const name = 'Tidewater';
const date = new Date(0);
const address = '1 Quay Street';
const offers = schema.offer({ price: 29, priceCurrency: 'USD', availability: 'InStock' });
const aggregateRating = schema.aggregateRating({ ratingValue: 4.5, ratingCount: 12 });
const job = { title: 'Pilot', description: 'Guide ships.', datePosted: date, hiringOrganization: name };

export const post: WithContext<Article> = schema.article({
  author: ['Mara Quill', { name, url }],
  datePublished: date,
});
export const item: Product = schema.product({ name, offers, aggregateRating, color: undefined, sku: null });
export const cafe: Restaurant = schema.localBusiness({ '@type': 'Restaurant', name, address, servesCuisine: 'Fish' });
export const page: Graph = schema.graph(post, schema.thing('Credential', { name }), false);

const book = schema.product({ '@type': ['Product', 'Book'], name, offers, isbn: '9780000000002' });
schema.review({ author: schema.person({ name }), reviewRating: 4, itemReviewed: book });
schema.article({ about: book, publisher: schema.organization({ name }), image: schema.imageObject({ url }) });
schema.product({ name, offers: schema.aggregateOffer({ lowPrice: 1, priceCurrency: 'USD' }) });
schema.product({ name, review: [schema.review({ author: name, reviewRating: 5 }), { author: name, reviewRating: 4 }] });
schema.productGroup({ name, hasVariant: [schema.product({ name, offers }), { name, offers: { price: 1 } }] });
schema.event({ name, startDate: date, location: schema.localBusiness({ name, address }), offers: { url } });
schema.event({ name, startDate: date, location: [{ address }, { '@type': 'VirtualLocation', url }] });
schema.profilePage({ mainEntity: schema.person({ name }) });
schema.itemList({ itemListElement: [url, schema.course({ name, description: name })] });
schema.howTo({ name, step: ['Drill.', { '@type': 'HowToSection', name, itemListElement: ['Bolt.'] }] });
schema.jobPosting({ ...job, jobLocation: { address: { addressCountry: 'GB' } }, employmentType: 'FULL_TIME' });
schema.thing(['Person', 'Patient'], { name, birthDate: date });
schema.serialize({ '@type': 'Thing', name });
schema.serialize([post, book]);

// @ts-expect-error a misspelt property
schema.article({ headlin: name });
// @ts-expect-error a misspelt nested property
schema.product({ name, offers: { price: 1, priceCurency: 'USD' } });
// @ts-expect-error a value of the wrong type
schema.article({ wordCount: true });
// @ts-expect-error a property of a subtype that was not named
schema.localBusiness({ name, address, servesCuisine: 'Fish' });
// @ts-expect-error a type from another family
schema.article({ '@type': 'Product' });
// @ts-expect-error a local business has requirements that organization() does not know
schema.organization({ '@type': 'Restaurant' });
// @ts-expect-error no such availability
schema.offer({ price: 1, availability: 'Plenty' });
// @ts-expect-error no such type
schema.thing('Credentail', {});
// @ts-expect-error a property of another type
schema.thing('Credential', { price: 1 });
// @ts-expect-error a business needs an address
schema.localBusiness({ name });
// @ts-expect-error a site needs a URL
schema.webSite({ name });
// @ts-expect-error a profile needs a subject
schema.profilePage({ name });
// @ts-expect-error a crumb needs a name
schema.breadcrumbList({ itemListElement: [{ item: url }] });
// @ts-expect-error a question needs an answer
schema.faqPage({ mainEntity: [{ name }] });
// @ts-expect-error a question needs an answer count
schema.qaPage({ mainEntity: { name, acceptedAnswer: name } });
// @ts-expect-error a product needs an offer, a review or a rating
schema.product({ name });
// @ts-expect-error undefined does not meet an either-or requirement
schema.product({ name, offers: undefined });
// @ts-expect-error a nested offer needs a price
schema.product({ name, offers: { priceCurrency: 'USD' } });
// @ts-expect-error a group needs a name
schema.productGroup({ productGroupID: 'G1' });
// @ts-expect-error a range needs a currency
schema.aggregateOffer({ lowPrice: 1 });
// @ts-expect-error shipping needs a rate and a delivery time
schema.offer({ price: 1, shippingDetails: { shippingDestination: 'US' } });
// @ts-expect-error an app needs a rating or a review
schema.softwareApplication({ name, offers });
// @ts-expect-error a review needs an author
schema.review({ reviewRating: 4 });
// @ts-expect-error a rating needs a count
schema.aggregateRating({ ratingValue: 4 });
// @ts-expect-error a venue needs an address
schema.event({ name, startDate: date, location: { name } });
// @ts-expect-error a video needs an upload date
schema.videoObject({ name, thumbnailUrl: url });
// @ts-expect-error an image needs a URL
schema.imageObject({ name });
// @ts-expect-error a recipe needs an image
schema.recipe({ name });
// @ts-expect-error a job needs a place, or a region for remote applicants
schema.jobPosting(job);
// @ts-expect-error a course needs a description
schema.course({ name });
// @ts-expect-error a dataset needs a description
schema.dataset({ name });
// @ts-expect-error a post needs text, an image or a video
schema.discussionForumPosting({ author: name, datePublished: date });
