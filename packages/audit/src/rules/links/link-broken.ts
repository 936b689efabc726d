import { excerpt } from '@answerwright/core/internal';
import { Causes, judgeReferences } from '../../site/causes.js';
import type { Site } from '../../site/site.js';
import { defineSiteRule } from '../../site/site-rule.js';
import { parseUrl, shownUrl, UNKNOWN_ORIGIN } from '../../site/urls.js';
import { html } from './examples.js';

/** What servers tell robots while people get the page. LinkedIn uses 999. */
const UNVERIFIED = new Set([401, 403, 407, 429, 503, 999]);

function judge(site: Site, url: string): { id: 'broken' | 'unverified'; problem: string; status: number } | undefined {
  const resource = site.resource(url);
  if (!resource) return undefined;
  const { status, failure, redirects } = resource;
  // Loops and pages that fail have rules of their own.
  if (failure ? !['network', 'timeout'].includes(failure.kind) : status < 400) return undefined;
  if (status >= 500 && site.pageAt(url)) return undefined;
  const absent = status === 404 && !resource.file && site.survey.kind !== 'live' && site.isInternal(resource.url);
  const end = failure ? `gives no answer: ${failure.reason}` : absent ? 'is not in the build' : `answers ${status}`;
  return {
    id: UNVERIFIED.has(status) || failure?.kind === 'timeout' ? 'unverified' : 'broken',
    problem: redirects?.length ? `redirects to ${shownUrl(resource.url)}, which ${end}` : end,
    status,
  };
}

/** Next.js asks for one image at many widths. The file that it resizes is the cause. */
function withoutResizer(url: string): string {
  const inner = /\/_next\/image\/?\?/.test(url) ? parseUrl(url)?.searchParams.get('url') : undefined;
  return (inner ? parseUrl(inner, url)?.href : undefined) ?? url;
}

/** A folder with no known address may be one part of a site, whose other parts its links climb to. */
function climbsOut(written: string, from = ''): boolean {
  if (!from.startsWith(`${UNKNOWN_ORIGIN}/`) || !written.includes('../') || /^(?:\/|https?:)/i.test(written))
    return false;
  const marked = `${UNKNOWN_ORIGIN}/%00/`;
  return !parseUrl(written, marked + from.slice(UNKNOWN_ORIGIN.length + 1))?.href.startsWith(marked);
}

export const linkBroken = defineSiteRule({
  id: 'link-broken',
  description: 'Disallow links to pages and assets that are not there',
  severity: { recommended: 'error' },
  repeats: true,
  messages: {
    broken: { message: '{{target}} {{problem}}.', help: 'Correct the URL, restore what it named, or add a redirect.' },
    outside: {
      message: '“{{written}}” is unverified: it leads out of the folder.',
      help: 'Check the folder that holds the whole site, or give this one’s address with --site.',
      severity: 'info',
    },
    unverified: {
      message: '{{target}} is unverified: it {{problem}}.',
      help: 'Open it in a browser; many servers turn robots away.',
      severity: 'info',
    },
  },
  docs: {
    why: 'It checks links, refreshes, images, scripts, styles and media. One target is one finding, with every other place as `related` and its URL as `data.target`. Links to other sites are only checked with `--external`. An answer of 401, 403, 407, 429, 503 or 999, or a timeout, is reported as unverified. So is a link that climbs out of a folder whose address is unknown.',
    basis: { kind: 'vendor documentation', detail: 'Google Search Central on HTTP status codes.' },
    whenNot: 'When a server adds pages that the build lacks; list those in `_redirects`, or check the live site.',
    invalid: [{ text: { 'index.html': html('<a href="/pricing/">Pricing</a>') } }],
    valid: [
      {
        text: { 'index.html': html('<a href="/pricing/">Pricing</a>'), 'pricing/index.html': html('<h1>Pricing</h1>') },
      },
    ],
  },
  check({ site, report }) {
    const causes = new Causes<{
      id: 'broken' | 'unverified' | 'outside';
      status: number;
      target: string;
      written: string;
    }>();
    for (const { page, reference, target, judgement } of judgeReferences(site, (url) => judge(site, url))) {
      const cause = withoutResizer(target);
      const id = climbsOut(reference.written, page.url) ? 'outside' : judgement.id;
      const written = excerpt(reference.written);
      causes.add(`${id} ${cause}`, reference.at(), { ...judgement, id, written, target: shownUrl(cause) });
    }
    for (const { detail, at, related } of causes) {
      report(detail.id, at, detail, { related, data: { target: detail.target, status: detail.status } });
    }
  },
});
