import type { MonitorReport, Rate } from '../report/model.js';
import { type Child, type Markup, markup } from './markup.js';
import { dayOf, interval, outOf, percent, periodOf } from './wording.js';

/** A period that has data. */
export interface Reading {
  start: string;
  rate: Rate;
}

type Timeline = Pick<MonitorReport, 'trend' | 'period' | 'marks'>;

const MOST_DOTS = 32;
const round = (value: number): number => Math.round(value * 100) / 100;
const yOf = (share: number | null): number => round(100 - (share ?? 0) * 100);

function endOf(start: string, period: Timeline['period']): number {
  const date = new Date(start);
  if (period === 'month') return date.setUTCMonth(date.getUTCMonth() + 1);
  return date.setUTCDate(date.getUTCDate() + (period === 'week' ? 7 : 1));
}

/** Splits where far more time passed than usual, so that no line suggests data where there is none. */
function runsOf<Point extends { x: number }>(points: readonly Point[]): Point[][] {
  const steps = points.map(({ x }, index) => x - (points[index - 1]?.x ?? -Infinity));
  const usual = steps.slice(1).sort((a, b) => a - b)[Math.floor((steps.length - 2) / 2)] ?? 0;
  const runs: Point[][] = [];
  for (const [index, point] of points.entries()) {
    if ((steps[index] ?? 0) > usual * 3.5) runs.push([]);
    runs.at(-1)?.push(point);
  }
  return runs;
}

function marksOf({ marks }: Timeline, xOf: (time: number) => number): Child {
  const days = [...new Set(marks.map(({ day }) => day))].map((day) => ({ day, x: xOf(Date.parse(day)) }));
  return days.map(({ day, x }, index) => {
    const facts = marks.filter((mark) => mark.day === day).map(({ fact }) => fact);
    const name = `${facts.length > 1 ? `${facts.length} facts` : facts.join('')} changed`;
    // A letter takes up to 1% of the narrowest chart that shows names.
    const fits = (days[index + 1]?.x ?? 100) - x > name.length + 2;
    return markup`<g class="mark"><title>${dayOf(day)}: ${name}</title>
      <line x1="${x}%" x2="${x}%" y1="-6" y2="100%"/><text class="middle" x="${x}%" y="-7">◆</text>
      ${fits && markup`<text class="wide" x="${x}%" dx="10" y="-7">${name}</text>`}
    </g>`;
  });
}

/**
 * A rate over time, with its interval as a band. Places are percentages, and only the inner drawing is stretched, so
 * that text and dots keep their size at any width.
 */
export function chart(label: string, readings: readonly Reading[], timeline: Timeline): Markup {
  const { trend, period } = timeline;
  const [first, last] = [trend[0]?.start ?? '', trend.at(-1)?.start ?? ''];
  const [from, to] = [Date.parse(first), endOf(last, period)];
  const xOf = (time: number): number => round(((time - from) / (to - from)) * 100);
  const middleOf = (start: string): number => xOf((Date.parse(start) + endOf(start, period)) / 2);
  const points = readings.map((reading) => ({ ...reading, x: middleOf(reading.start) }));
  const along = (run: typeof points, key: 'value' | 'low' | 'high'): string =>
    run.map(({ x, rate }) => `${x},${yOf(rate[key])}`).join(' ');

  const runs = runsOf(points);
  const alone = runs.filter((run) => run.length === 1).flat();
  const bands = runs.map((run) =>
    run.length === 1
      ? markup`<polyline class="whisker" points="${along(run, 'low')} ${along(run, 'high')}"/>`
      : markup`<polygon points="${along(run, 'high')} ${along(run.toReversed(), 'low')}"/><polyline points="${along(run, 'value')}"/>`,
  );
  const dots = (points.length <= MOST_DOTS ? points : alone).map(
    ({ start, rate, x }) =>
      markup`<circle cx="${x}%" cy="${yOf(rate.value)}%" r="3"><title>${periodOf(start, period)}: ${percent(rate.value)} (${interval(rate)}), ${outOf(rate)}</title></circle>`,
  );
  const grid = [0, 0.5, 1].map(
    (share) =>
      markup`<line x2="100%" y1="${yOf(share)}%" y2="${yOf(share)}%"/><text class="end" x="-6" y="${yOf(share)}%" dy="4">${percent(share)}</text>`,
  );
  const tick = (start: string, x: number, kind: string): Markup =>
    markup`<text class="${kind}" x="${x}%" y="100%" dy="20">${periodOf(start, period)}</text>`;
  // A wide chart dates up to eight periods at their points. A narrow one dates its two ends.
  const step = Math.ceil(trend.length / 8);
  const dated = trend.filter(({ start }, index) => index % step === 0 && middleOf(start) < 97);
  const ticks =
    first === last
      ? tick(first, 50, 'middle')
      : [
          dated.map(({ start }) => tick(start, middleOf(start), 'middle wide')),
          tick(first, 0, 'narrow'),
          tick(last, 100, 'end narrow'),
        ];
  return markup`<div class="chart"><svg role="img" aria-label="${label}. The table that follows has the figures.">
    ${grid}${ticks}${marksOf(timeline, xOf)}<svg viewBox="0 0 100 100" preserveAspectRatio="none">${bands}</svg>${dots}
  </svg></div>`;
}
