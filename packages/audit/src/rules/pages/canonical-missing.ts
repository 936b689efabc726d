import { defineRule } from '@answerwright/core';
import { wantsListing } from '../../page/applicability.js';
import { canonicalsOf } from '../../page/declarations.js';
import { pageExample } from '../../page/examples.js';
import { headTagOf } from '../../page/places.js';

export const canonicalMissing = defineRule({
  id: 'canonical-missing',
  scope: 'page',
  description: 'Require a canonical URL',
  severity: { recommended: 'info' },
  messages: {
    missing: {
      message: 'The page names no canonical URL.',
      help: 'Add <link rel="canonical" href="…"> to the head, with the page’s own absolute URL.',
    },
  },
  docs: {
    why: 'Most pages answer at several URLs: with tracking parameters, with or without a slash, on a preview host. The canonical says which to list. A `Link` header counts too. Pages marked `noindex` need none.',
    basis: { kind: 'vendor documentation', detail: 'Google Search Central recommends that a page name itself.' },
    whenNot: 'On pages with no public address, such as documentation that ships in a package.',
    invalid: [pageExample('<title>Tide tables</title>')],
    valid: [pageExample('<link rel="canonical" href="https://tidewater.example/tides/">')],
  },
  check({ page, document, now, report }) {
    // One that is faulty, or that a script adds, has a rule of its own.
    if (canonicalsOf(page).length > 0 || page.rendered?.canonical || !wantsListing(page, now)) return;
    report('missing', headTagOf(page, document));
  },
});
