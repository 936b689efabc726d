import { isA, type Item, itemsAt, valuesOf } from '../graph.js';
import { atLeast, each, has, is, lenient, notBoth, oneOf, wholeNumber } from './constraints.js';
import { type Feature, feature, type Shape } from './feature.js';

export const AUTHOR: Shape = { recommended: 'name url|sameAs' };

/** BlogPosting is a kind of SocialMediaPosting to schema.org, but an article to Google. */
export const isForumPost = (item: Item): boolean => isA(item, 'SocialMediaPosting') && !isA(item, 'BlogPosting');

const DIRECTION: Shape = { required: 'text' };
const STEP: Shape = {
  required: 'text|itemListElement',
  optional: 'image name url video',
  nested: { itemListElement: DIRECTION },
};
const INSTRUCTION: Shape = {
  when: [
    { test: (item) => isA(item, 'HowToSection'), required: 'name itemListElement', nested: { itemListElement: STEP } },
    { test: (item) => isA(item, 'HowToStep'), ...STEP },
    { test: (item) => isA(item, 'HowToDirection', 'HowToTip'), ...DIRECTION },
  ],
};

const CAROUSEL_TYPES = ['Course', 'Movie', 'Recipe', 'Restaurant'];
const entriesOf = (list: Item): Item[] => itemsAt(list, 'itemListElement.item');
const listsOnly = (list: Item, ...types: string[]): boolean =>
  entriesOf(list).length > 0 && entriesOf(list).every((entry) => isA(entry, ...types));
const isPlainList = (item: Item): boolean => item.types.some(({ name }) => name === 'ItemList');
const isSummaryList = (list: Item): boolean => entriesOf(list).length === 0 && has(list, 'itemListElement.url');

function hasUniqueUrls(list: Item): boolean {
  const urls = itemsAt(list, 'itemListElement').flatMap((entry) => valuesOf(entry, 'url')[0]?.text ?? []);
  return new Set(urls).size === urls.length;
}

/** Every crumb but the last, by position or else by order, says where it leads. */
function isLastCrumb(crumb: Item): boolean {
  const crumbs = crumb.parent ? valuesOf(crumb.parent.item, 'itemListElement') : [];
  const position = (item: Item | undefined): number => Number(item && valuesOf(item, 'position')[0]?.text);
  return (
    crumbs.length === 0 ||
    crumbs.at(-1)?.item === crumb ||
    crumbs.every(({ item }) => position(item) <= position(crumb))
  );
}

const APP_CATEGORIES =
  'Game SocialNetworking Travel Shopping Sports Lifestyle Business Design Developer Driver Educational Health Finance Security Browser Communication DesktopEnhancement Entertainment Multimedia Home Utilities Reference';

