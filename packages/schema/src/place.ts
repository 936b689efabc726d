import type { GeoShape } from 'schema-dts';
import { between, member, orText } from './fields.js';
import type { Many, Maybe, Numeric, Part } from './input.js';
import { part } from './shape.js';

export type AddressInput = string | Part<'PostalAddress'>;

export interface PlaceFields {
  address: AddressInput;
  geo?: Maybe<Part<'GeoCoordinates', { latitude: Numeric; longitude: Numeric }> | GeoShape>;
  openingHoursSpecification?: Maybe<Many<Part<'OpeningHoursSpecification'>>>;
}

const DAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday', 'PublicHolidays'];

export const address = orText(
  part({
    type: 'PostalAddress',
    required: ['streetAddress or addressLocality or addressRegion or postalCode or addressCountry or name'],
  }),
);

export const placeFields = {
  address,
  geo: part({ type: 'GeoCoordinates', fields: { latitude: between(-90, 90), longitude: between(-180, 180) } }),
  openingHoursSpecification: part({ type: 'OpeningHoursSpecification', fields: { dayOfWeek: member(...DAYS) } }),
};
