import { MEASURES } from './measures.js';

// Views are hidden rather than shown, so that a browser without :has() has all of them.
const UNCHOSEN = MEASURES.map(({ key }) => `#trends:has([value='${key}']:not(:checked)) #view-${key}`).join(', ');

/** The parts that only the dashboard has. */
export const DASHBOARD_CSS = /* css */ `
.tabs { position: absolute; top: 0; right: calc(max(0px, 50% - 33rem) + var(--gutter)); }
section { scroll-margin-top: 1rem; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }
.summary { display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; gap: 1rem 2rem; padding: var(--gutter); }
.summary h1 { margin-bottom: 0.375rem; }
.summary .badge { margin-left: 0.25rem; }
.tallies { display: flex; flex-wrap: wrap; gap: 0.5rem 1.75rem; color: var(--muted); font-size: 0.8125rem; }
.tallies strong { display: block; color: var(--tone); font-size: 1.375rem; line-height: 1.25; }

.tiles { display: grid; grid-template-columns: repeat(4, 1fr); gap: 0.75rem; }
.tiles > li { display: grid; grid-row: span 4; grid-template-rows: subgrid; gap: 0; padding: 0.875rem 1rem; }
.tiles h3 { font-size: 0.9375rem; }
.meaning, .figure span, .change, .change .badge, .label { font-size: 0.8125rem; }
.change .badge { margin-right: 0.25rem; }
.figure { margin-block: 0.375rem 0.125rem; }
.figure strong { margin-right: 0.25rem; font-size: 1.75rem; line-height: 1.25; letter-spacing: -0.02em; }
.figure span, .change span { display: inline-block; }
.change { display: flex; flex-wrap: wrap; align-content: start; column-gap: 1rem; }
.tiles .change > span, .panels .change > span { flex-basis: 100%; }

.choices { display: flex; flex-wrap: wrap; gap: 0.375rem; margin-bottom: 0.75rem; }
.choices label { position: relative; padding: 0.375rem 0.875rem; border: 1px solid var(--line); border-radius: 7px; background: var(--card); font-size: 0.875rem; }
.choices input { position: absolute; inset: 0; height: 100%; appearance: none; border: 0; background: none; cursor: pointer; }
.choices label:hover { color: var(--text); }
.choices label:has(:checked) { border-color: var(--text); background: var(--text); color: var(--card); }
${UNCHOSEN} { display: none; }
.group { display: flex; flex-wrap: wrap; align-items: baseline; justify-content: space-between; column-gap: 1rem; margin-block: 1.25rem 0.5rem; }
.panels { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr)); align-items: start; gap: 0.75rem; }
.panel { padding: 0.875rem 1rem 0.625rem; }
.panel .title { display: flex; align-items: baseline; justify-content: space-between; gap: 1rem; }
.panel .title p { flex: none; }
.panel h4 { font-weight: 600; }
.panel > details { border: 0; }
.panel > details > summary { padding: 0.25rem 0; font-size: 0.8125rem; }
.panel table { font-size: 0.8125rem; font-variant-numeric: tabular-nums; }
.panel table tr > :is(th, td) { padding: 0.25rem 0.375rem 0.25rem 0; }
.chart { padding: 1.5rem 0 2rem 2.375rem; }
.chart svg { overflow: visible; }
.chart > svg { display: block; width: 100%; height: 11rem; }
.panels .chart > svg { height: 5.5rem; }
.chart line { stroke: var(--line); }
.chart text { fill: var(--muted); font-size: 0.75rem; }
.chart .middle { text-anchor: middle; }
.chart .end { text-anchor: end; }
.panels .wide, .view > .panel .narrow { display: none; }
.chart polygon { fill: var(--accent); opacity: 0.16; }
.chart polyline { fill: none; stroke: var(--accent); stroke-width: 2; stroke-linejoin: round; vector-effect: non-scaling-stroke; }
.chart .whisker { stroke-width: 10; opacity: 0.2; }
.chart circle { fill: var(--accent); stroke: transparent; stroke-width: 12; }
.chart .mark line { stroke: var(--warn); stroke-dasharray: 3 3; }
.chart .mark text { fill: var(--warn); }
.legend { margin-top: 0.5rem; color: var(--muted); font-size: 0.875rem; }
.legend li::before { content: '◆ ' / ''; color: var(--warn); }

.case { display: grid; grid-template-columns: 15rem 1fr; gap: 0.75rem 2rem; }
.case h3 code { font-size: 0.9375rem; font-weight: 600; }
.case h3 + .meta { margin-top: -0.375rem; }
.stack, .answer { display: grid; align-content: start; gap: 0.5rem; }
.label { display: block; color: var(--muted); }
.value { color: var(--tone, inherit); font-size: 1.25rem; line-height: 1.3; }
.text { overflow: hidden; padding: 0.5rem 0.75rem; border-radius: 7px; background: var(--well); white-space: pre-wrap; }
.brief { margin-top: 0.375rem; font: 0.8125rem/1.6 var(--mono); }
.answer { gap: 0.25rem; margin-block: 0.5rem 1rem; }
.source + details .source { margin-top: 0.5rem; }
dl { display: grid; grid-template-columns: 6.5rem 1fr; gap: 0.25rem 1rem; font-size: 0.875rem; }
dt { color: var(--muted); }
dd code { color: var(--text); }
dd a, .answer a { text-decoration: underline; }
.bars { width: 50%; }
.share { display: block; width: 100%; height: 0.75rem; fill: var(--well); }
.share .filled { fill: var(--fill); }
.share line { stroke: var(--text); stroke-width: 2; }

@media (max-width: 60rem) {
  .tiles { grid-template-columns: 1fr 1fr; }
  .wide { display: none; }
  .view > .panel .narrow { display: inline; }
}
@media (max-width: 44rem) {
  header .brand { padding-bottom: 0.875rem; }
  .tabs { position: static; margin-block: -1.25rem 0.25rem; }
  .tiles { gap: 0.5rem; }
  .tiles > li { padding: 0.75rem; }
  .figure span { display: block; }
  .chart > svg { height: 8rem; }
  .case, dl { grid-template-columns: 1fr; }
  dl { gap: 0; }
  dd + dt { margin-top: 0.375rem; }
}
@media (forced-colors: active) {
  .choices label:has(:checked) { border-width: 3px; }
  .chart text { fill: CanvasText; }
}
@media print {
  .choices label:not(:has(:checked)) { display: none; }
  .choices label:has(:checked) { background: none; color: inherit; }
  .panel { break-inside: avoid; }
}
`;
