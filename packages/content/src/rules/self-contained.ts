import { defineRule, type Heading } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { z } from 'zod';
import { backReferenceIn } from '../back-reference.js';
import { openingOf } from '../opening.js';
import { type Phrases, phrasesFor } from '../phrases/phrases.js';
import { isVague } from '../vague.js';

/** A heading that has no noun to offer: "Why?", "How does it work?". */
const WITHOUT_NOUN = [
  '^(?:(?:how|why|what|when|where|so|and|but|now|next|then|not|does|do|is|are|can|should|will|i|we|you|it|this|that|they|works?|matters?|means?|helps?|happens?|use|care|results?|benefits?|consequences?)\\W*)+$',
];

export const selfContained = defineRule({
  id: 'self-contained',
  scope: 'document',
  description: 'Disallow section openings that lean on other text',
  severity: { recommended: 'warning' },
  options: z.strictObject({
    pronouns: z
      .boolean()
      .default(false)
      .describe('Also report an opening “this” or “it” that the heading does not explain.'),
  }),
  strictOptions: { pronouns: true },
  messages: {
    reference: {
      message: 'The section “{{heading}}” opens by leaning on other text (“{{phrase}}”).',
      help: 'Restate the point in a few words, or link to it. If the sentence already restates it, drop the phrase.',
    },
    pronoun: {
      message: 'The section “{{heading}}” opens with “{{phrase}}”, and nothing in it says what that is.',
      help: 'Name the thing.',
    },
  },
  docs: {
    why: 'Readers arrive at a section by a deep link, and retrievers lift it out alone. Neither has seen "above". A reference that is a link is fine.',
    basis: { kind: 'editorial convention', detail: 'Topic-based technical writing, in which each topic stands alone.' },
    whenNot: 'In a tutorial or book that is only ever read in order.',
    invalid: [
      { text: '## Rate limits\n\nAs mentioned above, each key has a quota.' },
      { text: '## Why?\n\nThis makes requests faster.', options: { pronouns: true } },
    ],
    valid: [{ text: '## Rate limits\n\nEach API key may make 600 requests an hour.' }],
  },
  check({ document, options, report }) {
    const phrases = phrasesFor(document.language);
    if (!phrases) return;
    for (const section of document.sections) {
      const { heading, blocks } = section;
      const text = blocks[0]?.prose[0]?.masked;
      if (!text || (!options.pronouns && !phrases.has('backReference', text))) continue;
      // After a picture, "above" may well be that picture.
      const opening = heading && blocks[0]?.kind === 'paragraph' ? openingOf(section) : undefined;
      if (!heading || !opening) continue;
      const { prose, sentence } = opening;
      const reference = backReferenceIn(prose, phrases);
      const pronoun =
        options.pronouns && !namesSomething(heading, phrases) && phrases.find('barePronoun', prose.masked);
      const found = reference ?? (pronoun && pronoun.from < sentence.to ? pronoun : undefined);
      if (!found) continue;
      const values = { heading: excerpt(heading.text), phrase: excerpt(prose.text.slice(found.from, found.to)) };
      report(reference ? 'reference' : 'pronoun', prose.range(found.from, found.to), values);
    }
  },
});

function namesSomething(heading: Heading, phrases: Phrases): boolean {
  return !isVague(heading, phrases) && !(heading.text.length < 40 && phrases.has(WITHOUT_NOUN, heading.text));
}
