import type { Digest } from '../../site/digest.js';
import { sharedScripts } from '../../site/script-menus.js';
import { defineSiteRule } from '../../site/site-rule.js';
import { shownUrl } from '../../site/urls.js';
import { html } from './examples.js';

const PLANS = html('<h1>Plans</h1>');

export const orphanPage = defineSiteRule({
  id: 'orphan-page',
  description: 'Require a link to every indexable page',
  severity: { recommended: 'info' },
  messages: {
    orphan: { message: 'No page links to {{target}}.', help: 'Link to it from a related page, or mark it noindex.' },
  },
  docs: {
    why: 'Crawlers and readers find pages by links. The rule is silent unless the run read every page, and when scripts draw the home page. In a built folder, a page that a shared menu script names counts as linked.',
    basis: { kind: 'vendor documentation', detail: 'Google Search Central on link best practices.' },
    whenNot: 'For landing pages that only campaigns lead to.',
    invalid: [{ text: { 'index.html': html('<h1>Tidewater</h1>'), 'plans.html': PLANS } }],
    valid: [{ text: { 'index.html': html('<a href="/plans">Plans</a>'), 'plans.html': PLANS } }],
  },
  check({ site, report }) {
    const home = site.route(site.survey.root).page;
    if (!site.survey.complete || !home || home.scripted) return;
    const ends = new Map<string, Digest | undefined>();
    const linked = new Set<Digest | undefined>([home]);
    const inMenus = sharedScripts(site.pages).flatMap((script) => site.survey.inScripts?.[script] ?? []);
    for (const url of inMenus) linked.add(site.route(url).page);
    for (const page of site.pages) {
      if (page.kind === 'redirect') continue;
      for (const url of [...page.references.urls, ...page.alternates.map((alternate) => alternate.url)]) {
        if (!ends.has(url)) ends.set(url, site.route(url).page);
        if (ends.get(url) !== page) linked.add(ends.get(url));
      }
    }
    for (const page of site.pages) {
      if (linked.has(page) || !site.isIndexable(page)) continue;
      const target = shownUrl(page.url ?? page.file);
      report('orphan', page.at, { target }, { data: { target } });
    }
  },
});
