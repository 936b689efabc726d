import { crawlersView } from './crawlers.js';
import { type Child, element, nodesOf } from './dom.js';
import { factsView, factView } from './facts.js';
import { findingsView } from './findings.js';
import type { ReportView } from './model.js';
import { overview } from './overview.js';
import { type Packed, unpack } from './packing.js';
import { pageView } from './page.js';
import { pagesView } from './pages.js';
import { figure } from './parts.js';
import { currentRoute, hrefOf, type Route } from './route.js';

const report = unpack(JSON.parse(document.querySelector('#data')?.textContent ?? '') as Packed) as ReportView;

const VIEWS = new Map<string | undefined, { tab: string; draw(report: ReportView, route: Route): Child }>([
  ['findings', { tab: 'findings', draw: findingsView }],
  ['pages', { tab: 'pages', draw: pagesView }],
  ['page', { tab: 'pages', draw: pageView }],
  ['crawlers', { tab: 'crawlers', draw: crawlersView }],
  ['facts', { tab: 'facts', draw: factsView }],
  ['fact', { tab: 'facts', draw: factView }],
]);

const TABS = [
  { view: 'overview', label: 'Overview' },
  { view: 'findings', label: 'Findings', count: report.findings.length },
  { view: 'pages', label: 'Pages', count: report.pages.length },
  { view: 'crawlers', label: 'Crawlers', absent: !report.pages.some(({ audit }) => audit) },
  { view: 'facts', label: 'Facts', count: report.facts.length, absent: report.facts.length === 0 },
].filter(({ absent }) => !absent);

const navigation = element('nav', { class: 'tabs', 'aria-label': 'Report' });

function draw(): void {
  const route = currentRoute();
  const shown = VIEWS.get(route.view) ?? { tab: 'overview', draw: overview };
  navigation.replaceChildren(
    ...TABS.map(({ view, label, count }) =>
      element('a', { href: hrefOf({ view }), 'aria-current': view === shown.tab ? 'page' : undefined }, [
        label,
        count !== undefined && element('span', 'count wide-only', ` ${figure(count)}`),
      ]),
    ),
  );
  document.querySelector('main')?.replaceChildren(...nodesOf(shown.draw(report, route)));
}

document.querySelector('header > div')?.append(navigation);
draw();
addEventListener('hashchange', () => {
  draw();
  // The link that had the focus is gone, and a screen reader should hear where it led.
  document.querySelector('h1')?.focus({ preventScroll: true });
  scrollTo(0, 0);
});
