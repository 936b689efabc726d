import type { MonitorReport, Rates, Series } from '../report/model.js';
import { type Markup, markup } from './markup.js';
import { percent, periodOf, signed } from './wording.js';

export interface Measure {
  key: keyof Rates;
  name: string;
  meaning: string;
  better: 'up' | 'down';
}

export const MEASURES: readonly Measure[] = [
  { key: 'accuracy', name: 'Accuracy', meaning: 'Claims that agree with the record', better: 'up' },
  { key: 'drift', name: 'Drift', meaning: 'Claims that give a past value', better: 'down' },
  { key: 'mismatch', name: 'Mismatch', meaning: 'Claims with any other value', better: 'down' },
  { key: 'mention', name: 'Mentions', meaning: 'Answers that name the brand', better: 'up' },
  { key: 'citation', name: 'Citations', meaning: 'Answers that cite the site', better: 'up' },
  { key: 'shareOfVoice', name: 'Share of voice', meaning: 'Mentions, against competitors', better: 'up' },
];

/** The latest change and its range. Only one beyond the noise gets a colour. */
export function changeOf(
  { changes, trend }: Series,
  { key, better }: Measure,
  period: MonitorReport['period'],
): Markup {
  const change = changes[key];
  if (!change) return markup`<p class="change muted">Too little data for a trend</p>`;
  const { direction, difference, low, high, from, to } = change;
  const tone = direction === 'noise' ? 'quiet' : direction === better ? 'good' : 'bad';
  const verdict = { up: 'Up', down: 'Down', noise: 'Within the noise' }[direction];
  const valueOn = (day: string): string => percent(trend.find(({ start }) => start === day)?.rates[key].value ?? null);
  // The last period with data need not be the report's last.
  const when = to === trend.at(-1)?.start ? `Latest ${period}` : periodOf(to, period);
  return markup`<p class="change">
    <span>${when}: <strong>${valueOn(to)}</strong>, <span>from ${valueOn(from)}</span></span>${' '}
    <span><span class="badge ${tone}">${verdict}</span> <span class="muted">${signed(difference)} (${signed(low)} to ${signed(high)})</span></span>
  </p>`;
}
