import { startOfFile } from '@answerwright/core/internal';
import type { SitemapProblem } from '../../formats/sitemap.js';
import type { Site } from '../../site/site.js';
import { defineSiteRule } from '../../site/site-rule.js';
import { isLoopback, shownUrl, UNKNOWN_ORIGIN } from '../../site/urls.js';
import { byCause, isRefusal, placeIn } from './causes.js';
import { exampleSitemap, listedPages, namedSitemaps } from './sitemap-files.js';

/** What a generator gets wrong in one entry or file, it gets wrong in all. */
const REPEATED = new Set<SitemapProblem['code']>([
  'noUrl',
  'badUrl',
  'longUrl',
  'badDate',
  'namespace',
  'leadingSpace',
]);

/** Entries for another scheme, host or port. A preview, or a folder with no address, has nothing to compare with. */
function foreignEntries(site: Site): ReturnType<typeof listedPages> {
  const root = new URL(site.survey.root);
  if (root.origin === UNKNOWN_ORIGIN || isLoopback(root)) return [];
  // A feed may link anywhere.
  const feeds = new Set(site.survey.sitemaps.filter(({ sitemap }) => sitemap?.kind === 'feed').map(({ file }) => file));
  const origins = [root.href, ...site.survey.aliases].map((url) => new URL('/', url).href);
  return listedPages(site).filter(({ file, url }) => !feeds.has(file) && !origins.some((own) => url.startsWith(own)));
}

export const sitemapInvalid = defineSiteRule({
  id: 'sitemap-invalid',
  description: 'Disallow sitemaps that search engines cannot read',
  severity: { recommended: 'error' },
  messages: {
    missing: {
      message: 'The sitemap {{url}} does not exist.',
      help: 'Generate it, or correct the URL.',
    },
    unreadable: {
      message: 'The sitemap {{url}} cannot be read: {{reason}}.',
      help: 'Make it answer 200 with the whole file.',
    },
    unverified: {
      message: 'The sitemap {{url}} is unverified: it answers {{status}}.',
      help: 'Check that search crawlers are let through.',
      severity: 'info',
    },
    xml: {
      message: 'The sitemap is not well-formed XML: {{text}}.',
      help: 'Mend it here; a reader stops at the first such fault.',
    },
    leadingSpace: {
      message: 'White space stands before the XML declaration, which strict readers refuse.',
      help: 'Start the file with “<?xml”.',
      severity: 'warning',
    },
    html: {
      message: 'This is an HTML page, not a sitemap.',
      help: 'Serve the XML file at this URL, or name the URL where it is.',
    },
    format: {
      message: '“{{text}}” does not start a sitemap, a feed or a list of URLs.',
      help: 'Make “urlset” or “sitemapindex” the root element, with nothing printed before it.',
    },
    namespace: {
      message: '“{{text}}” lacks the namespace of sitemaps.',
      help: 'Give it xmlns="http://www.sitemaps.org/schemas/sitemap/0.9".',
      severity: 'warning',
    },
    empty: {
      message: 'The sitemap lists nothing.',
      help: 'List the pages, or remove the file.',
      severity: 'warning',
    },
    tooMany: {
      message: 'From “{{text}}” on, the sitemap is past its limit of 50,000 URLs.',
      help: 'Split it, and list the parts in a sitemap index.',
    },
    tooLarge: {
      message: 'The sitemap is past its limit of 50 MiB, uncompressed.',
      help: 'Split it, and list the parts in a sitemap index.',
    },
    noUrl: {
      message: 'The entry “{{text}}” has no URL.',
      help: 'Give it a “loc” with the full URL, or remove it.',
    },
    badUrl: {
      message: '“{{text}}” is not a full URL.',
      help: 'Write it with its scheme and host. A generator needs the site’s address for that.',
    },
    longUrl: {
      message: '“{{text}}” is 2,048 characters or longer.',
      help: 'Shorten the URL, or leave it out.',
    },
    badDate: {
      message: '“{{text}}” is not a valid date for “lastmod”.',
      help: 'Write it as 2026-03-01, or with a time and its zone as 2026-03-01T09:30:00Z.',
    },
    loopback: {
      message: 'The sitemap lists {{url}}, which is on the machine that built it.',
      help: 'Build with the site’s public address.',
    },
    foreign: {
      message: 'The sitemap of {{origin}} lists {{url}}, which has another scheme or host.',
      help: 'List the site’s own URLs. Those of another host count only when you have verified that host too.',
      severity: 'warning',
    },
  },
  docs: {
    why: 'A search engine drops a sitemap that is not well-formed, and an entry whose URL is relative or on another host. The rule reads the sitemaps that robots.txt or an index names, or else the one at the usual place. Lists of URLs in plain text, RSS and Atom are sitemaps too. Having none is not reported here.',
    basis: { kind: 'specification', detail: 'The sitemaps.org protocol, and the W3C note on dates and times.' },
    whenNot: 'When the server makes the sitemap on request, so that a built folder lacks it.',
    invalid: [
      { text: { 'sitemap.xml': exampleSitemap('<loc>https://tidewater.example/?port=dover&day=1</loc>') } },
      { text: { 'sitemap.xml': exampleSitemap('<loc>https://tidewater.example/</loc><lastmod>03/01/2026</lastmod>') } },
    ],
    valid: [
      { text: { 'sitemap.xml': exampleSitemap('<loc>https://tidewater.example/</loc><lastmod>2026-03-01</lastmod>') } },
    ],
  },
  check({ site, report }) {
    const { sitemaps, root } = site.survey;
    const named = namedSitemaps(site);
    for (const { file, url, status, failure, sitemap } of sitemaps) {
      // Being kept out ourselves says nothing about the file. One past our limit has a finding of its own.
      if ((sitemap && !failure) || failure?.kind === 'blocked' || failure?.kind === 'too-large') continue;
      const id = isRefusal(status) ? 'unverified' : status === 404 || status === 410 ? 'missing' : 'unreadable';
      const target = shownUrl(url);
      const values = { url: target, status, reason: failure?.reason ?? `it answers ${status}` };
      report(id, named.get(url) ?? startOfFile(file), values, { data: { target } });
    }

    const problems = sitemaps.flatMap(({ file, sitemap }) =>
      (sitemap?.problems ?? []).map((problem) => ({ ...problem, at: placeIn(file, problem) })),
    );
    for (const [first, ...more] of byCause(problems, (each) => (REPEATED.has(each.code) ? each.code : each))) {
      const data = first.code === 'badUrl' ? { target: first.text } : undefined;
      report(first.code, first.at, first, { related: more.map(({ at }) => at), data });
    }

    for (const [first, ...more] of byCause(foreignEntries(site), ({ url }) => new URL(url).origin)) {
      const { file, url } = first;
      const details = { related: more.map((entry) => placeIn(entry.file, entry)), data: { target: url } };
      const id = isLoopback(new URL(url)) ? 'loopback' : 'foreign';
      report(id, placeIn(file, first), { url, origin: new URL(root).origin }, details);
    }
  },
});
