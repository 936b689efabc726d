import { isA, type Item, itemsAt, textAt } from '../graph.js';
import { each, has, lenient } from './constraints.js';
import { type Constraint, type Feature, feature, type Shape } from './feature.js';

/** A fraction or a percentage brings its own scale. */
function isOnScale(rating: Item): boolean {
  if (rating.open) return true;
  const [value, best, worst] = ['ratingValue', 'bestRating', 'worstRating'].map((name) =>
    Number(textAt(rating, name)?.replace(',', '.')),
  );
  const [most, least] = [has(rating, 'bestRating') ? best : 5, has(rating, 'worstRating') ? worst : 1];
  return !(Number(value) > Number(most) || Number(value) < Number(least));
}

const RATING: Shape = {
  needsItem: 'Rating',
  required: 'ratingValue',
  optional: 'bestRating worstRating',
  constraints: [
    each('ratingValue', 'ratingValue as a number, a fraction or a percentage', (text) =>
      /^-?\d+(?:[.,]\d+)?\s*(?:%|\/\s*\d+)?$/.test(text),
    ),
    {
      property: 'ratingValue',
      needs: 'a ratingValue between worstRating and bestRating, which are 1 and 5 unless given',
      test: isOnScale,
    },
  ],
};
const COUNTED: Shape = { ...RATING, required: 'ratingValue ratingCount|reviewCount' };

const REVIEWABLE =
  'Book Course CreativeWorkSeason CreativeWorkSeries Episode Event Game HowTo LocalBusiness MediaObject Movie MusicPlaylist MusicRecording Organization Product Recipe SoftwareApplication'.split(
    ' ',
  );

function subjectOf(review: Item): Item | undefined {
  return itemsAt(review, 'itemReviewed')[0] ?? review.holder;
}

const isReviewable = (review: Item): boolean => {
  const subject = subjectOf(review);
  return !subject || subject.open || subject.types.length === 0 || isA(subject, ...REVIEWABLE);
};

const NAMED_HOLDER: Constraint = {
  property: 'name',
  needs: 'a name on the item that is reviewed',
  test: ({ holder }) => !holder || holder.open || has(holder, 'name'),
};
/** Such a holder gets an error of its own for a missing name, which each of its reviews need not repeat. */
const holderNeedsName = ({ holder }: Item): boolean =>
  holder !== undefined && isA(holder, 'Product', 'SoftwareApplication', 'Recipe', 'Event', 'LocalBusiness', 'Course');

const ABOUT_SOMETHING: Shape = {
  constraints: [
    {
      property: 'itemReviewed',
      needs: 'a subject of a type that can have stars, such as Product or Recipe',
      test: isReviewable,
    },
  ],
  when: [
    {
      test: ({ holder }) => !holder,
      required: 'itemReviewed',
      nested: { itemReviewed: { needsItem: 'Product', required: 'name' } },
    },
    { test: (review) => !has(review, 'itemReviewed.name') && !holderNeedsName(review), constraints: [NAMED_HOLDER] },
    {
      test: (review) => !has(review, 'itemReviewed.name') && holderNeedsName(review),
      constraints: [lenient(NAMED_HOLDER)],
    },
  ],
};

export const REVIEW_FEATURES: Feature[] = [
  feature('Review snippet', 'review-snippet', 'Review', {
    applies: (review) => !isA(review, 'ClaimReview', 'MediaReview', 'Recommendation'),
    incidental: (review) => !isReviewable(review),
    ...ABOUT_SOMETHING,
    required: 'author',
    recommended: 'datePublished',
    when: [
      ...(ABOUT_SOMETHING.when ?? []),
      // Beside an aggregate rating, or with pros and cons, a review has a use without a rating of its own.
      {
        test: (review) =>
          !has(review, 'positiveNotes|negativeNotes') && !(review.holder && has(review.holder, 'aggregateRating')),
        required: 'reviewRating',
      },
    ],
    nested: {
      reviewRating: RATING,
      author: {
        required: 'name',
        constraints: [each('name', 'an author’s name under 100 characters', (text) => text.length < 100)],
      },
    },
  }),
  feature('Review snippet', 'review-snippet', 'AggregateRating', {
    applies: (rating) => !isA(rating, 'EmployerAggregateRating'),
    incidental: (rating) => !isReviewable(rating),
    ...COUNTED,
    when: [{ test: () => true, ...ABOUT_SOMETHING }],
  }),
  feature('Employer rating', 'employer-rating', 'EmployerAggregateRating', {
    ...COUNTED,
    required: 'itemReviewed ratingValue ratingCount|reviewCount',
  }),
];
