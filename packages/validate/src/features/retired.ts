// The former requirements of retired features could not be checked against Google's pages, so they never make an error.
import { isA, itemsAt } from '../graph.js';
import { hasFlashcards } from './community.js';
import { has } from './constraints.js';
import { type Feature, feature } from './feature.js';

const BLOG = 'https://developers.google.com/search/blog/';
const SIMPLIFYING = `${BLOG}2025/06/simplifying-search-results`;
const UPDATES = 'https://developers.google.com/search/updates';

const retired = (name: string, page: string, types: string, since: string, rest: Partial<Feature> = {}): Feature =>
  feature(name, page, types, { status: 'retired', since, ...rest });

export const RETIRED_FEATURES: Feature[] = [
  retired('Fact check', 'factcheck', 'ClaimReview', '2025-06-12', {
    status: 'retiring',
    required: 'claimReviewed url reviewRating',
    nested: { reviewRating: { required: 'alternateName|name' } },
  }),
  retired('FAQ', UPDATES, 'FAQPage', '2026-05-07', {
    required: 'mainEntity',
    nested: { mainEntity: { required: 'name acceptedAnswer', nested: { acceptedAnswer: { required: 'text' } } } },
  }),
  retired('How-to', `${BLOG}2023/08/howto-faq-changes`, 'HowTo', '2023-09-13', {
    applies: (item) => !isA(item, 'Recipe'),
    required: 'name step',
  }),
  retired('Sitelinks search box', `${BLOG}2024/10/sitelinks-search-box`, 'WebSite', '2024-11-21', {
    applies: (site) => itemsAt(site, 'potentialAction').some((action) => isA(action, 'SearchAction')),
  }),
  retired('Special announcement', SIMPLIFYING, 'SpecialAnnouncement', '2025-09-09'),
  retired('Vehicle listing', SIMPLIFYING, 'Car', '2025-09-09', {
    applies: (car) => has(car, 'vehicleIdentificationNumber'),
  }),
  retired('Course info', SIMPLIFYING, 'Course', '2025-09-09', {
    applies: (course) => has(course, 'hasCourseInstance'),
  }),
  retired('Estimated salary', SIMPLIFYING, 'Occupation', '2025-09-09', {
    applies: (job) => has(job, 'estimatedSalary'),
  }),
  retired('Learning video', SIMPLIFYING, 'VideoObject', '2025-09-09', {
    applies: (video) => isA(video, 'LearningResource'),
  }),
  retired('Practice problems', UPDATES, 'Quiz', '2026-01', {
    applies: (quiz) => has(quiz, 'hasPart') && !hasFlashcards(quiz),
  }),
];
