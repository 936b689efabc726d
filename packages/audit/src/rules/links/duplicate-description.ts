import { excerpt } from '@answerwright/core/internal';
import { findDuplicates } from '../../site/duplicates.js';
import { defineSiteRule } from '../../site/site-rule.js';
import { html } from './examples.js';

const page = (text: string): string => html('', `<meta name="description" content="${text}">`);

export const duplicateDescription = defineSiteRule({
  id: 'duplicate-description',
  description: 'Disallow pages that share a description',
  severity: { recommended: 'warning' },
  messages: {
    shared: {
      message: '{{count}} pages have the description “{{text}}”.',
      help: 'Give each page a description of its own.',
    },
  },
  docs: {
    why: 'A description that fits every page describes none, and search engines replace it. Only indexable pages of one language are compared, and the later pages of a list are left out.',
    basis: { kind: 'vendor documentation', detail: 'Google Search Central on title links, snippets and pagination.' },
    whenNot: 'When one build holds several versions of the same docs.',
    invalid: [{ text: { 'plans.html': page('Tidewater'), 'ports.html': page('Tidewater') } }],
    valid: [{ text: { 'plans.html': page('Tidewater’s plans'), 'ports.html': page('Tidewater’s ports') } }],
  },
  check({ site, report }) {
    for (const { text, at, related } of findDuplicates(site, ({ description, descriptionAt }) => ({
      text: description,
      at: descriptionAt,
    }))) {
      report('shared', at, { text: excerpt(text), count: related.length + 1 }, { related });
    }
  },
});
