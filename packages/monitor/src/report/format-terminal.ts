import { counted, excerpt } from '@answerwright/core/internal';
import { printable } from '@answerwright/report/internal';
import type { Change, Days, Gap, Incident, MonitorReport, NamedSeries, PolicyResult, Rate, Rates } from './model.js';
import { round } from './rates.js';

const LABELS: Record<keyof Rates, string> = {
  accuracy: 'Accuracy',
  drift: 'Drift',
  mismatch: 'Mismatch rate',
  mention: 'Mention rate',
  citation: 'Citation rate',
  shareOfVoice: 'Share of voice',
  success: 'Probe success',
};
const SHOWN = { incidents: 20, sources: 3, gaps: 5, marks: 10 };

const day = (moment: string): string => moment.slice(0, 10);

/** Only all is 100, and only none is 0. */
const points = (share: number): number =>
  share > 0 && share < 1 ? Math.min(99.9, Math.max(0.1, round(share * 100, 1))) : share * 100;

function rateText({ value, low, high }: Rate): string {
  return value === null
    ? 'no data'
    : `${points(value)}% (${Math.floor((low ?? 0) * 100)}–${Math.ceil((high ?? 1) * 100)})`;
}

function changeText(change: Change | null, period: string): string {
  if (!change) return '';
  const size = `${points(Math.abs(change.difference))} points`;
  const since = `since ${period === 'day' ? '' : `the ${period} of `}${change.from}`;
  if (change.difference === 0) return `unchanged ${since}`;
  const moved = `${change.difference > 0 ? 'up' : 'down'} ${size} ${since}`;
  return change.direction === 'noise' ? `${moved}, within the noise` : moved;
}

const daysText = ({ count, median, max }: Days, noun: string): string =>
  median === null ? 'no data' : `median ${counted(median, 'day')}, at most ${max}, of ${counted(count, noun)}`;

function table(rows: readonly string[][]): string[] {
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0))) ?? [];
  return rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  '));
}

function breakdown(title: string, series: readonly NamedSeries[]): string[] {
  const columns = ['accuracy', 'mention', 'citation', 'success'] as const;
  return table([
    [title, 'Answers', ...columns.map((name) => LABELS[name])],
    ...series.map(({ name, answers, rates }) => [
      excerpt(name, 30),
      String(answers),
      ...columns.map((column) => rateText(rates[column])),
    ]),
  ]);
}

function shown<Item>(items: readonly Item[], most: number, lines: (item: Item) => string[]): string[] {
  const rest = items.length > most ? [`and ${items.length - most} more, in --format json or html`] : [];
  return [...items.slice(0, most).flatMap(lines), ...rest].map((line) => `  ${line}`);
}

function incidentLines(incident: Incident): string[] {
  const { status, verdict, fact, claimed, expected, owner, closedAt, reopened, examples } = incident;
  const head = `${status.padEnd(6)}  ${verdict}  ${fact}: “${excerpt(claimed)}”; the record says ${expected}`;
  const seen = `${counted(incident.answers, 'answer')} of ${incident.assistants.join(', ')}, ${day(incident.firstSeen)} to ${day(incident.lastSeen)}`;
  const history = `${seen}${reopened > 0 ? `; reopened ${counted(reopened, 'time')}` : ''}`;
  if (closedAt) return [head, `  ${history}; closed on ${day(closedAt)}`];
  const sources = incident.sources.slice(0, SHOWN.sources).map(({ file, line, url, sentence, citations }) => {
    const cited = citations > 0 ? `, cited by ${citations}` : '';
    return sentence === null
      ? `Not read${cited}: ${url}`
      : `Likely source${cited}: ${file}:${line} “${excerpt(sentence, 100)}”`;
  });
  const details = [
    `${history}${owner ? `; owner ${owner}` : ''}`,
    ...examples.slice(0, 1).map(({ assistant, sentence }) => `${assistant}: “${excerpt(sentence, 120)}”`),
    ...sources,
  ];
  return [head, ...details.map((line) => `  ${line}`)];
}

function gapLines({ prompt, missed, competitors, passage }: Gap, searched: boolean): string[] {
  const best = passage ? `Best passage: ${passage.file}:${passage.line}` : 'No passage of the site answers it.';
  return [
    `“${excerpt(prompt, 100)}”`,
    `  Left out of ${missed.count} of ${counted(missed.total, 'answer')}, for ${competitors.map(({ name }) => name).join(', ')}`,
    ...(searched ? [`  ${best}`] : []),
  ];
}

/** One sentence on how a threshold fared. */
export function describePolicy({ name, threshold, actual, passed }: PolicyResult): string {
  const setting = `monitor.policy.${name} (${round(threshold * 100, 4)}%)`;
  if (actual === null) return `No data to hold against ${setting}.`;
  const rate = name === 'maxMismatchRate' ? 'mismatch' : 'success';
  return `The ${rate} rate of ${round(actual * 100, 2)}% ${passed ? 'meets' : 'misses'} ${setting}.`;
}

/** A report for a terminal. No control character of an answer, a prompt or a page gets through. */
export function formatTerminal(report: MonitorReport): string {
  const sections = report.from === null ? [['No answers in this time.']] : sectionsOf(report);
  const blocks = [...sections, report.policy.map(describePolicy)].filter(({ length }) => length > 0);
  return `${blocks.map((lines) => lines.map((line) => printable(line).trimEnd()).join('\n')).join('\n\n')}\n`;
}

function sectionsOf(report: MonitorReport): string[][] {
  const { claims, rates, changes, incidents, gaps, marks, pages, failures } = report;
  const titled = (title: string, lines: string[]): string[] => (lines.length > 0 ? [title, ...lines] : []);
  const open = incidents.filter(({ status }) => status === 'open').length;
  const voices = report.voices.map(({ name, share }) => [`  ${name}`, rateText(share)]);
  return [
    [
      `${report.brand}: ${counted(report.answers, 'answer')}${failures > 0 ? ` and ${counted(failures, 'failed probe')}` : ''}, ${day(report.from ?? '')} to ${day(report.to ?? '')}`,
      `Claims: ${claims.valid} valid, ${claims.stale} stale, ${claims.mismatch} mismatched, ${claims.unknown} unknown. Ranges are 95% intervals.`,
    ],
    table(
      (Object.keys(LABELS) as (keyof Rates)[]).map((name) => [
        LABELS[name],
        rateText(rates[name]),
        rates[name].total > 0 ? `${rates[name].count} of ${rates[name].total}` : '',
        changeText(changes[name], report.period),
      ]),
    ),
    table([
      ['Age of stale facts', daysText(report.factAge, 'claim')],
      ['Time to correct', daysText(report.timeToCorrect, 'correction')],
    ]),
    breakdown('Cluster', report.clusters),
    breakdown('Assistant', report.assistants),
    titled('Share of voice', rates.shareOfVoice.total > 0 ? table(voices) : []),
    titled(
      'Facts that changed',
      shown(marks.toReversed(), SHOWN.marks, (mark) => [`${mark.day}  ${mark.fact}: ${mark.from} → ${mark.to}`]),
    ),
    [`Incidents: ${open} open, ${incidents.length - open} closed`, ...shown(incidents, SHOWN.incidents, incidentLines)],
    titled(
      'Gaps (the briefs are in --format json and html)',
      shown(gaps, SHOWN.gaps, (gap) => gapLines(gap, pages > 0)),
    ),
    pages === 0 && open + gaps.length > 0 ? ['Give the paths of your pages to find sources and passages in them.'] : [],
  ];
}
