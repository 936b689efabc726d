/** The parts that only the report has. */
export const REPORT_CSS = /* css */ `
.summary { display: grid; grid-template-columns: auto 1fr; align-items: center; gap: 2.25rem; padding: 1.75rem 2rem; }
.summary .title { display: flex; flex-wrap: wrap; align-items: center; gap: 0.25rem 0.875rem; margin-bottom: 0.375rem; }
.ring { position: relative; display: grid; place-items: center; width: 8.25rem; height: 8.25rem; text-align: center; }
.ring::before {
  content: ''; position: absolute; inset: 0; border-radius: 50%;
  background: conic-gradient(var(--fill) var(--share), var(--line) 0);
  mask: radial-gradient(closest-side, transparent calc(100% - 9px), #000 calc(100% - 8px));
}
.ring strong { display: block; font-size: 2.625rem; line-height: 1; letter-spacing: -0.02em; }
.ring span { color: var(--muted); font-size: 0.8125rem; }
.grade { display: inline-block; min-width: 1.75rem; padding: 0.125rem 0.5rem; border-radius: 6px; background: color-mix(in srgb, var(--fill) 14%, var(--card)); color: var(--tone); font-size: 0.875rem; font-weight: 700; text-align: center; }
td .grade { margin-left: 0.375rem; }
.tallies { display: flex; flex-wrap: wrap; gap: 0.25rem 2rem; margin-top: 0.875rem; }
.tallies, .tallies a { color: var(--muted); }
.tallies strong { margin-right: 0.125rem; color: var(--tone); font-size: 1.375rem; }

.cause { display: grid; grid-template-columns: 1fr 7.5rem; gap: 0.5rem 2.5rem; }
.cause h3 a { color: inherit; }
.cause h3 a:hover { color: var(--accent); }
.cause h3 + p { margin-top: 0.125rem; }
.cause .meta { margin-top: 0.375rem; }
.cost { color: var(--muted); font-size: 0.875rem; text-align: right; }
.cost strong { color: var(--text); font-size: 1rem; }
.bar { height: 4px; margin-top: 0.375rem; border-radius: 2px; background: linear-gradient(to right, var(--accent) max(3px, var(--share)), var(--line) 0); }

.finding, .statement { display: grid; gap: 0.5rem; }
.finding h2 { font-size: 1rem; line-height: 1.4; font-weight: 600; }
.finding .meta { margin-top: -0.25rem; }
.frame { display: flex; gap: 0.875rem; padding: 0.5rem 0.75rem; border-radius: 7px; background: var(--well); }
.frame > span { flex: none; color: var(--muted); font: 0.8125rem/1.6 var(--mono); user-select: none; }
.frame code { white-space: pre-wrap; }
mark { padding-block: 0.1em; border-radius: 2px; background: color-mix(in srgb, var(--fill) 22%, var(--well)); box-shadow: 0 1px var(--fill); color: inherit; }
.places { columns: 18rem; margin-block: 0.25rem; font-size: 0.875rem; }
.places a { display: block; padding-block: 0.125rem; break-inside: avoid; }

.subtitle { color: var(--muted); font-size: 0.8125rem; }
.subtitle, .result-title, .clamped { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 1; overflow: hidden; }
.clamped { -webkit-line-clamp: 2; }
.back { margin-bottom: 0.5rem; font-size: 0.875rem; }
.back a::before { content: '← ' / ''; }
.columns { display: grid; grid-template-columns: 1fr 1fr; gap: 1rem; }
figure { display: grid; grid-template-rows: auto 1fr; }
figcaption { margin-bottom: 0.25rem; color: var(--muted); font-size: 0.8125rem; }
.result, .social > div { display: grid; align-content: center; gap: 0.125rem; padding: 1rem var(--gutter); }
.result-title { color: var(--accent); font-size: 1.1875rem; }
.social { display: grid; grid-template-columns: 9.5rem 1fr; overflow: hidden; }
.social > div { padding-inline: 1rem; }
.social-title { font-weight: 600; }
.picture { display: grid; place-content: center; padding: 0.75rem; background: var(--well); color: var(--muted); font-size: 0.75rem; text-align: center; }
.picture.set { background: color-mix(in srgb, var(--accent) 10%, var(--card)); }
.picture .clamped { -webkit-line-clamp: 4; }
.missing { color: var(--muted); font-style: italic; }
.rows > .check { display: grid; grid-template-columns: 7rem 1fr 5rem; gap: 0 1rem; padding-block: 0.625rem; }
.check strong { font-weight: 600; }
.access { width: 24%; }

.stack, .statements { display: grid; align-content: start; gap: 1rem; }
.fact { display: grid; grid-template-columns: 16rem 1fr; gap: 1rem 2rem; padding: 1.25rem var(--gutter); }
.fact > div { display: grid; align-content: start; gap: 0.25rem; }
.fact h2 { font-size: 0.875rem; font-weight: 400; }
.value { font-size: 1.25rem; font-weight: 700; line-height: 1.3; }
.statement { gap: 0.25rem; }

@media (max-width: 44rem) {
  .summary, .cause, .columns, .fact { grid-template-columns: 1fr; }
  .summary { justify-items: center; gap: 1rem; padding: 1.5rem 1rem; text-align: center; }
  .summary .title, .tallies { justify-content: center; column-gap: 1rem; }
  .cost { display: grid; grid-template-columns: 5.5rem 1fr; align-items: center; text-align: left; }
  .bar { margin: 0; }
  .social { grid-template-columns: 1fr; }
  .picture { min-height: 6rem; }
  td .grade { min-width: 1.5rem; margin-left: 0; padding-inline: 0; }
  .rows > .check { grid-template-columns: 1fr auto; }
  .check > :nth-child(2) { grid-area: 2 / 1 / 3 / 3; }
}
`;
