import { defineRule } from '@answerwright/core';
import { isTemplated, wantsListing } from '../../page/applicability.js';
import { pageExample } from '../../page/examples.js';
import { placeOf, START_OF_FILE } from '../../page/places.js';
import {
  describeDirective,
  forbidsSnippets,
  oncePerSource,
  robotsDirectivesOf,
  snippetBarrier,
} from '../../page/robots-directives.js';

export const snippetBlocked = defineRule({
  id: 'snippet-blocked',
  scope: 'page',
  description: 'Report pages that may be listed but not quoted',
  severity: { recommended: 'warning' },
  messages: {
    directive: {
      message: '“{{directive}}” in {{source}} tells {{agent}} not to quote the page.',
      help: 'Remove it, and mark only the parts that must not be quoted with data-nosnippet.',
    },
    wrapped: {
      message: 'The data-nosnippet on this <{{name}}> covers the main content.',
      help: 'Move it to only the parts that must not be quoted.',
    },
  },
  docs: {
    why: '`nosnippet` and `max-snippet:0` remove the text under a result, and keep the page from being used directly in Google’s AI Overviews and AI Mode. `data-nosnippet` around the main content does the same; on a banner or a footnote it is fine. Pages marked `noindex` are passed over.',
    basis: { kind: 'vendor documentation', detail: 'Google Search Central’s robots meta tag specification.' },
    whenNot: 'When the content is not to be quoted, as behind a paywall.',
    invalid: [
      pageExample('<meta name="robots" content="max-snippet:0">'),
      pageExample('<title>Tides</title>', '<div data-nosnippet>\n  <p>High tide is at noon.</p>\n</div>'),
    ],
    valid: [pageExample('<meta name="robots" content="max-snippet:-1">')],
  },
  check({ page, document, now, report }) {
    if (!wantsListing(page, now)) return;
    const blocking = robotsDirectivesOf(page).filter(
      (rule) => forbidsSnippets(rule) && !isTemplated(rule.tag?.content ?? ''),
    );
    for (const directive of oncePerSource(blocking)) {
      report('directive', directive.tag ?? START_OF_FILE, describeDirective(directive), {
        data: { agent: directive.agent },
      });
    }
    const element = snippetBarrier(page, document);
    if (element) report('wrapped', placeOf(document, { element }, 'data-nosnippet'), { name: element.tagName });
  },
});
