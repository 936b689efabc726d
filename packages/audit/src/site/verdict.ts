import type { Finding } from '@answerwright/core';
import { CRAWLERS } from '@answerwright/core/internal';
import type { PageAudit, PageCheck, Verdict } from '@answerwright/report';
import { mayFetch } from '../formats/robots.js';
import { forbidsIndexing, forbidsSnippets } from '../page/robots-directives.js';
import type { Digest } from './digest.js';
import type { Site } from './site.js';
import { shownUrl } from './urls.js';

type Outcome = [Verdict, string];

function status({ failure, status: code, kind, refresh }: Digest): Outcome {
  if (failure) return ['not-indexable', `It was not read: ${failure.reason}.`];
  if (kind === 'redirect') return ['not-indexable', `It redirects${refresh ? ` to ${shownUrl(refresh.url)}` : ''}.`];
  if (kind === 'error') return ['not-indexable', code && code >= 400 ? `It answers ${code}.` : 'It is an error page.'];
  return ['indexable', code ? `It answers ${code}.` : 'Its status is not known.'];
}

function robotsTxt({ url }: Digest, { robots, survey }: Site): Outcome {
  if (!url || !survey.robots) return ['indexable', 'The site’s robots.txt is not known.'];
  if (survey.robots.status >= 500)
    return ['conditional', `robots.txt answers ${survey.robots.status}, so crawlers pause.`];
  if (!robots.isAllowed(url, 'Googlebot')) return ['not-indexable', 'robots.txt blocks Googlebot.'];
  if (!robots.isAllowed(url, 'bingbot')) return ['conditional', 'robots.txt blocks bingbot.'];
  return ['indexable', 'robots.txt allows Googlebot and bingbot.'];
}

function noindex(page: Digest, site: Site): Outcome {
  if (site.isNoindex(page)) return ['not-indexable', 'It is marked noindex, or its date has passed.'];
  const some = page.robots.find((rule) => forbidsIndexing(rule, site.now));
  if (some) return ['conditional', `It is marked noindex for ${some.agent}.`];
  const until = page.robots.find(({ name }) => name === 'unavailable_after');
  return until
    ? ['conditional', `It is unavailable after ${until.value ?? ''}.`]
    : ['indexable', 'It is not marked noindex.'];
}

function canonical(page: Digest, site: Site, found: readonly Finding[]): Outcome {
  if (found.some(({ rule, severity }) => rule === 'canonical-invalid' && severity === 'error')) {
    return ['conditional', 'Its canonical is invalid, so search engines choose one.'];
  }
  if (!page.canonical) return ['indexable', 'It names no canonical.'];
  const target = shownUrl(page.canonical.url);
  if (!page.url) return ['indexable', `Its canonical is ${target}.`];
  return site.defersToAnother(page)
    ? ['conditional', `It names ${target} as its canonical.`]
    : ['indexable', 'It is its own canonical.'];
}

function snippet({ robots, unquotable }: Digest): Outcome {
  const rule = robots.find(forbidsSnippets);
  if (rule) return ['conditional', `It forbids snippets${rule.agent === '*' ? '' : ` for ${rule.agent}`}.`];
  return unquotable ? ['conditional', 'data-nosnippet covers its main content.'] : ['indexable', 'It may be quoted.'];
}

function content(found: readonly Finding[]): Outcome {
  const doubt = found.find(({ rule }) => ['soft-404', 'content-needs-js', 'html-size'].includes(rule));
  return doubt ? ['conditional', doubt.message] : ['indexable', 'No finding casts doubt on its content.'];
}

/** Makes the function that audits a site's pages. Pages with the same access share one `agents` object. */
export function createAuditor(site: Site): (page: Digest, found: readonly Finding[]) => PageAudit | undefined {
  const tables = new Map<string, PageAudit['agents']>();

  function agentsOf(page: Digest): PageAudit['agents'] {
    const rows = CRAWLERS.map((crawler) => {
      const token = crawler.token.toLowerCase();
      const fetch = !page.url || mayFetch(site.robots, crawler, page.url);
      const barred = page.robots.some(
        (rule) =>
          (rule.agent === '*' || rule.agent === token) && (forbidsSnippets(rule) || forbidsIndexing(rule, site.now)),
      );
      return { crawler, fetch, quote: fetch && page.kind === 'page' && !barred && !page.unquotable };
    });
    const key = rows.map(({ fetch, quote }) => Number(fetch) + Number(quote)).join('');
    const table =
      tables.get(key) ??
      Object.fromEntries(
        rows.map(({ crawler, ...access }) => [crawler.token, { purpose: crawler.purpose, ...access }]),
      );
    tables.set(key, table);
    return table;
  }

  return (page, found) => {
    if (!['page', 'redirect', 'error'].includes(page.kind)) return undefined;
    const outcomes: [PageCheck['name'], Outcome][] = [
      ['status', status(page)],
      ['robots-txt', robotsTxt(page, site)],
      ['noindex', noindex(page, site)],
      ['canonical', canonical(page, site, found)],
      ['snippet', snippet(page)],
      ['content', content(found)],
    ];
    const checks = outcomes.map(([name, [verdict, reason]]) => ({ name, verdict, reason }));
    const worst = (['not-indexable', 'conditional'] as const).find((grade) =>
      checks.some(({ verdict }) => verdict === grade),
    );
    const { url, title, description, card, rendered } = page;
    const hops = page.redirects ?? (url && page.kind === 'redirect' ? site.route(url).hops : []);
    return {
      url: url && shownUrl(url),
      status: page.status,
      verdict: worst ?? 'indexable',
      checks,
      redirects: hops.map((hop) => ({ url: shownUrl(hop.url), status: hop.status })),
      agents: agentsOf(page),
      title,
      description,
      card: { title: card.title, description: card.description, image: card.images[0]?.url },
      rendered,
    };
  };
}
