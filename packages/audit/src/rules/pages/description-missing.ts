import { defineRule } from '@answerwright/core';
import { isBound, wantsListing } from '../../page/applicability.js';
import { metaOf } from '../../page/declarations.js';
import { pageExample } from '../../page/examples.js';
import { headTagOf } from '../../page/places.js';

export const descriptionMissing = defineRule({
  id: 'description-missing',
  scope: 'page',
  description: 'Require a meta description',
  severity: { recommended: 'warning' },
  messages: {
    missing: {
      message: 'The page has no meta description.',
      help: 'Add <meta name="description" content="…"> with a sentence or two about this page.',
    },
    empty: { message: 'The meta description is empty.', help: 'Put a sentence or two about this page in its content.' },
  },
  docs: {
    why: 'The description is the author’s own summary for results and link previews. Without one, each tool picks its own text from the page. Pages marked `noindex` need none.',
    basis: { kind: 'vendor documentation', detail: 'Google Search Central on snippets and meta descriptions.' },
    whenNot: 'On generated reference pages that have no summary to offer.',
    invalid: [pageExample('<title>Tide tables</title>')],
    valid: [
      pageExample('<meta name="description" content="Times and heights of the tides in 400 harbours.">'),
      pageExample('<meta name="robots" content="noindex">'),
    ],
  },
  check({ page, document, now, report }) {
    // A description that a script adds is for content-needs-js.
    if (metaOf(page, 'description') || page.rendered?.description || !wantsListing(page, now)) return;
    const empty = page.head.meta.find(({ name }) => name === 'description');
    if (!empty) report('missing', headTagOf(page, document));
    else if (!isBound(empty.element, 'content')) report('empty', empty);
  },
});
