// Shipping, returns and loyalty: shapes that offers and organisations share.
import { type Item, isA } from '../graph.js';
import { atMost, COUNTRY, each, has, is, notBoth, oneOf, wholeNumber } from './constraints.js';
import { type Feature, feature, type Shape } from './feature.js';

const IN_DAYS = oneOf('unitCode', 'DAY, d');
const DAYS: Shape = {
  required: 'minValue maxValue unitCode',
  constraints: [wholeNumber('minValue'), wholeNumber('maxValue'), IN_DAYS],
};
const REGION: Shape = {
  required: 'addressCountry',
  optional: 'addressRegion|postalCode',
  constraints: [COUNTRY('addressCountry'), notBoth('addressRegion', 'postalCode')],
};
const RATE: Shape = { required: 'currency value|maxValue' };

const PERIOD: Shape = {
  optional: 'businessDays duration cutoffTime',
  nested: {
    duration: { required: 'unitCode value|maxValue', constraints: [IN_DAYS, notBoth('value', 'minValue|maxValue')] },
  },
};
const share = (property: string): ReturnType<typeof each> =>
  each(property, `${property} from 0 to 1`, (text) => Number(text) >= 0 && Number(text) <= 1);

const SHIPPING_SERVICE: Shape = {
  required: 'shippingConditions',
  optional: 'name description fulfillmentType handlingTime validForMemberTier',
  constraints: [oneOf('fulfillmentType', 'FulfillmentTypeDelivery FulfillmentTypeCollectionPoint')],
  nested: {
    handlingTime: PERIOD,
    shippingConditions: {
      when: [{ test: (item) => !is(item, 'doesNotShip', 'true'), recommended: 'shippingRate transitTime' }],
      nested: {
        transitTime: PERIOD,
        shippingDestination: REGION,
        weight: { required: 'minValue|maxValue', constraints: [oneOf('unitCode', 'LBR KGM')] },
        numItems: { required: 'minValue|maxValue', constraints: [oneOf('unitCode', 'H87')] },
        orderValue: { required: 'currency minValue|maxValue' },
        seasonalOverride: { required: 'validFrom|validThrough' },
        shippingRate: {
          when: [
            {
              test: (rate) => isA(rate, 'ShippingRateSettings'),
              required: 'orderPercentage|weightPercentage',
              constraints: [share('orderPercentage'), share('weightPercentage')],
            },
            {
              test: (rate) => !isA(rate, 'ShippingRateSettings'),
              ...RATE,
              constraints: [notBoth('value', 'maxValue')],
            },
          ],
        },
      },
    },
  },
};

export const SHIPPING_DETAILS: Shape = {
  when: [
    {
      test: (item) => !has(item, 'hasShippingService') && !is(item, 'doesNotShip', 'true'),
      required: 'deliveryTime shippingDestination shippingRate',
    },
  ],
  constraints: [atMost(1, 'deliveryTime'), atMost(1, 'shippingRate')],
  nested: {
    shippingRate: RATE,
    shippingDestination: REGION,
    deliveryTime: { recommended: 'handlingTime transitTime', nested: { handlingTime: DAYS, transitTime: DAYS } },
  },
};

const isFinite = (policy: Item): boolean => is(policy, 'returnPolicyCategory', 'MerchantReturnFiniteReturnWindow');
const CATEGORY = oneOf(
  'returnPolicyCategory',
  'MerchantReturnFiniteReturnWindow MerchantReturnNotPermitted MerchantReturnUnlimitedWindow',
);

export const RETURN_POLICY: Shape = {
  required: 'applicableCountry returnPolicyCategory',
  constraints: [
    CATEGORY,
    atMost(50, 'applicableCountry'),
    COUNTRY('applicableCountry'),
    oneOf('returnMethod', 'ReturnAtKiosk ReturnByMail ReturnInStore'),
    oneOf('returnFees', 'FreeReturn ReturnFeesCustomerResponsibility ReturnShippingFees'),
    {
      property: 'returnShippingFeesAmount',
      needs: 'returnShippingFeesAmount with the returnFees ReturnShippingFees, and only then',
      test: (policy) => has(policy, 'returnShippingFeesAmount') === is(policy, 'returnFees', 'ReturnShippingFees'),
      lenient: true,
    },
  ],
  when: [
    { test: isFinite, required: 'merchantReturnDays' },
    {
      test: (policy) =>
        has(policy, 'returnPolicyCategory') && !is(policy, 'returnPolicyCategory', 'MerchantReturnNotPermitted'),
      recommended: 'returnMethod returnFees',
    },
  ],
  nested: {
    returnPolicySeasonalOverride: {
      required: 'returnPolicyCategory',
      recommended: 'startDate endDate',
      when: [{ test: isFinite, required: 'merchantReturnDays' }],
    },
  },
};

export const FULFILMENT_FEATURES: Feature[] = [
  feature('Shipping policy', 'shipping-policy', 'ShippingService', SHIPPING_SERVICE),
  feature('Return policy', 'return-policy', 'MerchantReturnPolicy', {
    optional:
      'itemCondition refundType restockingFee returnLabelSource returnPolicyCountry' +
      ['Fees', 'LabelSource', 'ShippingFeesAmount']
        .map((what) => ` customerRemorseReturn${what} itemDefectReturn${what}`)
        .join(''),
    when: [{ test: (policy) => !has(policy, 'merchantReturnLink'), ...RETURN_POLICY }],
  }),
  feature('Loyalty program', 'loyalty-program', 'MemberProgram', {
    status: 'restricted',
    required: 'name description hasTiers',
    recommended: 'url',
    nested: {
      hasTiers: {
        required: 'name hasTierBenefit',
        optional: 'hasTierRequirement membershipPointsEarned url',
        constraints: [oneOf('hasTierBenefit', 'TierBenefitLoyaltyPoints TierBenefitLoyaltyPrice')],
      },
    },
  }),
];
