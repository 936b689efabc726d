import type { Child } from './dom.js';
import type { Access, ReportView } from './model.js';
import { badge, counted, figure, heading, link, section, table } from './parts.js';

const PURPOSES: [Access['purpose'], title: string, lead: string][] = [
  ['search', 'Search', 'These build the indexes that search results and answers draw on.'],
  ['user', 'On request', 'These fetch a page when someone asks an assistant about it.'],
  ['training', 'Training', 'These collect text for models. Whether to allow them is your choice.'],
];

/** What each crawler may do with one page. */
export function accessTable(agents: Access[]): HTMLElement {
  const answer = (allowed: boolean): HTMLElement => (allowed ? badge('Yes', 'good') : badge('No', 'quiet'));
  const rows = agents.map(({ token, purpose, fetch, quote }) => [
    token,
    PURPOSES.find(([key]) => key === purpose)?.[1],
    answer(fetch),
    answer(quote),
  ]);
  return table([['Crawler'], ['Purpose', 'wide-only'], ['May fetch', 'access'], ['May quote', 'access']], rows);
}

export function crawlersView({ pages }: ReportView): Child {
  const totals = new Map<string, { purpose: Access['purpose']; pages: number; fetch: number; quote: number }>();
  for (const { token, purpose, fetch, quote } of pages.flatMap(({ audit }) => audit?.agents ?? [])) {
    const total = totals.get(token) ?? { purpose, pages: 0, fetch: 0, quote: 0 };
    total.pages++;
    total.fetch += Number(fetch);
    total.quote += Number(quote);
    totals.set(token, total);
  }
  const sections = PURPOSES.map(([purpose, title, lead]) => {
    const share = (count: number, all: number): HTMLElement => {
      if (count === all) return badge('All pages', 'good');
      const tone = purpose === 'training' ? 'quiet' : count === 0 ? 'bad' : 'warn';
      return badge(count === 0 ? 'No page' : `${figure(count)} of ${figure(all)}`, tone);
    };
    const rows = [...totals]
      .filter(([, total]) => total.purpose === purpose)
      .map(([token, { pages: all, fetch, quote }]) => [
        token,
        share(fetch, all),
        quote < all ? link({ view: 'pages', agent: token }, share(quote, all)) : share(quote, all),
      ]);
    return (
      rows.length > 0 &&
      section(title, lead, table([['Crawler'], ['May fetch', 'access'], ['May quote', 'access']], rows))
    );
  });
  const audited = counted(pages.filter(({ audit }) => audit).length, 'HTML page');
  return [
    heading(
      'Crawlers',
      `What robots.txt and robots directives allow on ${audited}. A firewall may still refuse a crawler.`,
    ),
    sections,
  ];
}
