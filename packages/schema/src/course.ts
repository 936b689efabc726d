import { credits, type Credits, organizationField, type OrganizationInput } from './agent.js';
import type { Built, Input, Many, Maybe, Types } from './input.js';
import { unpricedOffers, type UnpricedOffersInput } from './offer.js';
import { type Rated, ratings } from './review.js';
import { build, type Shape } from './shape.js';

interface CourseFields extends Credits, Rated {
  name: string;
  description: string;
  provider?: Maybe<Many<OrganizationInput>>;
  offers?: Maybe<UnpricedOffersInput>;
}

const COURSE: Shape = {
  type: 'Course',
  required: ['name', 'description'],
  fields: { ...credits, ...ratings, provider: organizationField, offers: unpricedOffers },
};

/** A Course. Google shows three or more of them, gathered by `itemList`. */
export function course<const T extends Types<'Course'> = 'Course'>(input: Input<T, CourseFields>): Built<T> {
  return build(COURSE, input);
}
