import { isA, type Item, itemsAt, textAt } from '../graph.js';
import { atMost, each, has, is, oneOf } from './constraints.js';
import { isForumPost } from './content.js';
import { type Feature, feature, type Shape } from './feature.js';

const ANSWER: Shape = {
  needsItem: 'Answer',
  required: 'text',
  recommended: 'author datePublished upvoteCount url',
  nested: { comment: { required: 'text' } },
};
const COUNTER: Shape = { required: 'userInteractionCount interactionType' };
const BYLINE: Shape = { required: 'name', recommended: 'url' };

const isDeleted = (post: Item): boolean => is(post, 'creativeWorkStatus', 'Deleted');
const COMMENT: Shape = {
  when: [{ test: (comment) => !isDeleted(comment), required: 'author datePublished text|image|video' }],
};
COMMENT.nested = { author: BYLINE, comment: COMMENT };

export const hasFlashcards = (quiz: Item): boolean =>
  itemsAt(quiz, 'hasPart').some((question) => is(question, 'eduQuestionType', 'Flashcard'));

export const COMMUNITY_FEATURES: Feature[] = [
  feature('Q&A', 'qapage', 'QAPage', {
    incidental: (page) => itemsAt(page, 'mainEntity').some((question) => textAt(question, 'answerCount') === '0'),
    required: 'mainEntity',
    constraints: [atMost(1, 'mainEntity')],
    nested: {
      mainEntity: {
        needsItem: 'Question',
        required: 'name answerCount acceptedAnswer|suggestedAnswer',
        recommended: 'text author datePublished upvoteCount',
        optional: 'comment commentCount dateModified digitalSourceType image video',
        nested: { acceptedAnswer: ANSWER, suggestedAnswer: ANSWER },
      },
    },
  }),
  feature('Discussion forum', 'discussion-forum', 'SocialMediaPosting', {
    applies: isForumPost,
    required: 'author datePublished text|articleBody|image|video|url',
    recommended: 'url',
    optional:
      'headline comment commentCount creativeWorkStatus dateModified digitalSourceType interactionStatistic isPartOf sharedContent',
    nested: { author: BYLINE, comment: COMMENT },
    extras: { interactionStatistic: COUNTER },
  }),
  feature('Job posting', 'job-posting', 'JobPosting', {
    required: 'title description datePosted hiringOrganization jobLocation|applicantLocationRequirements',
    recommended: 'baseSalary employmentType validThrough',
    optional:
      'applicantLocationRequirements jobLocationType directApply identifier educationRequirements experienceRequirements',
    constraints: [
      {
        property: 'description',
        needs: 'a description that differs from the title',
        test: (job) => !textAt(job, 'title') || textAt(job, 'title') !== textAt(job, 'description'),
      },
      oneOf('jobLocationType', 'TELECOMMUTE'),
    ],
    when: [
      {
        test: (job) => !has(job, 'jobLocation') && has(job, 'applicantLocationRequirements'),
        required: 'jobLocationType',
      },
      {
        test: (job) => !has(job, 'applicantLocationRequirements'),
        nested: {
          jobLocation: {
            needsItem: 'Place',
            required: 'address',
            nested: { address: { needsItem: 'PostalAddress', required: 'addressCountry' } },
          },
        },
      },
    ],
    nested: { hiringOrganization: { required: 'name' } },
    extras: {
      '': {
        constraints: [
          oneOf('employmentType', 'FULL_TIME PART_TIME CONTRACTOR TEMPORARY INTERN VOLUNTEER PER_DIEM OTHER'),
        ],
        when: [
          {
            test: (job) => is(job, 'experienceInPlaceOfEducation', 'true'),
            required: 'educationRequirements experienceRequirements',
          },
        ],
      },
      baseSalary: {
        required: 'currency value',
        nested: {
          value: { required: 'value|minValue unitText', constraints: [oneOf('unitText', 'HOUR DAY WEEK MONTH YEAR')] },
        },
      },
      educationRequirements: {
        constraints: [
          oneOf(
            'credentialCategory',
            'high school, associate degree, bachelor degree, professional certificate, postgraduate degree',
          ),
        ],
      },
    },
  }),
  feature('Course list', 'course', 'Course', { required: 'name description', recommended: 'provider' }),
  feature('Education Q&A', 'education-qa', 'Quiz', {
    applies: hasFlashcards,
    recommended: 'about educationalAlignment',
    nested: {
      hasPart: { required: 'text eduQuestionType acceptedAnswer', constraints: [atMost(1, 'acceptedAnswer')] },
    },
  }),
  feature('Math solver', 'math-solvers', 'MathSolver', {
    required: 'url usageInfo learningResourceType potentialAction',
    recommended: 'inLanguage',
    optional: 'assesses',
    constraints: [
      each('learningResourceType', 'learningResourceType to be “Math Solver”', (text) => /^math solver$/i.test(text)),
    ],
    nested: { potentialAction: { required: 'target mathExpression-input', recommended: 'eduQuestionType' } },
  }),
  feature('Book actions', 'book', 'DataFeed', {
    status: 'restricted',
    applies: (feed) => itemsAt(feed, 'dataFeedElement').some((element) => isA(element, 'Book')),
    required: 'dataFeedElement dateModified',
    nested: {
      dataFeedElement: {
        required: '@id author name url workExample',
        recommended: 'sameAs',
        nested: {
          author: { required: 'name' },
          workExample: {
            required: '@id bookFormat inLanguage isbn potentialAction',
            optional: 'author bookEdition datePublished identifier name sameAs url',
            constraints: [
              each('isbn', 'an isbn of 13 digits', (text) => /^\d{13}$/.test(text)),
              oneOf('bookFormat', 'AudiobookFormat EBook Hardcover Paperback'),
            ],
            nested: {
              potentialAction: {
                required: 'target',
                nested: {
                  target: { required: 'urlTemplate actionPlatform' },
                  expectsAcceptanceOf: { required: 'category eligibleRegion' },
                },
                when: [
                  { test: (action) => isA(action, 'ReadAction'), required: 'expectsAcceptanceOf' },
                  { test: (action) => isA(action, 'BorrowAction'), required: 'lender' },
                ],
              },
            },
          },
        },
      },
    },
  }),
];
