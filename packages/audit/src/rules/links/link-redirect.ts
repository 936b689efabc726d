import { Causes, judgeReferences } from '../../site/causes.js';
import { defineSiteRule } from '../../site/site-rule.js';
import { shownUrl } from '../../site/urls.js';
import { html } from './examples.js';

export const linkRedirect = defineSiteRule({
  id: 'link-redirect',
  description: 'Prefer internal links that lead straight to their page',
  severity: { recommended: 'info' },
  repeats: true,
  messages: { redirects: { message: '{{target}} redirects to {{end}}.', help: 'Link to {{end}}.' } },
  docs: {
    why: 'Each redirect costs a request, and tells crawlers of two URLs for one page. A page that only refreshes counts as a redirect. One that leads to another site is taken for a short link, and left alone.',
    basis: { kind: 'vendor documentation', detail: 'Google Search Central on redirects and canonical URLs.' },
    whenNot: 'When links go through a stable alias on purpose, such as `/latest/`.',
    invalid: [{ text: { 'index.html': html('<a href="/home">Home</a>'), _redirects: '/home / 301' } }],
    valid: [{ text: { 'index.html': html('<a href="/">Home</a>'), _redirects: '/home / 301' } }],
  },
  check({ site, report }) {
    const endOf = (url: string): string | undefined => {
      const { hops, end } = site.route(url);
      return hops.length > 0 && end?.status === 200 && site.isInternal(url) && site.isInternal(end.url)
        ? end.url
        : undefined;
    };
    const causes = new Causes<{ target: string; end: string }>();
    for (const { page, reference, target, judgement } of judgeReferences(site, endOf)) {
      if (page.kind === 'redirect' || !['link', 'nofollow'].includes(reference.role)) continue;
      causes.add(target, reference.at(), { target: shownUrl(target), end: shownUrl(judgement) });
    }
    for (const { detail, at, related } of causes) report('redirects', at, detail, { related, data: detail });
  },
});
