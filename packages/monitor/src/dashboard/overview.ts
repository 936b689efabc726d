import type { Days, MonitorReport, PolicyResult, Rate } from '../report/model.js';
import { type Child, type Markup, markup, section } from './markup.js';
import { changeOf, type Measure, MEASURES } from './measures.js';
import { counted, figure, interval, outOf, percent, spanOf } from './wording.js';

const THRESHOLDS = {
  maxMismatchRate: { what: 'The mismatch rate', bound: 'at most' },
  minSuccessRate: { what: 'The share of probes that got an answer', bound: 'at least' },
};

function policyOf({ name, threshold, actual, passed }: PolicyResult): Markup {
  const { what, bound } = THRESHOLDS[name];
  const verdict = passed === null ? 'Policy not tested.' : passed ? 'Policy met.' : 'Policy missed.';
  const state = actual === null ? 'has no data' : `is ${figure(actual * 100)}%`;
  return markup`<li><strong class="${passed === false && 'badge bad'}">${verdict}</strong> ${what} ${state}, and must be ${bound} ${figure(threshold * 100)}%.</li>`;
}

function remarksOf({ policy, failures, rates: { success } }: MonitorReport): Child {
  const failed = `${percent(success.value)} got an answer (${interval(success)}). The others count toward no other figure.`;
  const remarks = [
    ...policy.map(policyOf),
    failures > 0 && markup`<li><strong>${counted(failures, 'probe')} failed.</strong> ${failed}</li>`,
  ];
  return remarks.some(Boolean) && markup`<ul class="remarks">${remarks}</ul>`;
}

export function summary(report: MonitorReport): Child {
  const { brand, answers, assistants, claims, from, to, incidents } = report;
  const open = incidents.filter(({ status }) => status === 'open').length;
  const tally = (count: number, label: string, tone: string): Markup =>
    markup`<li class="${count > 0 ? tone : 'quiet'}"><strong>${figure(count)}</strong> ${label}</li>`;
  const scope =
    from && to && `${counted(answers, 'answer')} from ${counted(assistants.length, 'assistant')}, ${spanOf(from, to)}.`;
  return markup`<div class="card summary">
    <div>
      <div class="title"><h1>What assistants say about ${brand}</h1></div>
      <p class="muted">${scope ?? 'No answers yet.'} ${answers > 0 && markup`<a href="#incidents"><span class="badge ${open > 0 ? 'bad' : 'good'}">${open > 0 ? counted(open, 'open incident') : 'No open incident'}</span></a>`}</p>
    </div>
    ${
      answers > 0 &&
      markup`<ul class="tallies" aria-label="Claims">
        ${tally(claims.valid, claims.valid === 1 ? 'valid claim' : 'valid claims', 'good')}${tally(claims.stale, 'stale', 'warn')}
        ${tally(claims.mismatch, 'wrong', 'bad')}${tally(claims.unknown, 'not judged', 'quiet')}
      </ul>`
    }
  </div>${remarksOf(report)}`;
}

function tile(name: string, meaning: string, value: string, detail: string, end: Child): Markup {
  return markup`<li class="card"><h3>${name}</h3><p class="muted meaning">${meaning}</p><p class="figure"><strong>${value}</strong> <span class="muted">${detail}</span></p>${end}</li>`;
}

function rateTile(measure: Measure, report: MonitorReport): Markup {
  const { key, name, meaning } = measure;
  const rate = report.rates[key];
  if (rate.value === null) return tile(name, meaning, '–', 'No data', null);
  return tile(
    name,
    meaning,
    percent(rate.value),
    `${interval(rate)} · ${outOf(rate)}`,
    changeOf(report, measure, report.period),
  );
}

function daysTile(name: string, meaning: string, { count, median, max }: Days, noun: string): Markup {
  if (median === null || max === null) return tile(name, meaning, '–', `No ${noun}s`, null);
  const basis = markup`<p class="change muted"><span>From ${counted(count, noun)}</span> <span>Longest: ${counted(max, 'day')}</span></p>`;
  return tile(name, meaning, counted(median, 'day'), 'median', basis);
}

export function figures(report: MonitorReport): Markup {
  const rates = MEASURES.map((measure) => rateTile(measure, report));
  const tiles = [
    rates.slice(0, 3),
    daysTile('Age of quoted facts', 'How long a value was out of date', report.factAge, 'stale claim'),
    rates.slice(3),
    daysTile('Time to correct', 'From first seen to closed', report.timeToCorrect, 'correction'),
  ];
  const note = 'Over the whole time, with 95% intervals. Changes are in percentage points.';
  return section('figures', 'Figures', note, markup`<ul class="tiles">${tiles}</ul>`);
}

function barOf({ value, low, high }: Rate): Markup {
  const at = (share: number | null): string => `${((share ?? 0) * 100).toFixed(1)}%`;
  return markup`<svg class="share" aria-hidden="true"><rect width="100%" height="100%" rx="3"/><rect class="filled" width="${at(value)}" height="100%" rx="3"/><line x1="${at(low)}" x2="${at(high)}" y1="50%" y2="50%"/></svg>`;
}

export function voices({ voices: all }: MonitorReport): Child {
  if (all.length < 2 || all.every(({ share }) => share.value === null)) return null;
  const lines = all.map(
    ({ name, brand, share }) =>
      markup`<tr class="${brand ? 'note' : 'quiet'}"><th scope="row">${brand ? markup`<strong>${name}</strong>` : name}</th><td class="bars wide-only">${barOf(share)}</td><td class="number">${percent(share.value)}</td><td class="number">${interval(share)}</td><td class="number">${figure(share.count)}</td></tr>`,
  );
  return section(
    'voices',
    'Share of voice',
    'A name counts once in an answer.',
    markup`<div class="card"><table>
      <thead><tr><th scope="col">Brand</th><td class="wide-only"></td>${['Share', 'Interval', 'Answers'].map((name) => markup`<th scope="col" class="number">${name}</th>`)}</tr></thead>
      <tbody>${lines}</tbody>
    </table></div>`,
  );
}
