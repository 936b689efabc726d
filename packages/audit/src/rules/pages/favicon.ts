import { defineRule } from '@answerwright/core';
import { isBound, wantsListing } from '../../page/applicability.js';
import { pageExample } from '../../page/examples.js';
import { headTagOf } from '../../page/places.js';

/** The relations that Google reads. */
const ICON = /^(?:icon|apple-touch-icon(?:-precomposed)?)$/;

export const favicon = defineRule({
  id: 'favicon',
  scope: 'page',
  description: 'Require a link to the site’s icon',
  severity: { recommended: 'info' },
  messages: {
    missing: { message: 'The page names no icon.', help: 'Add <link rel="icon" href="/favicon.ico"> to the head.' },
  },
  docs: {
    why: 'Results and citations show a site’s icon beside its name. Browsers try `/favicon.ico` unasked, but Google documents only the link. Pages marked `noindex` are passed over.',
    basis: { kind: 'vendor documentation', detail: 'Google Search Central on favicons in search results.' },
    whenNot: 'When `/favicon.ico` is enough for you, or the site lives under a path of someone else’s host.',
    invalid: [pageExample('<title>Tide tables</title>')],
    valid: [pageExample('<link rel="icon" href="/icon.svg">')],
  },
  check({ page, document, now, report }) {
    const named = page.head.links.some(
      ({ rel, href, element }) => rel.some((name) => ICON.test(name)) && (href?.trim() || isBound(element, 'href')),
    );
    if (!named && wantsListing(page, now)) report('missing', headTagOf(page, document));
  },
});
