import { credits, type Credits } from './agent.js';
import type { Built, Input, Many, OneOrMore, Part, Types } from './input.js';
import { OFFER, type Terms } from './offer.js';
import { ratings, type Ratings } from './review.js';
import { build, part, type Shape } from './shape.js';

type SoftwareFields = Credits &
  OneOrMore<Ratings> & {
    name: string;
    /** A free app has an offer with a price of 0. */
    offers: Many<Part<'Offer', Terms & { price: number | string }>>;
  };

const SOFTWARE: Shape = {
  type: 'SoftwareApplication',
  required: ['name', 'offers', 'aggregateRating or review'],
  fields: { ...credits, ...ratings, offers: part({ ...OFFER, required: ['price'] }) },
};

/** An app, with a price and a rating or review. For one that nobody has rated, use `thing`. */
export function softwareApplication<
  const T extends Types<'SoftwareApplication' | 'MobileApplication' | 'WebApplication'> = 'SoftwareApplication',
>(input: Input<T, SoftwareFields>): Built<T> {
  return build(SOFTWARE, input);
}
