import type { Location } from '@answerwright/core';
import { z } from 'zod';
import { Causes, judgeReferences } from '../../site/causes.js';
import type { Route } from '../../site/site.js';
import { defineSiteRule } from '../../site/site-rule.js';
import { shownUrl } from '../../site/urls.js';
import { html } from './examples.js';

const SHOWN = 6;
const LINK = html('<a href="/a">Plans</a>');

export const redirectChain = defineSiteRule({
  id: 'redirect-chain',
  description: 'Disallow long chains of redirects, and loops',
  severity: { recommended: 'warning' },
  repeats: true,
  options: z.strictObject({ maxHops: z.int().positive().default(2).describe('The most redirects in a row.') }),
  messages: {
    chain: { message: '{{target}} takes {{count}} redirects: {{way}}.', help: 'Redirect it straight to the last URL.' },
    loop: {
      message: '{{target}} redirects in a loop: {{way}}.',
      help: 'Make one of these URLs serve the page.',
      severity: 'error',
    },
  },
  docs: {
    why: 'Every hop slows the reader, Googlebot gives up after ten, and a loop never ends. It is reported at the links that start the chain.',
    basis: {
      kind: 'vendor documentation',
      detail: 'Google Search Central on redirects. The limit of two is a convention.',
    },
    whenNot: 'When a sign-in flow needs its hops.',
    invalid: [{ text: { 'index.html': LINK, _redirects: '/a /b\n/b /c\n/c /' } }],
    valid: [{ text: { 'index.html': LINK, _redirects: '/a /\n/b /\n/c /' } }],
  },
  check({ site, options, report }) {
    const causes = new Causes<Route>();
    const faulty = (route: Route): boolean => route.loops || route.hops.length > options.maxHops;
    const covered = new Set<string>();
    function add(route: Route, at: Location): void {
      const urls = route.hops.map(({ url }) => url);
      // A loop is one cause, wherever it is entered.
      const cycle = urls.slice(Math.max(0, urls.indexOf(route.url))).sort();
      causes.add((route.loops ? cycle[0] : urls[0]) ?? route.url, at, route);
      for (const url of urls) covered.add(url);
    }
    const judge = (url: string): Route | undefined =>
      [site.route(url)].find((route) => faulty(route) && (route.loops || site.isInternal(url)));
    for (const { page, reference, judgement } of judgeReferences(site, judge)) {
      if (page.kind !== 'redirect') add(judgement, reference.at());
    }
    // What no link leads to: a URL that was given, or a page that only refreshes. The longest way covers its parts.
    const unlinked = site.pages
      .filter(({ redirects, failure, kind }) => redirects?.length ?? failure ?? kind === 'redirect')
      .map((page) => {
        const onward =
          page.kind === 'redirect'
            ? site.route(page.url ?? '')
            : { hops: [], url: page.url ?? page.file, loops: page.failure?.kind === 'loop' };
        return { page, route: { ...onward, hops: [...(page.redirects ?? []), ...onward.hops] } };
      })
      .sort((a, b) => b.route.hops.length - a.route.hops.length);
    for (const { page, route } of unlinked) {
      if (faulty(route) && !covered.has(route.hops[0]?.url ?? route.url)) add(route, page.refresh?.at ?? page.at);
    }
    for (const {
      detail: { hops, url, loops },
      at,
      related,
    } of causes) {
      const urls = [...hops.map((hop) => hop.url), url].map(shownUrl);
      const way = (urls.length > SHOWN ? [...urls.slice(0, SHOWN - 1), '…', ...urls.slice(-1)] : urls).join(' → ');
      report(
        loops ? 'loop' : 'chain',
        at,
        { target: urls[0], count: hops.length, way },
        { related, data: { target: urls[0], hops: hops.length } },
      );
    }
  },
});
