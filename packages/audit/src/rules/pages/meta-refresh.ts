import { defineRule } from '@answerwright/core';
import { readRefresh } from '@answerwright/document/internal';
import { z } from 'zod';
import { isTemplated } from '../../page/applicability.js';
import { metaOf } from '../../page/declarations.js';
import { pageExample } from '../../page/examples.js';
import { suggestValue } from '../../page/places.js';

export const metaRefresh = defineRule({
  id: 'meta-refresh',
  scope: 'page',
  description: 'Prefer HTTP redirects to a meta refresh',
  severity: { recommended: 'info' },
  options: z.strictObject({
    allowInstant: z
      .boolean()
      .default(false)
      .describe('Accept a redirect with no delay, for hosts that cannot send a 301.'),
  }),
  messages: {
    instant: {
      message: 'The page redirects with a meta refresh, which not every crawler follows.',
      help: 'Use a 301 redirect if the host can send one; if not, set allowInstant.',
    },
    delayed: {
      message: 'The page redirects after {{delay}} s, which Google reads as a temporary move.',
      help: 'Use a 301 redirect, or a delay of 0.',
    },
    reload: {
      message: 'The page reloads itself every {{delay}} s.',
      help: 'Remove the refresh, and update what changes with a script.',
    },
  },
  docs: {
    why: 'Google follows a meta refresh, but a client that only fetches a URL gets the stub and nothing else. With a delay it counts as temporary, so the old URL stays listed. A refresh in the body of an HTTP redirect is a harmless fallback.',
    basis: { kind: 'vendor documentation', detail: 'Google Search Central on redirects.' },
    whenNot: 'On a status board that is meant to reload.',
    invalid: [pageExample('<meta http-equiv="refresh" content="5; url=/tides/">')],
    valid: [pageExample('<meta http-equiv="refresh" content="0; url=/tides/">', undefined, { allowInstant: true })],
  },
  check({ page, document, options, report }) {
    if ((page.kind !== 'page' && page.kind !== 'redirect') || (page.status ?? 200) >= 300) return;
    const tag = metaOf(page, 'refresh');
    const refresh =
      tag?.element.properties.httpEquiv && !isTemplated(tag.content) ? readRefresh(tag.content) : undefined;
    if (!tag || !refresh) return;
    const { url, delay } = refresh;
    if (url === undefined) report('reload', tag, { delay });
    else if (delay > 0)
      report('delayed', tag, { delay }, suggestValue(document, tag.element, 'content', `0; url=${url}`));
    else if (!options.allowInstant) report('instant', tag);
  },
});
