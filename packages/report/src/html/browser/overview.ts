import { type Child, disclosure, element } from './dom.js';
import type { Cause, ReportView } from './model.js';
import { pageTable } from './pages.js';
import { counted, empty, figure, gauge, link, section, stateBadge, type Tone, toneOfGrade } from './parts.js';
import type { Route } from './route.js';

const CAUSES_SHOWN = 5;
const PAGES_SHOWN = 5;

function tally(count: number, noun: string, tone: Tone, route: Route): HTMLElement {
  const content = [element('strong', count > 0 ? tone : 'quiet', figure(count)), ` ${noun}${count === 1 ? '' : 's'}`];
  return element('li', '', count > 0 ? link(route, content) : element('span', '', content));
}

function sentenceOf({ pages, facts, summary, unsearched }: ReportView): string {
  const audits = pages.flatMap(({ audit }) => audit ?? []);
  const barred = audits.filter(({ verdict }) => verdict === 'not-indexable').length;
  const doubtful = audits.filter(({ verdict }) => verdict === 'conditional').length;
  const statements = facts.flatMap((fact) => fact.statements).filter(({ standing }) => standing !== 'archived');
  const right = statements.filter(({ standing }) => standing === 'valid' || standing === 'reference').length;
  return [
    `${counted(summary.files, 'page')} checked.`,
    barred > 0 && `${figure(barred)} cannot be indexed.`,
    doubtful > 0 && `Indexing is in doubt for ${figure(doubtful)}.`,
    audits.length > 0 && barred + doubtful === 0 && 'Nothing blocks indexing.',
    // Of a page that was not searched, only the faults are known.
    statements.length > 0 &&
      unsearched === 0 &&
      `Facts are right in ${figure(right)} of ${counted(statements.length, 'place')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function summaryOf(report: ReportView): HTMLElement {
  const { summary, grade, name } = report;
  const score = element('p', '', element('strong', '', String(summary.score)), element('span', '', ' of 100'));
  const tallies = element('ul', 'tallies', [
    tally(summary.errors, 'error', 'bad', { view: 'findings', severity: 'error' }),
    tally(summary.warnings, 'warning', 'warn', { view: 'findings', severity: 'warning' }),
    tally(summary.infos, 'info', 'note', { view: 'findings', severity: 'info' }),
  ]);
  const title = element('div', 'title', [
    element('h1', { tabindex: '-1' }, name),
    element('span', `grade ${toneOfGrade(grade)}`, `Grade ${grade}`),
  ]);
  return element('div', 'card summary', [
    gauge(`ring ${toneOfGrade(grade)}`, summary.score / 100, score),
    element('div', '', title, element('p', 'muted', sentenceOf(report)), tallies),
  ]);
}

/** What a reader must know before trusting the counts. */
export function remarksOf({ baseline, changed, notices }: ReportView): Child {
  const remark = (label: string, text: string): HTMLElement =>
    element('li', '', element('strong', '', label), ` ${text}`);
  const remarks = [
    baseline &&
      remark(
        'Baseline.',
        `Only new findings are listed: ${figure(baseline.known)} known, ${figure(baseline.fixed)} fixed. The score covers all findings, and was ${baseline.score}.`,
      ),
    changed &&
      remark(
        'Changes only.',
        `${counted(changed.files, 'file')} changed since ${changed.base.replace(/^([\da-f]{8})[\da-f]{32,}$/, '$1')}; ${counted(changed.hidden, 'other finding')} left out.`,
      ),
    ...notices.slice(0, 3).map((notice) => remark('Notice.', notice)),
    notices.length > 3 &&
      element(
        'li',
        '',
        disclosure(counted(notices.length - 3, 'more notice'), () =>
          notices.slice(3).map((notice) => element('p', '', notice)),
        ),
      ),
  ];
  return remarks.some(Boolean) && element('ul', 'remarks', remarks);
}

function causeItem(cause: Cause, total: number): HTMLElement {
  const { rule, severity, description, message, help, findings, files, cost } = cause;
  const general = findings > 1 && description;
  const points = cost < 0.05 ? '<0.1' : cost.toFixed(1);
  return element('li', 'cause', [
    element('div', '', [
      element('h3', '', link({ view: 'findings', rule, severity }, general || message)),
      element('p', 'muted', general ? `For example: ${message}` : help),
      element('p', 'meta', [
        stateBadge(severity),
        element('code', '', rule),
        element('span', '', `${counted(findings, 'finding')} in ${counted(files, 'file')}`),
      ]),
    ]),
    element('div', 'cost', [
      cost > 0 ? element('p', '', element('strong', '', points), ' points') : element('p', '', 'Not scored'),
      cost > 0 && gauge('bar', cost / total),
    ]),
  ]);
}

function causesOf({ causes, baseline, changed }: ReportView): Child {
  if (causes.length === 0)
    return section('Fix first', '', empty(baseline || changed ? 'No new findings.' : 'Nothing to fix.'));
  const total = causes.reduce((sum, { cost }) => sum + cost, 0);
  const list = (some: Cause[]): HTMLElement =>
    element(
      'ol',
      'rows',
      some.map((cause) => causeItem(cause, total)),
    );
  // An error fails the check however little it costs, so it is never folded away.
  const first = causes.filter(({ severity }, rank) => rank < CAUSES_SHOWN || severity === 'error');
  const rest = causes.filter((cause) => !first.includes(cause));
  const more = rest.length > 0 && disclosure(counted(rest.length, 'smaller cause'), () => list(rest));
  return section(
    'Fix first',
    'Causes, by the points that they take from the score.',
    element('div', 'card', list(first), more),
  );
}

export function overview(report: ReportView): Child {
  const lowest = report.pages.filter(({ score }) => score < 100).sort((a, b) => a.score - b.score);
  return [
    summaryOf(report),
    remarksOf(report),
    causesOf(report),
    lowest.length > 0 &&
      section('Lowest scores', link({ view: 'pages' }, 'See all pages'), pageTable(lowest.slice(0, PAGES_SHOWN))),
  ];
}
