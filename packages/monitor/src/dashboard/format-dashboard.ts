import { htmlPage } from '@answerwright/report/internal';
import type { MonitorReport } from '../report/model.js';
import { DASHBOARD_CSS } from './dashboard-css.js';
import { gaps } from './gaps.js';
import { incidents } from './incidents.js';
import { type Markup, markup } from './markup.js';
import { figures, summary, voices } from './overview.js';
import { trends } from './trends.js';
import { dayOf, figure } from './wording.js';

const START = markup`<section><p class="card empty">There is nothing to judge. Collect answers with <code>answerwright monitor run</code>, or load your own with its <code>--import</code>.</p></section>`;

function navigationOf(report: MonitorReport): Markup {
  const count = ({ length }: readonly unknown[]): Markup => markup`<span class="count">${figure(length)}</span>`;
  return markup`<nav class="tabs" aria-label="Sections">
    <a href="#figures">Figures</a><a href="#trends">Trends</a>
    <a href="#incidents">Incidents ${count(report.incidents)}</a><a href="#gaps">Gaps ${count(report.gaps)}</a>
  </nav>`;
}

/** A monitor's report as one HTML file that has no script and makes no request. The same report gives the same bytes. */
export function formatDashboard(report: MonitorReport): string {
  const main =
    report.answers === 0
      ? [summary(report), START]
      : [navigationOf, summary, figures, trends, incidents, voices, gaps].map((part) => part(report));
  return htmlPage({
    title: `${report.brand}: Answerwright monitor`,
    main: markup`${main}`.html,
    footer: `As of ${dayOf(report.now)}; days are in UTC. Each answer is judged against the record of its own day. The figures describe these prompts, not all that people ask.`,
    css: DASHBOARD_CSS,
  });
}
