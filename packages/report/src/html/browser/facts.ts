import { type Child, element } from './dom.js';
import { listing } from './listing.js';
import type { FactView, ReportView } from './model.js';
import { badge, codeFrame, counted, empty, figure, heading, link, placeLink, stateBadge, STATES } from './parts.js';
import { matcherOf, type Route } from './route.js';

const STATEMENTS_SHOWN = 3;

const valueOf = (fact: FactView): string => fact.value ?? (fact.public ? 'No value yet' : 'Not public');
const faultsOf = ({ statements }: FactView): number =>
  statements.filter(({ standing }) => standing === 'stale' || standing === 'mismatch').length;

function detailsOf({ owner, since, reviewed, source }: FactView): string[] {
  const details = [
    owner ? `Owner: ${owner}` : 'No owner',
    since && `Since ${since}`,
    reviewed && `Reviewed ${reviewed}`,
    source && `Source: ${source}`,
  ];
  return details.flatMap((detail) => detail || []);
}

function statementItem({ standing, place }: FactView['statements'][number]): HTMLElement {
  return element(
    'li',
    'statement',
    element('p', 'meta', stateBadge(standing), placeLink(place)),
    codeFrame(place, STATES[standing][1]),
  );
}

function factCard(fact: FactView): HTMLElement {
  const { path, label, statements } = fact;
  const faults = faultsOf(fact);
  const state =
    faults > 0
      ? badge(`${figure(faults)} of ${counted(statements.length, 'place')} to correct`, 'bad')
      : statements.length > 0
        ? badge(`Stated in ${counted(statements.length, 'place')}`, 'good')
        : badge('No statement found', 'quiet');
  return element('li', 'card fact', [
    element('div', '', [
      element('h2', '', label && `${label} `, element('code', '', path)),
      element('p', fact.value === undefined ? 'value muted' : 'value', valueOf(fact)),
      state,
      element(
        'ul',
        'muted small',
        detailsOf(fact).map((detail) => element('li', '', detail)),
      ),
    ]),
    statements.length > 0 &&
      element('ul', 'statements', [
        statements.slice(0, STATEMENTS_SHOWN).map(statementItem),
        statements.length > STATEMENTS_SHOWN &&
          element('li', 'small', link({ view: 'fact', fact: path }, `See all ${counted(statements.length, 'place')}`)),
      ]),
  ]);
}

export function factsView({ facts, unsearched }: ReportView, route: Route): Child {
  const ranked = facts.toSorted((a, b) => faultsOf(b) - faultsOf(a));
  const gap = `${counted(unsearched, 'page')} could not be read for this list. Only the statements that have a finding are shown for those.`;
  return [
    heading('Facts', 'Each value in the record, and the places that state it.'),
    unsearched > 0 && element('ul', 'remarks', element('li', '', gap)),
    listing(route, {
      noun: 'fact',
      size: 20,
      filters: [{ key: 'q', label: 'Search', placeholder: 'Name, value or owner' }],
      select({ q }) {
        const matches = matcherOf(q);
        return ranked.filter(({ path, label, value, owner }) => matches(() => [path, label, value, owner].join(' ')));
      },
      render: (items) => element('ul', 'stack', items.map(factCard)),
    }),
  ];
}

export function factView({ facts }: ReportView, route: Route): Child {
  // Two records may each have a fact of this path.
  const found = facts.filter(({ path }) => path === route.fact);
  const statements = found.flatMap((fact) => fact.statements);
  return [
    element('p', 'back', link({ view: 'facts' }, 'All facts')),
    heading(route.fact ?? 'Fact', found.map((fact) => [valueOf(fact), ...detailsOf(fact)].join(' · ')).join('; ')),
    found.length === 0
      ? empty('This report has no such fact.')
      : listing(route, {
          noun: 'place',
          size: 50,
          filters: [],
          select: () => statements,
          render: (items) => element('ul', 'card rows', items.map(statementItem)),
        }),
  ];
}
