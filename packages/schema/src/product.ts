import type { Organization, Product } from 'schema-dts';
import { CONTEXT } from './clean.js';
import type { Built, Input, Many, Maybe, Names, OneOrMore, Part, Types } from './input.js';
import { images, type ImagesInput } from './media.js';
import { offers, type OffersInput } from './offer.js';
import { type Rated, ratings, type Ratings } from './review.js';
import { build, part, type Shape } from './shape.js';

interface Described {
  name: string;
  brand?: Maybe<string | Part<'Brand', { name: string }> | Organization>;
  image?: Maybe<ImagesInput>;
}

type ProductFields = Described & OneOrMore<Ratings & { offers: OffersInput }>;

interface ProductGroupFields extends Described, Rated {
  offers?: Maybe<OffersInput>;
  hasVariant?: Maybe<Many<Part<'Product', ProductFields>>>;
  /** Properties such as `size` or `color`, by name or by URL. */
  variesBy?: Maybe<Many<string>>;
}

const VARIES_BY = /^(color|size|suggestedAge|suggestedGender|material|pattern)$/;

const PRODUCT: Shape = {
  type: 'Product',
  required: ['name', 'offers or review or aggregateRating'],
  fields: { ...ratings, offers, image: images, brand: part({ type: 'Brand', text: 'name' }) },
};

const PRODUCT_GROUP: Shape = {
  type: 'ProductGroup',
  required: ['name'],
  fields: {
    ...PRODUCT.fields,
    hasVariant: part(PRODUCT),
    variesBy: (value) => (typeof value === 'string' && VARIES_BY.test(value) ? `${CONTEXT}/${value}` : value),
  },
};

/** A Product, with an offer, a review or a rating. */
export function product<const T extends Types<Exclude<Names<Product>, 'ProductGroup'>> = 'Product'>(
  input: Input<T, ProductFields>,
): Built<T> {
  return build(PRODUCT, input);
}

/** A product that comes in variants, such as sizes or colours. */
export function productGroup<const T extends Types<'ProductGroup'> = 'ProductGroup'>(
  input: Input<T, ProductGroupFields>,
): Built<T> {
  return build(PRODUCT_GROUP, input);
}
