import { didYouMean, excerpt } from '@answerwright/core/internal';
import { Causes, judgeReferences } from '../../site/causes.js';
import type { Digest } from '../../site/digest.js';
import { defineSiteRule } from '../../site/site-rule.js';
import { percentDecode, shownUrl } from '../../site/urls.js';
import { html } from './examples.js';

/** The top of the page, a route of an app, or parameters for a script. */
const NAMES_NO_ELEMENT = /^(?:top$|$|[/!?])|=/i;

export const fragmentBroken = defineSiteRule({
  id: 'fragment-broken',
  description: 'Disallow links to an id that the target page lacks',
  severity: { recommended: 'warning' },
  repeats: true,
  messages: {
    missing: {
      message: '{{page}} has no element with the id “{{id}}”.',
      help: 'Correct the link, or add the id.{{hint}}',
    },
  },
  docs: {
    why: 'Such a link opens the top of the page instead of the passage. As in a browser, the fragment is tried as written and then decoded, and `<a name>` and `#top` count. Text fragments, app routes such as `#/settings`, and pages that scripts fill are left alone.',
    basis: { kind: 'specification', detail: 'The HTML Standard on scrolling to a fragment.' },
    whenNot: 'When scripts add the ids of headings.',
    invalid: [{ text: { 'index.html': html('<a href="#plans">Plans</a>\n<h2 id="plan">Plans</h2>') } }],
    valid: [{ text: { 'index.html': html('<a href="#plans">Plans</a>\n<h2 id="plans">Plans</h2>') } }],
  },
  check({ site, report }) {
    const idsOf = new Map<Digest, Set<string>>();
    const causes = new Causes<{ page: Digest; id: string; target: string }>();
    const readable = (url: string): Digest | undefined => {
      const page = site.pageAt(url);
      return page?.kind === 'page' && !page.scripted ? page : undefined;
    };
    for (const { reference, target, judgement: page } of judgeReferences(site, readable)) {
      const fragment = reference.fragment?.split(':~:', 1)[0];
      if (fragment === undefined || reference.role === 'asset' || NAMES_NO_ELEMENT.test(fragment)) continue;
      const ids = idsOf.get(page) ?? new Set(page.ids);
      idsOf.set(page, ids);
      const id = percentDecode(fragment);
      // GitHub's sanitiser adds this prefix, and a script makes the links work.
      if (ids.has(fragment) || ids.has(id) || ids.has(`user-content-${id}`)) continue;
      causes.add(`${page.file}#${id}`, reference.at(), { page, id, target: `${shownUrl(target)}#${fragment}` });
    }
    for (const {
      detail: { page, id, target },
      at,
      related,
    } of causes) {
      const values = {
        page: shownUrl(page.url ?? page.file),
        id: excerpt(id),
        hint: didYouMean(id, page.ids.slice(0, 1000)),
      };
      report('missing', at, values, { related, data: { target } });
    }
  },
});
