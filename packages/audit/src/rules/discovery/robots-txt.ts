import { excerpt, startOfFile } from '@answerwright/core/internal';
import { MAX_ROBOTS_BYTES, type RobotsLine } from '../../formats/robots-lines.js';
import { defineSiteRule } from '../../site/site-rule.js';
import type { SiteFile } from '../../site/survey-data.js';
import { isHttp, parseUrl, UNKNOWN_ORIGIN } from '../../site/urls.js';
import { placeIn } from './causes.js';
import { admittedTokens, publicUrls } from './robots-access.js';

const SITEMAP = 'Sitemap: https://tidewater.example/sitemap.xml\n';

/** Why a file yields no rules at all. */
function faultOf({ status, failure, text }: SiteFile): 'oversized' | 'unreadable' | 'missing' | 'refused' | undefined {
  if (failure?.kind === 'too-large') return 'oversized';
  if (failure || status >= 500 || status === 429) return 'unreadable';
  if (status === 404 || status === 410) return 'missing';
  return status >= 300 && !text ? 'refused' : undefined;
}

export const robotsTxt = defineSiteRule({
  id: 'robots-txt',
  description: 'Require a readable robots.txt that lets search in and names a sitemap',
  severity: { recommended: 'warning' },
  messages: {
    missing: {
      message: 'The site has no robots.txt.',
      help: 'Add one at the root, with a “Sitemap:” line and your rules for crawlers.',
    },
    unreadable: {
      message: 'robots.txt cannot be read: {{reason}}. A crawler that meets this stays away from the whole site.',
      help: 'Make it answer 200, or 404 if there are no rules.',
    },
    refused: {
      message: 'robots.txt answers {{status}}. A crawler that meets this takes everything as allowed.',
      help: 'Serve it to everyone with status 200.',
    },
    html: {
      message: 'robots.txt answers with an HTML page.',
      help: 'Serve a plain-text file there, ahead of any catch-all route.',
    },
    oversized: {
      message: 'robots.txt is larger than 500 KiB, and Google ignores the rest.',
      help: 'Replace lists of URLs with directories or wildcards.',
    },
    blocksAll: {
      message: '“{{text}}” blocks search crawlers from the whole site.',
      help: 'Remove the line, or narrow it to the paths that crawlers should leave alone.',
      severity: 'error',
    },
    ungrouped: {
      message: '“{{text}}” stands before any “User-agent” line, so no crawler obeys it.',
      help: 'Put “User-agent: *” above it.',
    },
    badPath: {
      message: '“{{text}}” matches no URL, because its path does not start with “/”.',
      help: 'Write the path from the root of the site, without a scheme or host.',
    },
    noSitemap: {
      message: 'robots.txt names no sitemap.',
      help: 'Add a line such as “Sitemap: {{url}}”, with the full URL.',
    },
    badSitemap: {
      message: '“{{text}}” does not give the full URL of the sitemap.',
      help: 'Write it with its scheme and host.',
    },
  },
  docs: {
    why: 'Crawlers read robots.txt before anything else. A `Disallow: /` left over from staging closes the site to search, and so does a server error on the file. A rule outside a group, or whose path lacks its leading slash, does nothing. Unknown lines, such as `Content-Signal`, are legal. A site under a base path does not own the file, and is not judged by it.',
    basis: { kind: 'specification', detail: 'RFC 9309, and Google’s open-source robots.txt parser.' },
    whenNot: 'On a preview that is closed to crawlers on purpose, or when the host adds robots.txt after the build.',
    invalid: [
      { text: { 'robots.txt': 'User-agent: *\nDisallow: /\n' } },
      { text: { 'robots.txt': `User-agent: *\nDisallow: admin/\n\n${SITEMAP}` } },
    ],
    valid: [{ text: { 'robots.txt': `User-agent: *\nContent-Signal: ai-train=no\nDisallow: /admin/\n\n${SITEMAP}` } }],
  },
  check({ site, report }) {
    const { robots: found, root, sitemaps } = site.survey;
    if (!found) return;
    const { lines } = site.robots;
    const top = startOfFile(found.file);
    const reportLines = (id: Parameters<typeof report>[0], [first, ...more]: readonly RobotsLine[]): void => {
      const related = more.map((line) => placeIn(found.file, line));
      if (first) report(id, placeIn(found.file, first), { text: excerpt(first.text) }, { related });
    };

    const fault = faultOf(found);
    const { status, failure } = found;
    // A folder of templates or fragments is not what gets published.
    const unfinished = site.pages.length > 0 && site.pages.every(({ kind }) => ['template', 'fragment'].includes(kind));
    if (fault === 'missing' && unfinished) return;
    if (fault) return report(fault, top, { status, reason: failure?.reason ?? `it answers ${status}` });
    const firstGroup = lines.findIndex(({ field }) => field === 'user-agent');
    if (firstGroup < 0 && /^\s*<(?:!doctype|html|head|body)\b/i.test(found.text)) return report('html', top);
    if (found.bytes > MAX_ROBOTS_BYTES) report('oversized', top);

    const closing = site.robots.decidingLine(root, 'Googlebot');
    if (closing?.field === 'disallow' && admittedTokens(site, publicUrls(site)).length === 0)
      return reportLines('blocksAll', [closing]);

    const grouped = firstGroup < 0 ? lines.length : firstGroup;
    const isRule = ({ field, value }: RobotsLine): boolean => ['allow', 'disallow'].includes(field) && value !== '';
    // An `Allow` outside a group asks for what holds anyway.
    const stray = lines.slice(0, grouped).filter((line) => isRule(line) && line.field === 'disallow');
    const unmatched = lines.slice(grouped).filter((line) => isRule(line) && !/^[/*]/.test(line.value));
    const relative = lines.filter(({ field, value }) => field === 'sitemap' && value && !isHttp(parseUrl(value)));
    reportLines('ungrouped', stray);
    reportLines('badPath', unmatched);
    reportLines('badSitemap', relative);
    const example = (sitemaps[0]?.url ?? `${root}sitemap.xml`).replace(UNKNOWN_ORIGIN, 'https://example.com');
    if (site.robots.sitemaps.length === 0 && found.bytes <= MAX_ROBOTS_BYTES)
      report('noSitemap', top, { url: example });
  },
});
