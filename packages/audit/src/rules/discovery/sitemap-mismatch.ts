import { excerpt } from '@answerwright/core/internal';
import { z } from 'zod';
import type { Site } from '../../site/site.js';
import { defineSiteRule } from '../../site/site-rule.js';
import { shownUrl } from '../../site/urls.js';
import { byCause, isRefusal, placeIn, splitFew } from './causes.js';
import { publicUrls, shutsOut } from './robots-access.js';
import { exampleSitemap, listedPages } from './sitemap-files.js';
import { omittedPages } from './sitemap-omissions.js';

interface Fault {
  id: 'missing' | 'failing' | 'redirected' | 'blocked' | 'errorPage' | 'noindex' | 'notCanonical';
  /** The status, the other URL or the line of robots.txt. */
  detail?: string;
}

function faultOf(site: Site, url: string, closed: boolean): Fault | undefined {
  const line = closed ? undefined : site.robots.decidingLine(url, 'Googlebot');
  if (line?.field === 'disallow') return { id: 'blocked', detail: excerpt(line.text) };
  const { end, page, hops, loops, url: last } = site.route(url);
  if (loops) return { id: 'failing', detail: 'redirects in a loop' };
  if (end?.status === 404 || end?.status === 410) return { id: 'missing' };
  if (end && isRefusal(end.status)) return undefined;
  if (end && end.status >= 400) return { id: 'failing', detail: `answers ${end.status}` };
  if (hops.length > 0) return { id: 'redirected', detail: shownUrl(last) };
  if (!page || page.failure) return undefined;
  if (page.kind === 'error') return { id: 'errorPage' };
  if (site.isNoindex(page)) return { id: 'noindex' };
  if (page.canonical && site.defersToAnother(page)) return { id: 'notCanonical', detail: shownUrl(page.canonical.url) };
  return undefined;
}

const HOME = '<loc>https://tidewater.example/</loc>';
const PRICING = '<loc>https://tidewater.example/pricing/</loc>';
const PAGE = '<!doctype html>\n<title>Pricing</title>\n<h1>Pricing</h1>\n';

export const sitemapMismatch = defineSiteRule({
  id: 'sitemap-mismatch',
  description: 'Require sitemaps to list the indexable pages and no others',
  severity: { recommended: 'warning' },
  repeats: true,
  options: z.strictObject({
    omitted: z.boolean().default(true).describe('Whether to report indexable pages that no sitemap lists.'),
  }),
  messages: {
    missing: {
      message: 'The sitemap lists {{url}}, which does not exist.',
      help: 'Remove the entry, or restore the page.',
    },
    failing: {
      message: 'The sitemap lists {{url}}, which {{detail}}.',
      help: 'Mend the page, or remove the entry.',
    },
    redirected: {
      message: 'The sitemap lists {{url}}, which redirects to {{detail}}.',
      help: 'List the final URL instead.',
    },
    blocked: {
      message: 'The sitemap lists {{url}}, which robots.txt blocks with “{{detail}}”.',
      help: 'Remove the entry, or allow the path.',
    },
    errorPage: {
      message: 'The sitemap lists {{url}}, which is an error page.',
      help: 'Remove the entry.',
    },
    noindex: {
      message: 'The sitemap lists {{url}}, which is marked “noindex”.',
      help: 'Remove the entry, or let the page be indexed.',
    },
    notCanonical: {
      message: 'The sitemap lists {{url}}, whose canonical is {{detail}}.',
      help: 'List the canonical URL instead, or correct the page’s canonical.',
    },
    omitted: {
      message: 'This page can be indexed, but no sitemap lists it.',
      help: 'Add it to the sitemap, or mark it “noindex” if it should not be found.',
    },
  },
  docs: {
    why: 'A sitemap says which URLs you want indexed. An entry that is missing, redirects, is blocked or names another canonical contradicts that, and a page that is left out may be found late. Omissions are reported only when every sitemap could be read, and never for later pages of a list, search pages or URLs with a query.',
    basis: { kind: 'vendor documentation', detail: 'Google Search Central on building a sitemap.' },
    whenNot:
      'While a move is under way and the sitemap lists old URLs so that their redirects are seen. For a sitemap that is partial on purpose, set `omitted` to `false`.',
    invalid: [
      { text: { 'sitemap.xml': exampleSitemap(HOME, PRICING) } },
      { text: { 'sitemap.xml': exampleSitemap(HOME), 'pricing/index.html': PAGE } },
    ],
    valid: [{ text: { 'sitemap.xml': exampleSitemap(HOME, PRICING), 'pricing/index.html': PAGE } }],
  },
  check({ site, options, report }) {
    // Shutting Google out altogether is the finding of robots-txt or ai-crawler-access.
    const closed = shutsOut(site, 'Googlebot', publicUrls(site));
    const faults = listedPages(site).flatMap((entry) => {
      const fault = site.isInternal(entry.url) ? faultOf(site, entry.url, closed) : undefined;
      return fault ? { ...fault, target: shownUrl(entry.url), at: placeIn(entry.file, entry) } : [];
    });
    const groups = byCause(faults, ({ id, detail }) => (id === 'blocked' ? detail : id));
    for (const [first, ...more] of groups.flatMap((group) => (group[0].id === 'blocked' ? [group] : splitFew(group)))) {
      const { id, at, target, detail } = first;
      report(id, at, { url: target, detail }, { related: more.map((other) => other.at), data: { target } });
    }

    const [page, ...others] = options.omitted ? omittedPages(site) : [];
    if (page?.url)
      report('omitted', page.at, {}, { related: others.map(({ at }) => at), data: { target: shownUrl(page.url) } });
  },
});
