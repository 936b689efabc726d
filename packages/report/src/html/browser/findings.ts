import { type Child, disclosure, element } from './dom.js';
import { listing, optionsOf } from './listing.js';
import type { FindingView, Place, ReportView } from './model.js';
import { remarksOf } from './overview.js';
import { codeFrame, counted, empty, heading, link, placeLink, stateBadge, STATES } from './parts.js';
import { matcherOf, type Route } from './route.js';

const SUGGESTIONS = 20;
const PLACES_AT_ONCE = 50;

function placeList(places: Place[]): Child {
  const items = places.slice(0, PLACES_AT_ONCE).map((place) => element('li', '', placeLink(place)));
  const rest = places.slice(PLACES_AT_ONCE);
  return [
    element('ul', 'places', items),
    rest.length > 0 && disclosure(counted(rest.length, 'more place'), () => placeList(rest)),
  ];
}

/** Findings, each shown at its first place in a wanted file. */
export function findingList(
  findings: FindingView[],
  wanted: (file: string) => boolean,
  level: 'h2' | 'h3',
): HTMLElement {
  const items = findings.map(({ rule, severity, message, help, fixable, places }) => {
    const place = places.find(({ file }) => wanted(file));
    const others = places.filter((other) => other !== place);
    return element('li', 'finding', [
      element(level, '', message),
      element('p', 'meta', [
        stateBadge(severity),
        link({ view: 'findings', rule }, element('code', '', rule)),
        place && placeLink(place),
      ]),
      place && codeFrame(place, STATES[severity][1]),
      element('p', '', help, fixable && element('span', 'muted', ' ', element('code', '', '--fix'), ' mends this.')),
      others.length > 0 && disclosure(`Also at ${counted(others.length, 'other place')}`, () => placeList(others)),
    ]);
  });
  return element('ul', 'card rows', items);
}

export function findingsView(report: ReportView, route: Route): Child {
  const { findings } = report;
  if (findings.length === 0) return [heading('Findings'), remarksOf(report), empty('No findings.')];
  const files = new Set(findings.flatMap(({ places }) => places.map(({ file }) => file)));
  const known = new Set([...files, ...report.pages.map(({ file }) => file)]);
  const rules = new Set(findings.map(({ rule }) => rule).sort());

  // A whole name means that file alone, so that `index.html` does not also mean `docs/index.html`.
  function fileTest(typed = ''): (file: string) => boolean {
    const matches = matcherOf(typed);
    return known.has(typed) ? (file) => file === typed : (file) => matches(() => file);
  }
  function select({ rule, severity, page, q }: Route): FindingView[] {
    const wanted = new Set([...files].filter(fileTest(page)));
    const matches = matcherOf(q);
    return findings.filter(
      (finding) =>
        (!rule || finding.rule === rule) &&
        (!severity || finding.severity === severity) &&
        finding.places.some(({ file }) => wanted.has(file)) &&
        matches(() => {
          const [first] = finding.places;
          return [finding.message, finding.help, finding.rule, first?.file, first?.frame?.join('')].join(' ');
        }),
    );
  }
  return [
    heading('Findings', 'The most severe come first. A cause that several pages share is listed once.'),
    remarksOf(report),
    listing(route, {
      noun: 'finding',
      size: 25,
      filters: [
        { key: 'q', label: 'Search', placeholder: 'Any text' },
        {
          key: 'severity',
          label: 'Severity',
          options: optionsOf('All', ['error', 'warning', 'info'] as const, (key) => STATES[key][0]),
        },
        { key: 'rule', label: 'Rule', options: optionsOf('All', rules, String) },
        {
          key: 'page',
          label: 'Page',
          placeholder: 'Any part of a path',
          suggest: (typed) => [...files].filter(fileTest(typed)).slice(0, SUGGESTIONS),
        },
      ],
      select,
      render: (items, { page }) => findingList(items, fileTest(page), 'h2'),
    }),
  ];
}
