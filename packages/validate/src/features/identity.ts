import { isA } from '../graph.js';
import { atLeast, each, has, lenient, oneOf, wholeNumber } from './constraints.js';
import { type Feature, feature, type Shape } from './feature.js';

const ADDRESS: Shape = {
  recommended: 'streetAddress addressLocality postalCode addressCountry',
  optional: 'addressRegion',
};

export const IDENTITY_FEATURES: Feature[] = [
  feature('Organization', 'organization', 'Organization', {
    applies: (item) => !isA(item, 'LocalBusiness'),
    recommended: 'name url logo',
    optional:
      'sameAs description alternateName legalName email telephone address contactPoint foundingDate numberOfEmployees duns globalLocationNumber iso6523Code leiCode naics taxID vatID hasMerchantReturnPolicy hasMemberProgram hasShippingService',
    extras: {
      '': { constraints: [each('iso6523Code', 'iso6523Code as scheme:id', (text) => /^\d{4}:\S/.test(text))] },
      logo: { required: 'contentUrl|url' },
      address: ADDRESS,
      contactPoint: { recommended: 'email|telephone|url' },
    },
  }),
  feature('Local business', 'local-business', 'LocalBusiness', {
    applies: (item) => !isA(item, 'VacationRental'),
    required: 'name address',
    recommended: 'telephone url geo openingHoursSpecification|openingHours',
    optional: 'priceRange department menu|hasMenu servesCuisine aggregateRating review image',
    extras: {
      '': { constraints: [each('priceRange', 'a priceRange under 100 characters', (text) => text.length < 100)] },
      address: ADDRESS,
      geo: { when: [{ test: (geo) => isA(geo, 'GeoCoordinates'), required: 'latitude longitude' }] },
      openingHoursSpecification: { recommended: 'opens closes dayOfWeek|validFrom' },
    },
  }),
  feature('Site name', 'https://developers.google.com/search/docs/appearance/site-names', 'WebSite', {
    // Google's old sample for the search box had no name.
    incidental: (site) => has(site, 'potentialAction'),
    required: 'name url',
    optional: 'alternateName',
  }),
  feature('Profile page', 'profile-page', 'ProfilePage', {
    required: 'mainEntity',
    recommended: 'dateCreated dateModified',
    nested: {
      mainEntity: {
        needsItem: 'Person',
        required: 'name|alternateName',
        recommended: 'description image sameAs',
        optional: 'identifier interactionStatistic agentInteractionStatistic',
        constraints: [
          {
            property: '@type',
            needs: 'a Person or an Organization as mainEntity',
            test: (subject) => subject.types.length === 0 || isA(subject, 'Person', 'Organization'),
          },
        ],
      },
    },
  }),
  feature('Vacation rental', 'vacation-rental', 'VacationRental', {
    status: 'restricted',
    required: 'name identifier image latitude|geo.latitude longitude|geo.longitude containsPlace',
    recommended: 'address description checkinTime checkoutTime',
    optional: 'additionalType aggregateRating brand knowsLanguage review',
    constraints: [lenient(atLeast(8, 'image'))],
    nested: {
      containsPlace: {
        required: 'occupancy',
        optional: 'additionalType amenityFeature bed floorSize numberOfBathroomsTotal numberOfBedrooms numberOfRooms',
        nested: { occupancy: { required: 'value', constraints: [wholeNumber('value', 1)] } },
        extras: { floorSize: { constraints: [oneOf('unitCode', 'FTK SQFT MTK SQM')] } },
      },
      review: { required: 'datePublished' },
    },
  }),
];
