import type { MerchantReturnEnumeration } from 'schema-dts';
import { isData } from './clean.js';
import { fail } from './fail.js';
import { amount, count, currency, member, requireOrder } from './fields.js';
import type { Built, Many, Maybe, Numeric, OneOrMore, Part } from './input.js';
import { type Field, part, requireProperties, type Shape } from './shape.js';

type Days = Part<'QuantitativeValue', { minValue: number; maxValue: number; unitCode: 'DAY' | 'd' }>;

interface ShippingFields {
  shippingRate: Part<'MonetaryAmount', { currency: string } & OneOrMore<{ value: Numeric; maxValue: Numeric }>>;
  /** A country code, or a region. */
  shippingDestination: Many<string | Part<'DefinedRegion', { addressCountry: string }>>;
  deliveryTime: Part<'ShippingDeliveryTime', { handlingTime?: Maybe<Days>; transitTime?: Maybe<Days> }>;
}

export type ShippingInput =
  | Part<'OfferShippingDetails', ShippingFields>
  | { '@type'?: 'OfferShippingDetails'; hasShippingService: Many<{ '@id': string } | Built<'ShippingService'>> };

interface ReturnFields {
  applicableCountry: Many<string>;
  returnPolicyCategory: MerchantReturnEnumeration;
}

export type ReturnPolicyInput = Part<'MerchantReturnPolicy', ReturnFields>;
export type OrganizationReturnPolicyInput =
  ReturnPolicyInput | Part<'MerchantReturnPolicy', { merchantReturnLink: string }>;

const days = part({
  type: 'QuantitativeValue',
  required: ['minValue', 'maxValue', 'unitCode'],
  fields: { minValue: count, maxValue: count },
  finish: (node, path) => requireOrder(node, path, 'minValue', 'maxValue'),
});

export const shippingDetails = part({
  type: 'OfferShippingDetails',
  fields: {
    shippingRate: part({
      type: 'MonetaryAmount',
      required: ['currency', 'value or maxValue'],
      fields: { currency, value: amount, maxValue: amount },
    }),
    shippingDestination: part({ type: 'DefinedRegion', text: 'addressCountry', required: ['addressCountry'] }),
    deliveryTime: part({ type: 'ShippingDeliveryTime', fields: { handlingTime: days, transitTime: days } }),
  },
  finish(node, path) {
    if (!node.hasShippingService) requireProperties(node, path, 'shippingRate', 'shippingDestination', 'deliveryTime');
  },
});

const FINITE = 'MerchantReturnFiniteReturnWindow';

const RETURN_POLICY: Shape = {
  type: 'MerchantReturnPolicy',
  fields: {
    returnPolicyCategory: member(
      FINITE,
      'MerchantReturnNotPermitted',
      'MerchantReturnUnlimitedWindow',
      'MerchantReturnUnspecified',
    ),
    returnMethod: member('KeepProduct', 'ReturnAtKiosk', 'ReturnByMail', 'ReturnInStore'),
    returnFees: member(
      'FreeReturn',
      'OriginalShippingFees',
      'RestockingFees',
      'ReturnFeesCustomerResponsibility',
      'ReturnShippingFees',
    ),
    refundType: member('ExchangeRefund', 'FullRefund', 'StoreCreditRefund'),
  },
  finish(node, path) {
    if (String(node.returnPolicyCategory).endsWith(FINITE)) requireProperties(node, path, 'merchantReturnDays');
    if (Number(node.merchantReturnDays) < 0) fail(`${path}.merchantReturnDays`, 'cannot be negative');
  },
};

export const returnPolicy = part({ ...RETURN_POLICY, required: ['applicableCountry', 'returnPolicyCategory'] });

/** An organization, unlike an offer, may just link to its policy. */
export const organizationReturnPolicy: Field = (value, path) =>
  (isData(value) && value.merchantReturnLink ? part(RETURN_POLICY) : returnPolicy)(value, path);
