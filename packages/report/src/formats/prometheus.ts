import { compareText } from '@answerwright/core/internal';
import type { Report } from '../report.js';
import type { FormatOptions } from './format-report.js';

type Labels = Record<string, string>;
type Sample = [labels: Labels, value: number];

/** Each page would be a time series of its own, so only the worst are listed. */
const MOST_PAGES = 100;

function labelText(labels: Labels): string {
  const pairs = Object.entries(labels).map(
    ([name, value]) =>
      `${name}="${value
        .replace(/[\\"]/g, '\\$&')
        .replace(/\r\n?|\n/g, '\\n')
        .replace(/[\p{Cc}\p{Cs}]/gu, '\uFFFD')}"`,
  );
  return pairs.length > 0 ? `{${pairs.join(',')}}` : '';
}

/** Gauges in the Prometheus text format, with no timestamps, as the textfile collector and the Pushgateway want. */
export function formatPrometheus(report: Report, { folder, missed = [] }: FormatOptions): string {
  const { summary, findings, pages, baseline } = report;
  function gauge(name: string, help: string, samples: Sample[], join = (a: number, b: number) => a + b): string[] {
    // A series that is listed twice fails the whole scrape.
    const series = new Map<string, number>();
    for (const [labels, value] of samples) {
      const key = labelText({ ...(folder ? { folder } : {}), ...labels });
      const earlier = series.get(key);
      series.set(key, earlier === undefined ? value : join(earlier, value));
    }
    if (series.size === 0) return [];
    const metric = `answerwright_${name}`;
    const lines = [...series].map(([labels, value]) => `${metric}${labels} ${value}`);
    return [`# HELP ${metric} ${help}`, `# TYPE ${metric} gauge`, ...lines.sort()];
  }
  const worst = pages
    .filter(({ score }) => score < 100)
    .sort((a, b) => a.score - b.score || compareText(a.file, b.file))
    .slice(0, MOST_PAGES);
  const verdicts = pages.some(({ verdict }) => verdict) ? ['indexable', 'conditional', 'not-indexable'] : [];
  const lines = [
    gauge('score', 'The score of the site, from 0 to 100.', [[{}, summary.score]]),
    gauge('files', 'Files checked.', [[{}, summary.files]]),
    gauge('findings', 'Findings by severity.', [
      [{ severity: 'error' }, summary.errors],
      [{ severity: 'warning' }, summary.warnings],
      [{ severity: 'info' }, summary.infos],
    ]),
    gauge(
      'rule_findings',
      'Findings by rule.',
      findings.map(({ rule, severity }) => [{ rule, severity }, 1]),
    ),
    gauge(
      'pages',
      'HTML pages by verdict.',
      verdicts.map((verdict) => [{ verdict }, pages.filter((page) => page.verdict === verdict).length]),
    ),
    gauge(
      'page_score',
      'The scores of the worst pages.',
      worst.map(({ file, score }) => [{ page: file }, score]),
      Math.min,
    ),
    gauge('thresholds_missed', 'Thresholds that the run missed.', [[{}, missed.length]]),
    gauge(
      'baseline_places',
      'Places in the baseline that are still at fault, or fixed.',
      baseline ? (['known', 'fixed'] as const).map((state) => [{ state }, baseline[state]]) : [],
    ),
  ];
  return `${lines.flat().join('\n')}\n`;
}
