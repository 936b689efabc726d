import type { IdReference, Thing } from 'schema-dts';
import { credits, type Credits, namedPerson, type PersonInput } from './agent.js';
import { type Data, isData } from './clean.js';
import { expected, fail } from './fail.js';
import { between, count, requireOrder } from './fields.js';
import type { Built, Input, Many, Maybe, MultiTyped, Numeric, OneOrMore, Part, Types } from './input.js';
import { build, isReference, part, requireProperties, type Shape } from './shape.js';

interface RatingFields {
  /** A number from 1 to 5 unless `worstRating` and `bestRating` say otherwise, a fraction or a percentage. */
  ratingValue: number | string;
}

interface Subject {
  /** Google requires this unless the node is nested in the item that it is about. */
  itemReviewed?: Maybe<Exclude<Thing, string> | MultiTyped | IdReference>;
}

interface ReviewFields extends Subject, Credits {
  author: Many<PersonInput>;
  reviewRating: number | Part<'Rating', RatingFields>;
}

type AggregateFields = RatingFields & Subject & OneOrMore<{ ratingCount: Numeric; reviewCount: Numeric }>;

export interface Ratings {
  review: Many<Part<'Review', ReviewFields> | Built<'CriticReview' | 'UserReview'>>;
  aggregateRating: Part<'AggregateRating', AggregateFields>;
}

export type Rated = { [Key in keyof Ratings]?: Maybe<Ratings[Key]> };

function checkScale(node: Data, path: string): void {
  requireOrder(node, path, 'worstRating', 'bestRating');
  const at = `${path}.ratingValue`;
  const [, value, percent, outOf] = /^(-?\d+(?:\.\d+)?) ?(?:(%)|\/ ?(\d+))?$/.exec(String(node.ratingValue)) ?? [];
  if (!value) expected(at, 'a number, a fraction or a percentage', node.ratingValue);
  if (percent || outOf) between(0, Number(outOf ?? 100))(value, at);
  else between(Number(node.worstRating ?? 1), Number(node.bestRating ?? 5))(value, at);
}

function itemReviewed(value: unknown, path: string): unknown {
  if (!isData(value)) return expected(path, 'a node', value);
  if (!isReference(value)) requireProperties(value, path, '@type', 'name');
  return value;
}

function reviewer(value: unknown, path: string): unknown {
  const author = namedPerson(value, path);
  if (isData(author) && String(author.name).length >= 100) fail(`${path}.name`, 'must be under 100 characters');
  return author;
}

const rating = part({ type: 'Rating', required: ['ratingValue'], finish: checkScale });

const REVIEW: Shape = {
  type: 'Review',
  required: ['author', 'reviewRating'],
  fields: {
    ...credits,
    author: reviewer,
    itemReviewed,
    reviewRating: (value, path) => rating(isData(value) ? value : { ratingValue: value }, path),
  },
};

const AGGREGATE_RATING: Shape = {
  type: 'AggregateRating',
  required: ['ratingValue', 'ratingCount or reviewCount'],
  fields: { itemReviewed, ratingCount: count, reviewCount: count },
  finish(node, path) {
    checkScale(node, path);
    if (!Number(node.ratingCount) && !Number(node.reviewCount)) {
      fail(`${path}.ratingCount or reviewCount`, 'must be above zero; leave the rating out until there is one');
    }
  },
};

/** Naming an item shows that the node stands alone, so an item that turns out empty must not just be dropped. */
function withSubject(shape: Shape, input: unknown): Shape {
  return isData(input) && input.itemReviewed
    ? { ...shape, required: [...(shape.required ?? []), 'itemReviewed'] }
    : shape;
}

export const ratings = { review: part(REVIEW), aggregateRating: part(AGGREGATE_RATING) };

/** A Review. Nest it in the item, or give it `itemReviewed`. */
export function review<const T extends Types<'Review' | 'CriticReview' | 'UserReview'> = 'Review'>(
  input: Input<T, ReviewFields>,
): Built<T> {
  return build(withSubject(REVIEW, input), input);
}

/** The average of many ratings. Nest it in the item, or give it `itemReviewed`. */
export function aggregateRating<const T extends Types<'AggregateRating'> = 'AggregateRating'>(
  input: Input<T, AggregateFields>,
): Built<T> {
  return build(withSubject(AGGREGATE_RATING, input), input);
}
