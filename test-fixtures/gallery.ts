// Adobe's gallery tests many types on their own. Google only reads these inside another item, so each is put in one.
const offer = (more) => ({ '@type': 'Offer', price: 9, priceCurrency: 'USD', ...more });
const product = (more) => ({
  '@type': 'Product',
  name: 'Clock',
  image: 'https://tidewater.example/a.png',
  offers: offer(),
  ...more,
});
const video = (more) => ({
  '@type': 'VideoObject',
  name: 'Tides',
  thumbnailUrl: 'https://tidewater.example/a.png',
  uploadDate: '2026-03-01',
  ...more,
});
const recipe = (recipeInstructions) => ({
  '@type': 'Recipe',
  name: 'Soup',
  image: 'https://tidewater.example/a.png',
  recipeInstructions,
});
const shipping = (more) =>
  product({ offers: offer({ shippingDetails: { '@type': 'OfferShippingDetails', ...SHIPPING, ...more } }) });
const SHIPPING = {
  deliveryTime: { '@id': 'https://tidewater.example/#time' },
  shippingDestination: { '@id': 'https://tidewater.example/#region' },
  shippingRate: { '@id': 'https://tidewater.example/#rate' },
};

const HOLDERS = {
  '3DModel': (subjectOf) => product({ subjectOf }),
  Brand: (brand) => product({ brand }),
  Certification: (hasCertification) => product({ hasCertification }),
  PeopleAudience: (audience) => product({ audience }),
  SizeSpecification: (size) => product({ size }),
  Offer: (offers) => product({ offers }),
  AggregateOffer: (offers) => product({ offers }),
  PriceSpecification: (priceSpecification) => product({ offers: offer({ priceSpecification }) }),
  UnitPriceSpecification: (priceSpecification) => product({ offers: offer({ priceSpecification }) }),
  OfferShippingDetails: (shippingDetails) => product({ offers: offer({ shippingDetails }) }),
  DefinedRegion: (shippingDestination) => shipping({ shippingDestination }),
  ShippingDeliveryTime: (deliveryTime) => shipping({ deliveryTime }),
  QuantitativeValue: (transitTime) => shipping({ deliveryTime: { '@type': 'ShippingDeliveryTime', transitTime } }),
  Rating: (reviewRating) => product({ review: { '@type': 'Review', author: 'Tidewater', reviewRating } }),
  BroadcastEvent: (publication) => video({ publication }),
  Clip: (hasPart) => video({ hasPart }),
  SeekToAction: (potentialAction) => video({ potentialAction }),
  ...Object.fromEntries(['Step', 'Section', 'Direction', 'Tip'].map((part) => [`HowTo${part}`, recipe])),
};

/** A sample as `validate` should see it. */
export function inContext({ jsonld, html }) {
  if (!jsonld) return html;
  const data = JSON.parse(jsonld);
  return [data]
    .flat()
    .map((item) => ({ '@context': 'https://schema.org', ...(HOLDERS[item['@type']]?.(item) ?? item) }));
}
