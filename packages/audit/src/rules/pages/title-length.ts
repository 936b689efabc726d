import { defineRule } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { displayLength } from '@answerwright/document/internal';
import { z } from 'zod';
import { isTemplated, wantsListing } from '../../page/applicability.js';
import { pageExample } from '../../page/examples.js';
import { plain, PLACEHOLDER_TITLES } from '../../page/phrases.js';
import { starterTitle, titleParts } from '../../page/starters.js';

/** A last part longer than this is a tagline or the subject itself. */
const LONGEST_SITE_NAME = 40;

/** The title before a closing site name: "Plans" in "Plans | Tidewater". Nothing when it has no such ending. */
function beforeSiteName(title: string): string | undefined {
  const parts = titleParts(title);
  const last = parts.at(-1) ?? '';
  if (parts.length < 2 || displayLength(last) > LONGEST_SITE_NAME) return undefined;
  return title
    .slice(0, title.length - last.length)
    .trimEnd()
    .slice(0, -1)
    .trimEnd();
}

export const titleLength = defineRule({
  id: 'title-length',
  scope: 'page',
  description: 'Keep the title to a length that results show whole',
  severity: { recommended: 'info' },
  options: z.strictObject({
    min: z.int().min(0).default(30).describe('The fewest characters.'),
    max: z.int().positive().default(60).describe('The most characters.'),
    whole: z.boolean().default(false).describe('Hold a title that ends in the site’s name to both bounds as well.'),
  }),
  messages: {
    short: {
      message: 'The title “{{title}}” is short, at a length of {{length}}.',
      help: 'Say what the page offers, in {{min}}–{{max}} characters.',
    },
    long: {
      message: 'The title “{{title}}” is long, at a length of {{length}}.',
      help: 'Keep it to {{max}} characters, or put what matters first.',
    },
  },
  docs: {
    why: 'A long title is cut off in results, and a very short one says little about the page. A closing site name, as in “Plans | Tidewater”, may run past the limit, since results can lose it at no cost. Such a title is only too short when it calls the page no more than “Home” or “Untitled”. Chinese, Japanese and Korean characters count double, as they are twice as wide. Pages marked `noindex` are passed over.',
    basis: {
      kind: 'editorial convention',
      detail: 'Google sets no limit, and cuts titles to the width of the screen.',
    },
    whenNot: 'On reference pages that are titled by the name of what they document.',
    invalid: [pageExample('<title>Home</title>')],
    valid: [pageExample('<title>Tide tables for 400 harbours | Tidewater</title>')],
  },
  check({ page, options, now, report }) {
    const { title } = page;
    if (!title?.text || isTemplated(title.text) || starterTitle(title.text) || !wantsListing(page, now)) return;
    const length = displayLength(title.text);
    if (length >= options.min && length <= options.max) return;
    const own = options.whole ? undefined : beforeSiteName(title.text);
    if (own && (length < options.min ? !PLACEHOLDER_TITLES.has(plain(own)) : displayLength(own) <= options.max)) return;
    report(length < options.min ? 'short' : 'long', title, { ...options, title: excerpt(title.text), length });
  },
});
