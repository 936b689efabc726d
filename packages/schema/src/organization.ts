import type { LocalBusiness, Organization } from 'schema-dts';
import { personField, type PersonInput } from './agent.js';
import { orText } from './fields.js';
import type { Built, Input, Many, Maybe, Names, Part, Types } from './input.js';
import { address, type AddressInput, placeFields, type PlaceFields } from './place.js';
import { type Rated, ratings } from './review.js';
import { build, part, requireProperties, type Shape } from './shape.js';
import { organizationReturnPolicy, type OrganizationReturnPolicyInput } from './shipping.js';

interface OrganizationFields extends Rated {
  address?: Maybe<Many<AddressInput>>;
  contactPoint?: Maybe<Many<Part<'ContactPoint'>>>;
  founder?: Maybe<Many<PersonInput>>;
  hasMerchantReturnPolicy?: Maybe<Many<OrganizationReturnPolicyInput>>;
}

interface LocalBusinessFields extends Omit<OrganizationFields, 'address'>, PlaceFields {
  name: string;
}

const ORGANIZATION: Shape = {
  type: 'Organization',
  fields: {
    ...ratings,
    address,
    contactPoint: part({ type: 'ContactPoint' }),
    founder: personField,
    logo: orText(part({ type: 'ImageObject', required: ['contentUrl or url'] })),
    hasMerchantReturnPolicy: organizationReturnPolicy,
  },
  finish(node, path) {
    if (node.review || node.aggregateRating) requireProperties(node, path, 'name');
  },
};

const LOCAL_BUSINESS: Shape = {
  type: 'LocalBusiness',
  required: ['name', 'address'],
  fields: { ...ORGANIZATION.fields, ...placeFields },
};

/** An Organization, or a subtype such as Corporation. For one with premises, use `localBusiness`. */
export function organization<
  const T extends Types<Exclude<Names<Organization>, Names<LocalBusiness>>> = 'Organization',
>(input: Input<T, OrganizationFields>): Built<T> {
  return build(ORGANIZATION, input);
}

/** A LocalBusiness, or a subtype such as Restaurant. */
export function localBusiness<const T extends Types<Names<LocalBusiness>> = 'LocalBusiness'>(
  input: Input<T, LocalBusinessFields>,
): Built<T> {
  return build(LOCAL_BUSINESS, input);
}
