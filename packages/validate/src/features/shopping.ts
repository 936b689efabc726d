import { isA, type Item, itemsAt, valuesOf } from '../graph.js';
import { atMost, each, has, lenient, oneOf } from './constraints.js';
import { type Constraint, type Feature, feature, type Shape } from './feature.js';
import { RETURN_POLICY, SHIPPING_DETAILS } from './fulfilment.js';

const isAggregate = (offer: Item): boolean => isA(offer, 'AggregateOffer');
const isPrice = (property: string): Constraint =>
  each(property, `${property} as a plain number, such as 1299.00`, (text) => /^(?:\d*\.)?\d+$/.test(text));
const isSingleProduct = (item: Item): boolean => !isA(item, 'ProductGroup');
/** A vehicle is only a product to Google when it is typed as both. */
const isOnlyVehicle = (item: Item): boolean =>
  isA(item, 'Vehicle', 'Drug', 'DietarySupplement') && !item.types.some(({ name }) => name === 'Product');

const ABOVE_ZERO = each('price', 'a price above zero', (text) => !(Number(text) <= 0));
const isOrdinaryPrice = (specification: Item): boolean => !has(specification, 'priceType|validForMemberTier');

const MERCHANT_OFFER: Shape = {
  needsItem: 'Offer',
  required: 'price|priceSpecification.price',
  recommended: 'availability itemCondition shippingDetails hasMerchantReturnPolicy',
  optional: 'priceValidUntil url validFrom validThrough',
  constraints: [
    isPrice('price'),
    ABOVE_ZERO,
    { property: '@type', needs: 'an Offer, not an AggregateOffer', test: (offer) => !isAggregate(offer) },
    {
      property: 'priceSpecification',
      needs: 'an ordinary price beside a strikethrough or member price',
      test: (offer) =>
        has(offer, 'price') ||
        itemsAt(offer, 'priceSpecification').length === 0 ||
        itemsAt(offer, 'priceSpecification').some(isOrdinaryPrice),
    },
  ],
  when: [
    { test: (offer) => has(offer, 'price'), required: 'priceCurrency' },
    {
      test: (offer) => !has(offer, 'price'),
      nested: {
        priceSpecification: {
          when: [
            { test: isOrdinaryPrice, required: 'price priceCurrency', constraints: [isPrice('price'), ABOVE_ZERO] },
          ],
        },
      },
    },
  ],
  extras: {
    '': {
      constraints: [
        atMost(1, 'availability'),
        oneOf('itemCondition', 'NewCondition RefurbishedCondition UsedCondition'),
      ],
    },
    shippingDetails: SHIPPING_DETAILS,
    hasMerchantReturnPolicy: RETURN_POLICY,
    priceSpecification: {
      required: 'price|membershipPointsEarned',
      when: [{ test: (item) => has(item, 'price'), required: 'priceCurrency' }],
      constraints: [oneOf('priceType', 'StrikethroughPrice')],
      nested: { referenceQuantity: { required: 'value unitCode' } },
    },
  },
};

const PRODUCT_DETAILS: Record<string, Shape> = {
  '': {
    constraints: [
      each('sku', 'a sku without spaces', (text) => !/\s/.test(text)),
      ...['gtin', 'gtin8', 'gtin12', 'gtin13', 'gtin14'].map((name) =>
        each(name, `${name} as digits`, (text) => /^\d{8,14}$/.test(text)),
      ),
      ...['brand', 'sku', 'size', 'inProductGroupWithID'].map((name) => atMost(1, name)),
      atMost(10, 'hasCertification'),
    ],
  },
  brand: { required: 'name' },
  audience: {
    when: [
      {
        test: (audience) => isA(audience, 'PeopleAudience'),
        recommended: 'suggestedGender suggestedMinAge|suggestedMaxAge|suggestedAge.minValue|suggestedAge.maxValue',
        constraints: [
          each('suggestedGender', 'suggestedGender to be Male, Female or Unisex', (text) =>
            /(?:^|\/)(?:male|female|unisex)$/i.test(text),
          ),
        ],
      },
    ],
  },
  size: { recommended: 'name', constraints: [atMost(2, 'sizeGroup')] },
  hasCertification: {
    required: 'issuedBy name',
    optional: 'certificationIdentification',
    nested: { certificationRating: { required: 'ratingValue' } },
  },
  subjectOf: {
    when: [
      {
        test: (model) => isA(model, '3DModel'),
        required: 'encoding',
        nested: {
          encoding: {
            required: 'contentUrl',
            constraints: [each('contentUrl', 'a .gltf or .glb file', (text) => /\.gl(?:tf|b)(?:$|[?#])/i.test(text))],
          },
        },
      },
    ],
  },
};

const NOTES: Shape = { nested: { itemListElement: { required: 'name', recommended: 'position' } } };
const PROS_AND_CONS: Shape = {
  constraints: [
    {
      property: 'positiveNotes',
      needs: 'two or more pros and cons in all',
      test: (review) =>
        ['positiveNotes', 'negativeNotes'].flatMap((name) => itemsAt(review, `${name}.itemListElement`)).length !== 1,
    },
  ],
  nested: { positiveNotes: NOTES, negativeNotes: NOTES },
};

export const SHOPPING_FEATURES: Feature[] = [
  feature('Product snippet', 'product-snippet', 'Product', {
    applies: isSingleProduct,
    incidental: isOnlyVehicle,
    required: 'name offers|review|aggregateRating',
    recommended: 'offers',
    optional: 'review aggregateRating',
    nested: {
      offers: {
        needsItem: 'Offer',
        when: [
          {
            test: isAggregate,
            required: 'lowPrice priceCurrency',
            recommended: 'highPrice offerCount',
            constraints: [isPrice('lowPrice')],
          },
          {
            test: (offer) => !isAggregate(offer),
            required: 'price|priceSpecification.price',
            recommended: 'availability priceCurrency|priceSpecification.priceCurrency',
            optional: 'priceValidUntil',
            constraints: [isPrice('price')],
          },
        ],
      },
    },
    extras: { review: PROS_AND_CONS },
  }),
  feature('Merchant listing', 'merchant-listing', 'Product', {
    applies: isSingleProduct,
    incidental: isOnlyVehicle,
    required: 'name image offers',
    recommended: 'description brand sku|gtin|gtin8|gtin12|gtin13|gtin14|mpn|isbn',
    optional:
      'gtin|gtin8|gtin12|gtin13|gtin14|isbn mpn audience category color hasAdultConsideration hasCertification inProductGroupWithID isVariantOf material pattern size subjectOf',
    nested: { offers: MERCHANT_OFFER },
    extras: PRODUCT_DETAILS,
  }),
  feature('Product variants', 'product-variants', 'ProductGroup', {
    required: 'name',
    recommended: 'description brand hasVariant productGroupID|hasVariant.inProductGroupWithID variesBy',
    optional: 'aggregateRating review hasAdultConsideration url',
    constraints: [
      lenient({
        property: 'productGroupID',
        needs: 'productGroupID to equal each variant’s inProductGroupWithID',
        test: (group) =>
          new Set(
            [
              ...valuesOf(group, 'productGroupID'),
              ...itemsAt(group, 'hasVariant').flatMap((variant) => valuesOf(variant, 'inProductGroupWithID')),
            ].flatMap(({ text }) => text ?? []),
          ).size <= 1,
      }),
    ],
    extras: {
      '': { constraints: [oneOf('variesBy', 'color, size, suggestedAge, suggestedGender, material, pattern')] },
    },
  }),
];
