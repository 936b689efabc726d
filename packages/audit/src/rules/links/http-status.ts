import { defineSiteRule } from '../../site/site-rule.js';
import { shownUrl } from '../../site/urls.js';
import { html } from './examples.js';

export const httpStatus = defineSiteRule({
  id: 'http-status',
  description: 'Disallow pages that answer with an error',
  severity: { recommended: 'error' },
  messages: {
    status: { message: '{{target}} answers {{status}}.', help: 'Mend the page, or stop naming its URL.' },
    failure: {
      message: '{{target}} gives no answer: {{reason}}.',
      help: 'Check that the server is up and answers in time.',
    },
  },
  docs: {
    why: 'Search engines drop a page that keeps answering 4xx or 5xx. This rule reports the URLs that you gave, those in a sitemap, and linked pages that answer 5xx. A link to a missing page is `link-broken`, at the link. A build’s own not-found pages are as intended.',
    basis: { kind: 'vendor documentation', detail: 'Google Search Central on HTTP status codes.' },
    whenNot: 'For pages behind a sign-in; ignore their paths.',
    invalid: [{ text: html('<h1>Try again later</h1>'), format: 'html', status: 500 }],
    valid: [{ text: html('<h1>Plans</h1>'), format: 'html', status: 200 }],
  },
  check({ site, report }) {
    for (const { url, file, status = 200, failure, at } of site.pages) {
      const target = shownUrl(url ?? file);
      const intended = site.survey.kind === 'next' && status < 500;
      if (failure && ['network', 'timeout'].includes(failure.kind)) {
        report('failure', at, { target, reason: failure.reason }, { data: { target } });
      } else if (status >= 400 && !intended) report('status', at, { target, status }, { data: { target, status } });
    }
  },
});
