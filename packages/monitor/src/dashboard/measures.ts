import type { Change, Rates } from '../report/model.js';
import { type Markup, markup } from './markup.js';
import { signed } from './wording.js';

export interface Measure {
  key: keyof Rates;
  name: string;
  meaning: string;
  better: 'up' | 'down';
}

export const MEASURES: readonly Measure[] = [
  { key: 'accuracy', name: 'Accuracy', meaning: 'Claims that agree with the record', better: 'up' },
  { key: 'drift', name: 'Drift', meaning: 'Claims that give a past value', better: 'down' },
  { key: 'mismatch', name: 'Mismatch', meaning: 'Claims that were never true', better: 'down' },
  { key: 'mention', name: 'Mentions', meaning: 'Answers that name the brand', better: 'up' },
  { key: 'citation', name: 'Citations', meaning: 'Answers that cite the site', better: 'up' },
  { key: 'shareOfVoice', name: 'Share of voice', meaning: 'Mentions, against competitors', better: 'up' },
];

/** The latest change and its interval. Only one beyond the noise gets a colour. */
export function changeOf(change: Change | null, { better }: Measure): Markup {
  if (!change) return markup`<p class="change muted">Too little data for a trend</p>`;
  const { direction, difference, low, high } = change;
  const tone = direction === 'noise' ? 'quiet' : direction === better ? 'good' : 'bad';
  const verdict = { up: 'Up', down: 'Down', noise: 'Within the noise' }[direction];
  return markup`<p class="change"><span class="badge ${tone}">${verdict}</span> <span class="muted">${signed(difference)} points (${signed(low)} to ${signed(high)})</span></p>`;
}