export const CONTENT_FEATURES: Feature[] = [
  feature('Article', 'article', 'Article', {
    applies: (item) => !isForumPost(item),
    recommended: 'headline image author datePublished dateModified',
    nested: { author: AUTHOR },
  }),
  feature('Breadcrumb', 'breadcrumb', 'BreadcrumbList', {
    required: 'itemListElement',
    constraints: [lenient(atLeast(2, 'itemListElement'))],
    nested: {
      itemListElement: {
        needsItem: 'ListItem',
        required: 'position name|item.name',
        constraints: [wholeNumber('position', 1)],
        when: [
          {
            test: (crumb) => !isLastCrumb(crumb),
            required: 'item',
            constraints: [
              {
                property: 'item',
                needs: 'item to be a URL, or a node whose @id is one',
                test: (crumb) => itemsAt(crumb, 'item').every((page) => page.open || page.id !== undefined),
              },
            ],
          },
          {
            // Here a bare URL or @id is an address, and has no name behind it.
            test: (crumb) =>
              valuesOf(crumb, 'item').some(
                ({ text, item }) => text !== undefined || (item && !item.open && !has(item, 'name')),
              ),
            required: 'name',
          },
        ],
      },
    },
  }),
  feature('Carousel', 'carousel', 'ItemList', {
    applies: (list) => isPlainList(list) && (isSummaryList(list) || listsOnly(list, ...CAROUSEL_TYPES)),
    incidental: isSummaryList,
    required: 'itemListElement',
    constraints: [
      lenient(atLeast(2, 'itemListElement')),
      { property: 'itemListElement', needs: 'a different url for each entry', test: hasUniqueUrls },
      lenient({
        property: 'itemListElement',
        needs: 'entries that are all of one type',
        test: (list) => isSummaryList(list) || CAROUSEL_TYPES.some((type) => listsOnly(list, type)),
      }),
    ],
    nested: { itemListElement: { required: 'position url|item', nested: { item: { required: 'name url' } } } },
  }),
  feature('Carousel (beta)', 'carousels-beta', 'ItemList', {
    status: 'beta',
    applies: (list) => isPlainList(list) && listsOnly(list, 'LocalBusiness', 'Product', 'Event'),
    incidental: () => true,
    constraints: [atLeast(3, 'itemListElement')],
    nested: {
      itemListElement: {
        required: 'position',
        nested: { item: { required: 'name image url', optional: 'aggregateRating priceRange offers' } },
      },
    },
  }),
  feature('Recipe', 'recipe', 'Recipe', {
    required: 'name image',
    recommended:
      'author datePublished description totalTime|cookTime keywords recipeCategory recipeCuisine recipeIngredient recipeInstructions recipeYield nutrition.calories',
    optional: 'aggregateRating video',
    when: [
      { test: (item) => has(item, 'nutrition.calories'), required: 'recipeYield' },
      { test: (item) => has(item, 'cookTime') && !has(item, 'totalTime'), recommended: 'prepTime' },
    ],
    nested: { recipeInstructions: INSTRUCTION },
  }),
  feature('Video', 'video', 'VideoObject', {
    required: 'name thumbnailUrl uploadDate',
    recommended: 'contentUrl|embedUrl description duration',
    optional: 'expires hasPart interactionStatistic publication regionsAllowed|ineligibleRegion creator|author',
  }),
  feature('Live badge', 'video', 'VideoObject', {
    addOn: true,
    applies: (video) => itemsAt(video, 'publication').some((event) => isA(event, 'BroadcastEvent')),
    nested: { publication: { required: 'isLiveBroadcast startDate endDate' } },
  }),
  feature('Key moments', 'video', 'VideoObject', {
    addOn: true,
    applies: (video) =>
      [...itemsAt(video, 'hasPart'), ...itemsAt(video, 'potentialAction')].some((part) =>
        isA(part, 'Clip', 'SeekToAction'),
      ),
    nested: {
      hasPart: {
        when: [{ test: (part) => isA(part, 'Clip'), required: 'name startOffset url', recommended: 'endOffset' }],
      },
      potentialAction: {
        when: [
          {
            test: (action) => isA(action, 'SeekToAction'),
            required: 'target startOffset-input',
            constraints: [
              each('target', '{seek_to_second_number} in target', (text) => text.includes('{seek_to_second_number}')),
            ],
          },
        ],
      },
    },
  }),
  feature('Image metadata', 'image-license-metadata', 'ImageObject', {
    applies: (image) => has(image, 'creator|creditText|copyrightNotice|license|acquireLicensePage'),
    required: 'contentUrl|url creator|creditText|copyrightNotice|license',
    recommended: 'creator creditText copyrightNotice license acquireLicensePage',
    nested: { creator: { recommended: 'name' } },
  }),
  feature('Movie carousel', 'movie', 'Movie', {
    applies: ({ parent }) => parent?.property === 'item',
    required: 'name image',
    recommended: 'dateCreated director',
    optional: 'aggregateRating review',
  }),
  feature('Event', 'event', 'Event', {
    status: 'restricted',
    applies: (item) =>
      !isA(item, 'PublicationEvent', 'CourseInstance', 'DeliveryEvent', 'UserInteraction', 'EventSeries'),
    incidental: (item) => is(item, 'eventAttendanceMode', 'OnlineEventAttendanceMode') || isOnlineOnly(item),
    required: 'name startDate location',
    recommended: 'description endDate eventStatus image offers organizer performer',
    constraints: [{ property: 'location', needs: 'a physical location', test: (item) => !isOnlineOnly(item) }],
    when: [
      {
        test: (item) => has(item, 'previousStartDate'),
        constraints: [
          lenient({
            property: 'eventStatus',
            needs: 'eventStatus to be EventRescheduled beside previousStartDate',
            test: (item) => is(item, 'eventStatus', 'EventRescheduled'),
          }),
        ],
      },
    ],
    nested: {
      location: {
        needsItem: 'Place',
        when: [
          {
            test: (place) => !isA(place, 'VirtualLocation', 'PostalAddress'),
            required: 'address',
            recommended: 'name',
          },
        ],
      },
      offers: { recommended: 'availability price|lowPrice priceCurrency url validFrom' },
      organizer: { recommended: 'name url' },
      performer: { recommended: 'name' },
    },
  }),
  feature('Software app', 'software-app', 'SoftwareApplication', {
    applies: (item) => item.types.some(({ name }) => name !== 'VideoGame'),
    required: 'name offers aggregateRating|review',
    recommended: 'operatingSystem applicationCategory',
    nested: {
      offers: {
        needsItem: 'Offer',
        required: 'price|lowPrice|priceSpecification.price',
        when: [{ test: (offer) => Number(valuesOf(offer, 'price')[0]?.text) > 0, recommended: 'priceCurrency' }],
      },
    },
    extras: { '': { constraints: [oneOf('applicationCategory', APP_CATEGORIES.replace(/\w+/g, '$&Application'))] } },
  }),
  feature('Paywalled content', 'paywalled-content', 'CreativeWork', {
    addOn: true,
    applies: (item) =>
      is(item, 'isAccessibleForFree', 'false') &&
      !isA(item, 'WebPageElement', 'Dataset', 'SoftwareApplication', 'MediaObject'),
    recommended: 'hasPart',
    nested: {
      hasPart: {
        when: [
          {
            test: (part) => isA(part, 'WebPageElement'),
            recommended: 'isAccessibleForFree cssSelector',
            constraints: [each('cssSelector', 'cssSelector to name a class', (text) => /^\.[\w-]+$/.test(text))],
          },
        ],
      },
    },
  }),
  feature('Speakable', 'speakable', 'Article WebPage', {
    addOn: true,
    status: 'beta',
    applies: (item) => itemsAt(item, 'speakable').length > 0,
    nested: {
      speakable: { required: 'cssSelector|xpath|xPath', constraints: [notBoth('cssSelector', 'xpath|xPath')] },
    },
  }),
  feature('Dataset', 'dataset', 'Dataset', {
    status: 'restricted',
    applies: (item) => !isA(item, 'DataFeed'),
    required: 'name description',
    recommended: 'creator license url|sameAs keywords distribution',
    optional:
      'alternateName citation funder hasPart isPartOf identifier isAccessibleForFree measurementTechnique spatialCoverage temporalCoverage variableMeasured version includedInDataCatalog',
    constraints: [
      each('description', 'a description of 50 to 5000 characters', (text) => text.length >= 50 && text.length <= 5000),
    ],
    nested: {
      distribution: { required: 'contentUrl', recommended: 'encodingFormat' },
      isPartOf: { when: [{ test: (whole) => isA(whole, 'Dataset'), required: 'name description' }] },
    },
  }),
];

function isOnlineOnly(event: Item): boolean {
  const locations = valuesOf(event, 'location');
  return locations.length > 0 && locations.every(({ item }) => item && isA(item, 'VirtualLocation'));
}
