import type { Event, Place } from 'schema-dts';
import { organizationField, type OrganizationInput, personField, type PersonInput } from './agent.js';
import { isData, valuesOf } from './clean.js';
import { fail } from './fail.js';
import { member, requireDateOrder } from './fields.js';
import type { Built, DateInput, Input, Many, Maybe, Names, Part, Types } from './input.js';
import { unpricedOffers, type UnpricedOffersInput } from './offer.js';
import { placeFields, type PlaceFields } from './place.js';
import { type Rated, ratings } from './review.js';
import { build, part, type Shape } from './shape.js';

/** A kind of Place written inline has the properties of Place alone: a union of all 200 kinds is slow to check. */
type Venue =
  | Part<'Place', PlaceFields>
  | ({ '@type': Names<Place> } & (Omit<Input<'Place', PlaceFields>, '@type'> | { '@context': string }));

interface EventFields extends Rated {
  name: string;
  startDate: DateInput;
  /** A place with an address. A hybrid event lists a VirtualLocation beside it. */
  location: Venue | readonly (Venue | (Part<'VirtualLocation'> & { '@type': 'VirtualLocation' }))[];
  offers?: Maybe<UnpricedOffersInput>;
  organizer?: Maybe<Many<OrganizationInput>>;
  performer?: Maybe<Many<PersonInput>>;
}

const EVENT: Shape = {
  type: 'Event',
  required: ['name', 'startDate', 'location'],
  fields: {
    ...ratings,
    location: part({ type: 'Place', required: ['address'], fields: placeFields }, { type: 'VirtualLocation' }),
    offers: unpricedOffers,
    organizer: organizationField,
    performer: personField,
    eventStatus: member('EventCancelled', 'EventMovedOnline', 'EventPostponed', 'EventRescheduled', 'EventScheduled'),
    eventAttendanceMode: member('MixedEventAttendanceMode', 'OfflineEventAttendanceMode', 'OnlineEventAttendanceMode'),
  },
  finish(node, path) {
    requireDateOrder(node, path, 'startDate', 'endDate');
    if (valuesOf(node.location).every((place) => isData(place) && place['@type'] === 'VirtualLocation')) {
      fail(`${path}.location`, 'needs a place with an address; build an online-only event with thing()');
    }
    if (node.previousStartDate && node.eventStatus !== 'https://schema.org/EventRescheduled') {
      fail(`${path}.eventStatus`, 'must be EventRescheduled when there is a previousStartDate');
    }
  },
};

/** An Event at a physical place, or a subtype such as MusicEvent. */
export function event<const T extends Types<Names<Event>> = 'Event'>(input: Input<T, EventFields>): Built<T> {
  return build(EVENT, input);
}
