import { organizationField, type OrganizationInput } from './agent.js';
import type { Built, Input, Many, Maybe, Types } from './input.js';
import { address, type AddressInput } from './place.js';
import { build, type Shape } from './shape.js';

interface PersonFields {
  name: string;
  address?: Maybe<Many<AddressInput>>;
  affiliation?: Maybe<Many<OrganizationInput>>;
  worksFor?: Maybe<Many<OrganizationInput>>;
}

const PERSON: Shape = {
  type: 'Person',
  required: ['name'],
  fields: { address, affiliation: organizationField, worksFor: organizationField },
};

/** A Person. Give a `url` or `sameAs` to tell namesakes apart. */
export function person<const T extends Types<'Person'> = 'Person'>(input: Input<T, PersonFields>): Built<T> {
  return build(PERSON, input);
}
