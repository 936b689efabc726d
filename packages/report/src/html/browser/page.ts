import { accessTable } from './crawlers.js';
import { type Child, disclosure, element } from './dom.js';
import { findingList } from './findings.js';
import { listing } from './listing.js';
import type { AuditView, ReportView } from './model.js';
import { badge, empty, heading, link, section, stateBadge, STATES, toneOfGrade } from './parts.js';
import type { Route } from './route.js';

const CHECKS: Record<string, string> = {
  status: 'Status',
  'robots-txt': 'robots.txt',
  noindex: 'Indexing',
  canonical: 'Canonical',
  snippet: 'Snippets',
  content: 'Content',
};
const OUTCOMES = { indexable: 'Passes', conditional: 'In doubt', 'not-indexable': 'Fails' };

const orMissing = (className: string, text: string | undefined, missing: string): HTMLElement =>
  element('p', { class: text ? className : 'missing', dir: 'auto' }, text || missing);

function previews({ url = '', title, description, card }: AuditView): HTMLElement {
  const host = /^https?:\/\/([^/]+)/.exec(url)?.[1];
  const trail = url
    .replace(/^https?:\/\//, '')
    .split('/')
    .filter(Boolean)
    .join(' › ');
  const search = element('div', 'card result', [
    element('p', 'muted small', trail),
    orMissing('result-title', title, 'No title'),
    orMissing('clamped muted', description, 'No description, so a search engine picks text from the page.'),
  ]);
  // The image is named and never loaded: opening a report tells no server about it.
  const image = card?.image
    ? [element('strong', '', 'Image, not loaded'), element('span', 'clamped', card.image)]
    : 'No image';
  const social = element('div', 'card social', [
    element('p', card?.image ? 'picture set' : 'picture', image),
    element('div', '', [
      host && element('p', 'muted small', host),
      orMissing('social-title clamped', card?.title || title, 'No title'),
      orMissing('clamped muted', card?.description || description, 'No description'),
    ]),
  ]);
  return element('div', 'columns', [
    element('figure', '', element('figcaption', '', 'In search results'), search),
    element('figure', '', element('figcaption', '', 'As a shared link'), social),
  ]);
}

function checksOf({ checks, redirects, agents }: AuditView): HTMLElement {
  const row = (name: string, text: string, outcome?: Child): HTMLElement =>
    element('li', 'check', element('strong', '', name), element('span', '', text), outcome);
  const rows = checks.map(({ name, verdict, reason }) =>
    row(CHECKS[name] ?? name, reason, badge(OUTCOMES[verdict], STATES[verdict][1])),
  );
  const hops = redirects.map(({ url, status }) => `${url} (${status})`).join(' → ');
  const quoting = agents.filter(({ quote }) => quote).length;
  return element('div', 'card', [
    element('ul', 'rows', rows, hops && row('Redirects', hops)),
    disclosure(`${quoting} of ${agents.length} crawlers may quote it`, () => accessTable(agents)),
  ]);
}

export function pageView({ pages, findings, root }: ReportView, route: Route): Child {
  const { page: name = '' } = route;
  const page = pages.find(({ file }) => file === name);
  const own = findings.filter(({ places }) => places.some(({ file }) => file === name));
  const back = element('p', 'back', link({ view: 'pages' }, 'All pages'));
  if (!page && own.length === 0) return [back, heading(name || 'Page'), empty('This report has nothing on that page.')];
  const audit = page?.audit;
  const lead = element('span', 'meta', [
    page && element('span', `grade ${toneOfGrade(page.grade)}`, `Score ${page.score}, grade ${page.grade}`),
    audit && stateBadge(audit.verdict),
    element('span', '', audit?.url ?? root + name),
  ]);
  const list = (): Child =>
    listing(route, {
      noun: 'finding',
      size: 25,
      filters: [],
      select: () => own,
      render: (items) => findingList(items, (file) => file === name, 'h3'),
    });
  return [
    back,
    heading(name, lead),
    audit && [
      section('Previews', 'A sketch from the page’s tags. Each service has its own layout.', previews(audit)),
      section('Checks', '', checksOf(audit)),
    ],
    section('Findings', '', own.length > 0 ? list() : empty('No findings.')),
  ];
}
