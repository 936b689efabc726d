import { Causes } from '../../site/causes.js';
import type { Digest } from '../../site/digest.js';
import type { Site } from '../../site/site.js';
import { defineSiteRule } from '../../site/site-rule.js';
import { shownUrl } from '../../site/urls.js';
import { html } from './examples.js';

const LINKS = ['en', 'de']
  .map((code) => `<link rel="alternate" hreflang="${code}" href="https://tidewater.example/${code}.html">`)
  .join('\n');

/** The translations that sitemaps give each page. */
function fromSitemaps(site: Site): Map<Digest | undefined, string[]> {
  const entries = site.survey.sitemaps.flatMap(({ sitemap }) => sitemap?.entries ?? []);
  return new Map(
    entries.flatMap(({ url, alternates }) =>
      alternates ? [[site.pageAt(url), alternates.map((other) => other.url)]] : [],
    ),
  );
}

export const hreflangReturn = defineSiteRule({
  id: 'hreflang-return',
  description: 'Require each translation to link back',
  severity: { recommended: 'warning' },
  repeats: true,
  messages: {
    oneWay: {
      message: 'The translation {{target}} (“{{hreflang}}”) does not link back.',
      help: 'List every language version on each of them; a pair that is linked one way is ignored.',
    },
    missing: {
      message: 'The translation {{target}} (“{{hreflang}}”) does not exist.',
      help: 'Remove the link, or add the page.',
    },
  },
  docs: {
    why: 'Google ignores a pair of pages unless each names the other, in its head, its Link header or the sitemap. Translations on other sites are not read.',
    basis: { kind: 'vendor documentation', detail: 'Google Search Central on localized versions.' },
    whenNot: 'When the links back are in a sitemap that the run cannot see.',
    invalid: [{ text: { 'en.html': html('<h1>Plans</h1>', LINKS), 'de.html': html('<h1>Tarife</h1>') } }],
    valid: [{ text: { 'en.html': html('<h1>Plans</h1>', LINKS), 'de.html': html('<h1>Tarife</h1>', LINKS) } }],
  },
  check({ site, report }) {
    const listed = fromSitemaps(site);
    const causes = new Causes<{ id: 'oneWay' | 'missing'; target: string; hreflang: string }>();
    for (const page of site.pages) {
      if (page.alternates.length === 0 || !site.isIndexable(page)) continue;
      const leadsHere = (url: string): boolean => site.route(url).page === page;
      for (const { url, hreflang, at } of page.alternates) {
        const { page: other, end } = site.route(url);
        const values = { target: shownUrl(url), hreflang };
        if (end && [404, 410].includes(end.status)) causes.add(url, at, { id: 'missing', ...values });
        // The fallback is often a language picker or the home page, which lists no page's translations.
        if (other?.kind !== 'page' || other === page || hreflang.toLowerCase() === 'x-default') continue;
        const back = [...other.alternates.map((alternate) => alternate.url), ...(listed.get(other) ?? [])];
        if (!back.some(leadsHere)) causes.add(url, at, { id: 'oneWay', ...values });
      }
    }
    for (const { detail, at, related } of causes)
      report(detail.id, at, detail, { related, data: { target: detail.target } });
  },
});
