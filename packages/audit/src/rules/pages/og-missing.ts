import { defineRule } from '@answerwright/core';
import { z } from 'zod';
import { wantsListing } from '../../page/applicability.js';
import { metaOf } from '../../page/declarations.js';
import { pageExample } from '../../page/examples.js';
import { headTagOf } from '../../page/places.js';
import { listed } from '../../page/wording.js';

export const ogMissing = defineRule({
  id: 'og-missing',
  scope: 'page',
  description: 'Require the Open Graph tags of a link preview',
  severity: { recommended: 'info' },
  options: z.strictObject({
    tags: z
      .array(z.string())
      .default(['og:title', 'og:type', 'og:image', 'og:url'])
      .describe('The tags that a page needs.'),
  }),
  messages: {
    missing: {
      message: 'The page lacks {{tags}} for its link previews.',
      help: 'Add each to the head, as in <meta property="{{first}}" content="…">.',
    },
  },
  docs: {
    why: 'Chat apps and social networks build the preview of a shared link from these tags, and guess when they are missing. An empty tag counts as missing. Pages marked `noindex` are passed over.',
    basis: { kind: 'specification', detail: 'The Open Graph protocol requires these four.' },
    whenNot: 'On sites whose links are not shared in public.',
    invalid: [pageExample('<meta property="og:title" content="Tide tables">')],
    valid: [
      pageExample(
        [
          '<meta property="og:title" content="Tide tables">',
          '<meta property="og:type" content="website">',
          '<meta property="og:image" content="https://tidewater.example/card.png">',
          '<meta property="og:url" content="https://tidewater.example/tides/">',
        ].join('\n'),
      ),
    ],
  },
  check({ page, document, options, now, report }) {
    // og:image:url is the same as og:image.
    const missing = options.tags.filter((tag) => !metaOf(page, tag.toLowerCase()) && !metaOf(page, `${tag}:url`));
    if (missing.length === 0 || !wantsListing(page, now)) return;
    report('missing', headTagOf(page, document), { tags: listed(missing), first: missing[0] }, { data: { missing } });
  },
});
