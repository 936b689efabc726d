import { defineRule } from '@answerwright/core';
import { z } from 'zod';
import { isTemplated } from '../../page/applicability.js';
import { pageExample } from '../../page/examples.js';
import { headTagOf, START_OF_FILE } from '../../page/places.js';
import { describeDirective, forbidsIndexing, oncePerSource, robotsDirectivesOf } from '../../page/robots-directives.js';

export const noindex = defineRule({
  id: 'noindex',
  scope: 'page',
  description: 'Report pages that are kept out of search indexes',
  severity: { recommended: 'warning' },
  options: z.strictObject({
    require: z.boolean().default(false).describe('Report pages that may be indexed instead, as on a staging site.'),
  }),
  messages: {
    blocked: {
      message: '“{{directive}}” in {{source}} tells {{agent}} not to index the page.',
      help: 'Remove it if the page should be found. If it is meant, turn this rule off for the page.',
    },
    required: {
      message: 'The page may be indexed, but is configured not to be.',
      help: 'Add <meta name="robots" content="noindex">, or send X-Robots-Tag: noindex.',
    },
  },
  docs: {
    why: 'A `noindex` left over from staging takes a page out of search, and out of the answers that are built on search. The rule reads the robots meta tag, those for single crawlers and the `X-Robots-Tag` header. `none` and a past `unavailable_after` count too. Error pages and redirect stubs are right to have one.',
    basis: { kind: 'vendor documentation', detail: 'Google Search Central’s robots meta tag specification.' },
    whenNot: 'On pages that are hidden on purpose. Set `require` for those in an override.',
    invalid: [
      pageExample('<meta name="robots" content="noindex, follow">'),
      pageExample('<title>Staging</title>', undefined, { require: true }),
    ],
    valid: [pageExample('<meta name="robots" content="index, max-image-preview:none">')],
  },
  check({ page, document, options, now, report }) {
    if (page.kind !== 'page') return;
    const directives = robotsDirectivesOf(page);
    const isUnknown = ({ tag }: (typeof directives)[number]): boolean => isTemplated(tag?.content ?? '');
    const blocking = directives.filter((directive) => forbidsIndexing(directive, now) && !isUnknown(directive));
    if (options.require) {
      const met = blocking.some(({ agent }) => agent === '*') || directives.some(isUnknown);
      if (!met) report('required', headTagOf(page, document));
      return;
    }
    for (const directive of oncePerSource(blocking)) {
      report('blocked', directive.tag ?? START_OF_FILE, describeDirective(directive), {
        data: { agent: directive.agent },
      });
    }
  },
});
