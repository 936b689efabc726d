import { z } from 'zod';
import { Causes } from '../../site/causes.js';
import type { Digest } from '../../site/digest.js';
import type { Site } from '../../site/site.js';
import { defineSiteRule } from '../../site/site-rule.js';
import { localUrl, shownUrl } from '../../site/urls.js';
import { html } from './examples.js';

const naming = (path: string): string =>
  html('<h1>Plans</h1>', `<link rel="canonical" href="https://tidewater.example${path}">`);

function faultOf(site: Site, url: string): { id: 'missing' | 'redirects' | 'noindex'; end?: string } | undefined {
  const { hops, end, page, url: last } = site.route(url);
  if (end && [404, 410].includes(end.status)) return { id: 'missing' };
  if (hops.length > 0) return { id: 'redirects', end: shownUrl(last) };
  return page && site.isNoindex(page) ? { id: 'noindex' } : undefined;
}

/** Other addresses of the home page, and its later pages, may name it. */
function isHomeAgain({ url = '' }: Digest, root: string): boolean {
  return /^(?:index\.\w+|home\/?|page\/\d+\/?|[a-z]{2}(?:-\w+)?\/?)?(?:\?|$)/.test(url.slice(root.length));
}

export const canonicalTarget = defineSiteRule({
  id: 'canonical-target',
  description: 'Require a canonical to name a page that can be indexed',
  severity: { recommended: 'error' },
  repeats: true,
  options: z.strictObject({
    maxNamingHome: z.int().min(0).default(2).describe('The most other pages that may name the home page.'),
  }),
  messages: {
    missing: { message: 'The canonical {{target}} does not exist.', help: 'Name the page’s own URL.' },
    redirects: {
      message: 'The canonical {{target}} redirects to {{end}}.',
      help: 'Name the URL that serves the page.',
    },
    noindex: {
      message: 'The canonical {{target}} is marked noindex.',
      help: 'Name an indexable page, or remove its noindex.',
    },
    home: {
      message: '{{count}} pages name the home page as their canonical.',
      help: 'Give each page its own URL; a canonical set in a shared layout is the usual cause.',
    },
  },
  docs: {
    why: 'A canonical hands a page’s place in the index to another URL. If that URL cannot be indexed, both may be lost.',
    basis: { kind: 'vendor documentation', detail: 'Google Search Central on canonical URLs.' },
    whenNot: 'When the build is one version of a site, and its canonicals name another.',
    invalid: [{ text: { 'plans.html': naming('/pricing') } }],
    valid: [{ text: { 'plans.html': naming('/plans') } }],
  },
  check({ site, options, report }) {
    const { root } = site.survey;
    const causes = new Causes<NonNullable<ReturnType<typeof faultOf>> & { target: string }>();
    const namingHome = new Causes<undefined>();
    for (const page of site.pages) {
      const { canonical } = page;
      if (!canonical || page.kind !== 'page' || site.isNoindex(page)) continue;
      const target = localUrl(site.survey, canonical.url);
      const fault = faultOf(site, target);
      if (fault) causes.add(target, canonical.at, { ...fault, target: shownUrl(target) });
      else if (`${target}/`.startsWith(root) && target.length <= root.length && !isHomeAgain(page, root)) {
        namingHome.add(root, canonical.at, undefined);
      }
    }
    for (const { detail, at, related } of causes)
      report(detail.id, at, detail, { related, data: { target: detail.target } });
    for (const { at, related } of namingHome) {
      const count = related.length + 1;
      if (count > options.maxNamingHome) report('home', at, { count }, { related, data: { target: shownUrl(root) } });
    }
  },
});
