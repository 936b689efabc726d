import { defineRule } from '@answerwright/core';
import { excerpt, nearest } from '@answerwright/core/internal';
import { z } from 'zod';
import { isTemplated, wantsListing } from '../../page/applicability.js';
import { metaOf } from '../../page/declarations.js';
import { pageExample } from '../../page/examples.js';
import { headTagOf, placeOf, suggestValue } from '../../page/places.js';
import { listed } from '../../page/wording.js';

const CARDS = ['summary', 'summary_large_image', 'app', 'player'];

export const twitterCard = defineRule({
  id: 'twitter-card',
  scope: 'page',
  description: 'Require what X needs to show a card',
  severity: { recommended: 'info' },
  options: z.strictObject({
    requireType: z.boolean().default(false).describe('Require `twitter:card` even when Open Graph gives a small card.'),
  }),
  strictOptions: { requireType: true },
  messages: {
    missing: {
      message: 'The page has no twitter:card.',
      help: 'Add <meta name="twitter:card" content="summary_large_image">, or "summary" for a small card.',
    },
    unknown: { message: '“{{type}}” is not a type of card.', help: `Use one of ${listed(CARDS)}.` },
    incomplete: {
      message: 'The {{type}} card has no {{parts}}.',
      help: 'Add {{tags}}; X falls back to Open Graph.',
    },
  },
  docs: {
    why: 'X takes a card’s title, description and image from Open Graph when its own tags are missing, so they need not be repeated. With `og:type`, `og:title` and `og:description` it can show a small card unasked; a large one needs `twitter:card`. Pages marked `noindex` are passed over.',
    basis: { kind: 'vendor documentation', detail: 'X’s reference for card markup.' },
    whenNot: 'When links to the site are not shared on X.',
    invalid: [
      pageExample(
        '<meta name="twitter:card" content="summary_large_image">\n<meta property="og:title" content="Tide tables">',
      ),
    ],
    valid: [
      pageExample('<meta name="twitter:card" content="summary">\n<meta property="og:title" content="Tide tables">'),
    ],
  },
  check({ page, document, options, now, report }) {
    if (!wantsListing(page, now)) return;
    const has = (name: string): boolean => metaOf(page, name) !== undefined;
    const tag = metaOf(page, 'twitter:card');
    if (!tag) {
      const fallsBack = ['og:type', 'og:title', 'og:description'].every(has);
      if (options.requireType || !fallsBack) report('missing', headTagOf(page, document));
      return;
    }
    const type = tag.content.trim().toLowerCase();
    if (isTemplated(tag.content) || type === 'app') return;
    if (!CARDS.includes(type)) {
      const remedy = suggestValue(document, tag.element, 'content', nearest(type, CARDS));
      return report('unknown', placeOf(document, tag, 'content'), { type: excerpt(tag.content) }, remedy);
    }
    const parts = (type === 'summary' ? ['title'] : ['title', 'image']).filter(
      (part) => ![`twitter:${part}`, `twitter:${part}:src`, `og:${part}`, `og:${part}:url`].some(has),
    );
    if (parts.length === 0) return;
    report('incomplete', tag, { type, parts: parts.join(' or '), tags: listed(parts.map((part) => `og:${part}`)) });
  },
});
