import type { CompoundPriceSpecification } from 'schema-dts';
import { organizationField, type OrganizationInput } from './agent.js';
import { amount, count, currency, member, requireDateOrder, requireOrder } from './fields.js';
import type { Built, Input, Many, Maybe, Numeric, OneOrMore, Part, Types } from './input.js';
import { build, part, type Shape } from './shape.js';
import { returnPolicy, type ReturnPolicyInput, shippingDetails, type ShippingInput } from './shipping.js';

interface UnitPriceFields {
  price: number | string;
  referenceQuantity?: Maybe<Part<'QuantitativeValue', { value: Numeric }>>;
}

interface Prices {
  price: number | string;
  priceSpecification: Many<Part<'UnitPriceSpecification', UnitPriceFields> | CompoundPriceSpecification>;
}

export interface Terms {
  seller?: Maybe<OrganizationInput>;
  shippingDetails?: Maybe<Many<ShippingInput>>;
  hasMerchantReturnPolicy?: Maybe<Many<ReturnPolicyInput>>;
}

type OfferFields = Terms & OneOrMore<Prices>;

interface AggregateOfferFields extends Terms {
  lowPrice: number | string;
  priceCurrency: string;
  offers?: Maybe<Many<Part<'Offer', OfferFields>>>;
}

export type OffersInput = Many<
  Part<'Offer', OfferFields> | (Part<'AggregateOffer', AggregateOfferFields> & { '@type': 'AggregateOffer' })
>;

/** Tickets and services may be offered without a price. */
export type UnpricedOffersInput = OffersInput | Many<Part<'Offer', Terms & Partial<Prices>>>;

const AVAILABILITY = [
  'BackOrder',
  'Discontinued',
  'InStock',
  'InStoreOnly',
  'LimitedAvailability',
  'MadeToOrder',
  'OnlineOnly',
  'OutOfStock',
  'PreOrder',
  'PreSale',
  'Reserved',
  'SoldOut',
];

const UNIT_PRICE: Shape = {
  type: 'UnitPriceSpecification',
  required: ['price'],
  fields: {
    price: amount,
    priceCurrency: currency,
    referenceQuantity: part({ type: 'QuantitativeValue', required: ['value'] }),
  },
};

export const OFFER: Shape = {
  type: 'Offer',
  required: ['price or priceSpecification'],
  fields: {
    price: amount,
    priceCurrency: currency,
    priceSpecification: part(UNIT_PRICE),
    availability: member(...AVAILABILITY),
    itemCondition: member('DamagedCondition', 'NewCondition', 'RefurbishedCondition', 'UsedCondition'),
    seller: organizationField,
    shippingDetails,
    hasMerchantReturnPolicy: returnPolicy,
  },
  finish: (node, path) => requireDateOrder(node, path, 'validFrom', 'validThrough'),
};

const AGGREGATE_OFFER: Shape = {
  type: 'AggregateOffer',
  required: ['lowPrice', 'priceCurrency'],
  fields: { ...OFFER.fields, lowPrice: amount, highPrice: amount, offerCount: count, offers: part(OFFER) },
  finish: (node, path) => requireOrder(node, path, 'lowPrice', 'highPrice'),
};

export const offers = part(OFFER, AGGREGATE_OFFER);
export const unpricedOffers = part({ ...OFFER, required: [] }, AGGREGATE_OFFER);

/** An Offer: a price or unit price, with its availability, shipping and returns. */
export function offer<const T extends Types<'Offer'> = 'Offer'>(input: Input<T, OfferFields>): Built<T> {
  return build(OFFER, input);
}

/** The range of prices at which one product is sold. */
export function aggregateOffer<const T extends Types<'AggregateOffer'> = 'AggregateOffer'>(
  input: Input<T, AggregateOfferFields>,
): Built<T> {
  return build(AGGREGATE_OFFER, input);
}
