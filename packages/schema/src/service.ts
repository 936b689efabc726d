import type { Service } from 'schema-dts';
import { organizationField, type OrganizationInput } from './agent.js';
import type { Built, Input, Many, Maybe, Names, Types } from './input.js';
import { unpricedOffers, type UnpricedOffersInput } from './offer.js';
import { type Rated, ratings } from './review.js';
import { build, type Shape } from './shape.js';

interface ServiceFields extends Rated {
  name: string;
  provider?: Maybe<Many<OrganizationInput>>;
  offers?: Maybe<UnpricedOffersInput>;
}

const SERVICE: Shape = {
  type: 'Service',
  required: ['name'],
  fields: { ...ratings, provider: organizationField, offers: unpricedOffers },
};

/** A Service that an organization or a person provides. */
export function service<const T extends Types<Names<Service>> = 'Service'>(input: Input<T, ServiceFields>): Built<T> {
  return build(SERVICE, input);
}
