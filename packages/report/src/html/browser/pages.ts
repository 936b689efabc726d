import { type Child, element } from './dom.js';
import { type Filter, listing, optionsOf } from './listing.js';
import type { PageView, ReportView } from './model.js';
import { figure, heading, link, stateBadge, STATES, table, toneOfGrade } from './parts.js';
import { matcherOf, type Route } from './route.js';

export function pageTable(pages: PageView[]): HTMLElement {
  const rows = pages.map(({ file, audit, findings, score, grade }) => [
    [element('p', '', link({ view: 'page', page: file }, file)), audit?.title && element('p', 'subtitle', audit.title)],
    audit ? stateBadge(audit.verdict) : element('span', 'muted small', 'No verdict'),
    figure(findings),
    [`${score} `, element('span', `grade ${toneOfGrade(grade)}`, grade)],
  ]);
  return table([['Page'], ['Verdict', 'fit'], ['Findings', 'number wide-only'], ['Score', 'number']], rows);
}

export function pagesView({ pages }: ReportView, route: Route): Child {
  const limited = new Set(
    [...new Set(pages.map(({ audit }) => audit?.agents))].flatMap(
      (agents) => agents?.filter(({ quote }) => !quote).map(({ token }) => token) ?? [],
    ),
  );
  const verdicts = ['indexable', 'conditional', 'not-indexable'] as const;
  const filters: Filter[] = [
    { key: 'q', label: 'Search', placeholder: 'Path or title' },
    { key: 'verdict', label: 'Verdict', options: optionsOf('All', verdicts, (key) => STATES[key][0]) },
    { key: 'agent', label: 'Not quotable by', options: optionsOf('No filter', limited, String) },
    { key: 'sort', label: 'Order', options: optionsOf('Lowest score', ['path'], () => 'Path') },
  ];
  function select({ q, verdict, agent, sort }: Route): PageView[] {
    const matches = matcherOf(q);
    const found = pages.filter(
      ({ file, audit }) =>
        (!verdict || audit?.verdict === verdict) &&
        (!agent || audit?.agents.some(({ token, quote }) => token === agent && !quote)) &&
        matches(() => `${file} ${audit?.title ?? ''}`),
    );
    return sort === 'path' ? found : found.sort((a, b) => a.score - b.score);
  }
  return [
    heading(
      'Pages',
      'A whole HTML page has a verdict: whether a search engine may index it. Conditional means that something is in doubt.',
    ),
    listing(route, {
      noun: 'page',
      size: 50,
      filters: filters.filter(({ key }) => key !== 'agent' || limited.size > 0 || route.agent),
      select,
      render: pageTable,
    }),
  ];
}
