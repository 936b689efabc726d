/** Colours, type and the parts that any of our pages has. A tone class (`good`, `warn`, …) sets `--tone` for text and `--fill` for shapes. */
export const THEME_CSS = /* css */ `
:root {
  color-scheme: light dark;
  --page: #f7f7f5; --card: #fff; --well: #f4f4f2; --line: #e4e4e0; --edge: #8b8f94;
  --text: #1c2024; --muted: #5b626a; --accent: #1f5aa6;
  --good: #1b7044; --warn: #8a5700; --bad: #b42a24;
  --mono: ui-monospace, 'SF Mono', Menlo, Consolas, 'Liberation Mono', monospace;
  --gutter: 1.5rem;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --page: #121417; --card: #1a1d21; --well: #23272c; --line: #2e3339; --edge: #6d747d;
    --text: #e8eaed; --muted: #a3aab3; --accent: #8db9f5;
    --good: #6fcf9a; --warn: #e8b85c; --bad: #f5948c;
  }
}
.good { --tone: var(--good); --fill: #35a06a; }
.warn { --tone: var(--warn); --fill: #dd9a1f; }
.bad { --tone: var(--bad); --fill: #de5249; }
.note { --tone: var(--accent); --fill: #4a88d8; }
.quiet { --tone: var(--muted); --fill: var(--edge); }

* { box-sizing: border-box; margin: 0; min-width: 0; }
html { overflow-y: scroll; -webkit-text-size-adjust: 100%; }
body {
  background: var(--page); color: var(--text); overflow-wrap: anywhere;
  font: 0.9375rem/1.55 -apple-system, BlinkMacSystemFont, 'Segoe UI', Inter, Roboto, Lato, 'Noto Sans', Arial, sans-serif;
}
header { background: var(--card); border-bottom: 1px solid var(--line); }
header > div, main, footer { max-width: 66rem; margin-inline: auto; padding-inline: var(--gutter); }
header > div { display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; column-gap: 2rem; }
main { padding-top: 2rem; }
footer { padding-block: 2.5rem; color: var(--muted); font-size: 0.8125rem; }
section { margin-top: 2.25rem; }
h1 { font-size: 1.625rem; line-height: 1.25; letter-spacing: -0.01em; }
h2 { font-size: 1.125rem; line-height: 1.35; }
h3 { font-size: 1rem; line-height: 1.4; font-weight: 600; }
ul, ol { padding: 0; list-style: none; }
code { font: 0.8125rem/1.6 var(--mono); }
a { color: var(--accent); text-decoration: none; text-underline-offset: 0.2em; }
a:hover { text-decoration: underline; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; border-radius: 4px; }
[tabindex='-1']:focus { outline: none; }
summary { padding-block: 0.125rem; color: var(--accent); font-size: 0.875rem; cursor: pointer; }

.brand { padding-block: 0.875rem; font-size: 1rem; font-weight: 700; letter-spacing: -0.01em; }
.tabs { display: flex; flex-wrap: wrap; column-gap: 1.75rem; margin-bottom: -1px; }
.tabs a { padding-block: 1rem 0.875rem; border-bottom: 2px solid transparent; color: var(--muted); text-decoration: none; }
.tabs a:hover, .tabs [aria-current] { color: var(--text); }
.tabs [aria-current] { border-color: var(--text); }
.count { margin-left: 0.125rem; color: var(--muted); font-size: 0.8125rem; }
.heading { display: grid; gap: 0.25rem; margin-bottom: 1.25rem; }
section > .heading { display: flex; flex-wrap: wrap; align-items: baseline; justify-content: space-between; gap: 0 1.5rem; margin-bottom: 0.75rem; }
section > .heading p, .small { font-size: 0.875rem; }
.muted { color: var(--muted); }
.card { background: var(--card); border: 1px solid var(--line); border-radius: 10px; }
.card .card { border-width: 1px 0 0; border-radius: 0; background: none; }
.card > details { border-top: 1px solid var(--line); }
.card > details > summary { padding: 0.75rem var(--gutter); }
.card > details > .rows { border-top: 1px solid var(--line); }
.rows > li { padding: 1.125rem var(--gutter); }
.rows > li + li { border-top: 1px solid var(--line); }
.empty { padding: 2rem var(--gutter); color: var(--muted); text-align: center; }
.meta { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0.25rem 1rem; color: var(--muted); font-size: 0.875rem; }
.badge { color: var(--tone); font-size: 0.875rem; font-weight: 600; white-space: nowrap; }
.badge::before { content: ''; display: inline-block; width: 0.5em; height: 0.5em; margin: 0 0.45em 0.1em 0; border-radius: 50%; background: var(--fill); }
a > .badge { text-decoration: underline; }
.remarks { display: grid; gap: 0.25rem; margin-block: 1rem; padding: 0.75rem var(--gutter); border-radius: 10px; background: color-mix(in srgb, var(--accent) 9%, var(--page)); font-size: 0.875rem; }

table { width: 100%; border-collapse: collapse; }
th, td { padding: 0.625rem 0.75rem; font-weight: 400; text-align: left; }
tr > :first-child { padding-left: var(--gutter); }
table tr > :last-child { padding-right: var(--gutter); }
thead th { color: var(--muted); font-size: 0.8125rem; white-space: nowrap; }
tbody tr { border-top: 1px solid var(--line); }
.fit, .number { width: 1%; white-space: nowrap; }
.number { padding-left: 1.75rem; text-align: right; font-variant-numeric: tabular-nums; }

.filters { display: flex; flex-wrap: wrap; gap: 0.75rem; margin-bottom: 1.25rem; }
.field { display: grid; flex: 1 1 8rem; gap: 0.25rem; }
.field.text { flex: 2 1 14rem; }
label { color: var(--muted); font-size: 0.8125rem; }
input, select, button { height: 2.375rem; padding-inline: 0.75rem; border: 1px solid var(--edge); border-radius: 7px; background: var(--card); color: inherit; font: inherit; }
input, select { width: 100%; }
::placeholder { color: var(--muted); }
button:enabled { cursor: pointer; }
button:enabled:hover { background: var(--well); }
button:disabled { opacity: 0.45; }
.status { display: flex; justify-content: space-between; margin-bottom: 0.5rem; color: var(--muted); font-size: 0.875rem; }
.status p { scroll-margin-top: 6rem; }
.pager { display: flex; align-items: center; justify-content: center; gap: 1.25rem; margin-top: 1.25rem; }

@media (max-width: 44rem) {
  :root { --gutter: 1rem; }
  main { padding-top: 1.25rem; }
  h1 { font-size: 1.375rem; }
  th, td, .number { padding-inline: 0.375rem; }
  input, select { font-size: 1rem; }
  .brand { padding-bottom: 0; }
  .tabs { flex-basis: 100%; justify-content: space-between; column-gap: 0.5rem; font-size: 0.875rem; }
  .tabs a { padding-block: 0.75rem; }
  .wide-only { display: none; }
}
@media print {
  .tabs, .filters, .pager { display: none; }
  li, tr { break-inside: avoid; }
}
`;
