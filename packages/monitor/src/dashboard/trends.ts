import type { FactMark, MonitorReport, NamedSeries } from '../report/model.js';
import { chart, type Reading } from './chart.js';
import { type Child, disclosure, type Markup, markup, section } from './markup.js';
import { changeOf, type Measure, MEASURES } from './measures.js';
import { dayOf, interval, outOf, percent, periodOf } from './wording.js';

const MARKS_SHOWN = 4;
const PERIODS = { day: 'Day', week: 'Week of', month: 'Month' };

function tableOf(label: string, readings: readonly Reading[], { period }: MonitorReport): Markup {
  const lines = readings.map(
    ({ start, rate }) =>
      markup`<tr><th scope="row">${periodOf(start, period)}</th><td>${percent(rate.value)}</td><td>${interval(rate)}</td><td>${outOf(rate)}</td></tr>`,
  );
  return disclosure(
    markup`Table<span class="unseen"> of ${label}</span>`,
    markup`<table aria-label="${label}"><thead><tr>${[PERIODS[period], 'Rate', 'Interval', 'Count'].map((name) => markup`<th scope="col">${name}</th>`)}</tr></thead><tbody>${lines}</tbody></table>`,
  );
}

function panelOf(series: NamedSeries, measure: Measure, report: MonitorReport, level: 3 | 4): Markup {
  const { key } = measure;
  const label = `${measure.name}, ${series.name}`;
  const title = markup`<h${level}>${series.name}</h${level}>`;
  const readings = series.trend
    .map(({ start, rates }) => ({ start, rate: rates[key] }))
    .filter(({ rate }) => rate.value !== null);
  if (readings.length === 0)
    return markup`<div class="card panel">${title}<p class="empty">No data for ${measure.name.toLowerCase()}.</p></div>`;
  const rate = series.rates[key];
  return markup`<div class="card panel">
    <div class="title">${title}<p><strong>${percent(rate.value)}</strong> <span class="muted small">${interval(rate)}${level === 3 && ' over the whole time'}</span></p></div>
    ${chart(label, readings, report)}${changeOf(series, measure, report.period)}
    ${tableOf(label, readings, report)}
  </div>`;
}

function viewOf(measure: Measure, report: MonitorReport): Markup {
  const group = (title: string, all: readonly NamedSeries[]): Child => {
    const measured = all.filter(({ rates }) => rates[measure.key].value !== null);
    const others = all.filter((series) => !measured.includes(series)).map(({ name }) => name);
    return (
      measured.length > 0 &&
      markup`<div class="group"><h3>${title}</h3>${others.length > 0 && markup`<p class="muted small">No data for ${others.join(', ')}.</p>`}</div>
        <div class="panels">${measured.map((series) => panelOf(series, measure, report, 4))}</div>`
    );
  };
  return markup`<div class="view" id="view-${measure.key}">
    ${panelOf({ ...report, name: 'All answers' }, measure, report, 3)}${legendOf(report)}
    ${group('By assistant', report.assistants)}${group('By cluster', report.clusters)}
  </div>`;
}

/** It gives no values, since a mark does not say whether its fact is public. */
function legendOf({ marks }: MonitorReport): Child {
  const list = (some: readonly FactMark[]): Markup =>
    markup`<ul>${some.map(({ day, fact }) => markup`<li>${dayOf(day)}: <code>${fact}</code> changed.</li>`)}</ul>`;
  const newest = marks.toReversed();
  const earlier = newest.slice(MARKS_SHOWN);
  return (
    marks.length > 0 &&
    markup`<div class="legend">${list(newest.slice(0, MARKS_SHOWN))}${earlier.length > 0 && disclosure(`${earlier.length} earlier`, list(earlier))}</div>`
  );
}

/** Every measure's charts. The style sheet shows those of the chosen one. */
export function trends(report: MonitorReport): Markup {
  const choices = MEASURES.map(
    ({ key, name }, index) =>
      markup`<label><input type="radio" name="measure" value="${key}"${index === 0 && ' checked'}>${name}</label>`,
  );
  return section('trends', 'Trends', `By ${report.period}. The band is the 95% interval.`, [
    markup`<div class="choices" role="radiogroup" aria-label="Measure">${choices}</div>`,
    MEASURES.map((measure) => viewOf(measure, report)),
  ]);
}
