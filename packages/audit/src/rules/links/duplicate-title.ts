import { excerpt } from '@answerwright/core/internal';
import { findDuplicates } from '../../site/duplicates.js';
import { defineSiteRule } from '../../site/site-rule.js';
import { html } from './examples.js';

const page = (text: string): string => html('', `<title>${text}</title>`);

export const duplicateTitle = defineSiteRule({
  id: 'duplicate-title',
  description: 'Disallow pages that share a title',
  severity: { recommended: 'warning' },
  messages: {
    shared: { message: '{{count}} pages have the title “{{text}}”.', help: 'Give each page a title of its own.' },
  },
  docs: {
    why: 'Readers choose among results by their titles, and cannot tell these apart. Only indexable pages of one language are compared, and the later pages of a list are left out.',
    basis: { kind: 'vendor documentation', detail: 'Google Search Central on title links, snippets and pagination.' },
    whenNot: 'When one build holds several versions of the same docs.',
    invalid: [{ text: { 'plans.html': page('Tidewater'), 'ports.html': page('Tidewater') } }],
    valid: [{ text: { 'plans.html': page('Tidewater’s plans'), 'ports.html': page('Tidewater’s ports') } }],
  },
  check({ site, report }) {
    for (const { text, at, related } of findDuplicates(site, ({ title, at }) => ({ text: title, at }))) {
      report('shared', at, { text: excerpt(text), count: related.length + 1 }, { related });
    }
  },
});
