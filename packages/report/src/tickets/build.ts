import type { Finding, Location, Severity } from '@answerwright/core';
import { compareText, counted, groupBy } from '@answerwright/core/internal';
import { placesOf } from '../narrow.js';
import { type Cause } from './causes.js';
import { asCode, asOwner, asText, cut } from './text.js';
import { MAX_KEYS, type Ticket } from './ticket.js';

/** A ticket for findings, with what a list of them shows. */
export interface FindingTicket extends Ticket {
  severity: Severity;
  owners: string[];
  places: number;
}

type Causes = [Cause, ...Cause[]];

export const SEVERITIES: readonly Severity[] = ['error', 'warning', 'info'];

/** A rule with more causes than this is a chore, and gets one ticket for each owner. Targets differ more in their fixes. */
const MAX_APART = { targets: 10, others: 3 };
/** A cause in this many files is a template's, and keeps its own ticket even then. */
const TEMPLATE_FILES = 5;
const MAX_TEMPLATES = 5;
/** Leaves room in a body for the marker. */
const MAX_LIST = 45_000;
const MAX_TITLE = 140;

/** One ticket for each cause, and one for each chore; the most pressing first. */
export function ticketsOf(causes: readonly Cause[]): FindingTicket[] {
  const widestFirst = causes.toSorted((a, b) => b.files.length - a.files.length || compareText(a.key, b.key));
  const rank = ({ severity }: FindingTicket): number => SEVERITIES.indexOf(severity);
  return [...groupBy(widestFirst, ({ fact, key, findings }) => (fact ? key : findings[0].rule)).values()]
    .flatMap(bundle)
    .map((group) => ({ ticket: ticketOf(group), isFact: Number(group[0].fact !== undefined) }))
    .sort((a, b) => rank(a.ticket) - rank(b.ticket) || b.isFact - a.isFact || b.ticket.places - a.ticket.places)
    .map(({ ticket }) => ticket);
}

function bundle(causes: Causes): Causes[] {
  const most = causes[0].findings[0].data?.target ? MAX_APART.targets : MAX_APART.others;
  const apart =
    causes.length <= most
      ? causes
      : causes.filter(({ files }) => files.length >= TEMPLATE_FILES).slice(0, MAX_TEMPLATES);
  const chores = [...groupBy(causes.slice(apart.length), ({ owners }) => owners.toSorted().join()).values()];
  return [
    ...apart.map((cause): Causes => [cause]),
    ...chores.flatMap((chore) =>
      chore.flatMap((first, at): Causes[] => (at % MAX_KEYS ? [] : [[first, ...chore.slice(at + 1, at + MAX_KEYS)]])),
    ),
  ];
}

function ticketOf(causes: Causes): FindingTicket {
  const [{ fact, owners, findings: own }] = causes;
  const findings = causes.flatMap((cause) => cause.findings);
  const rules = [...new Set(findings.map(({ rule }) => rule))];
  const severity = SEVERITIES.find((level) => findings.some((finding) => finding.severity === level)) ?? 'info';
  const places = findings.flatMap(placesOf).length;
  const extent = `${counted(places, 'place')} in ${counted(new Set(causes.flatMap(({ files }) => files)).size, 'file')}`;
  const withheld = fact !== undefined && fact.expected === undefined;

  let title = `${own[0].rule}: ${findings.every(({ message }) => message === own[0].message) ? own[0].message : extent}`;
  if (fact) title = withheld ? `Remove ${fact.path}, which is not public` : `Correct ${fact.path} to ${fact.expected}`;
  const expected = new Set(findings.map(({ data }) => data?.expected));
  const [right] = expected.size === 1 && !withheld ? expected : [];
  const shown = withheld ? findings.map(withoutValues) : findings;
  const helps = new Set(shown.map(({ help }) => help));
  const body = [
    `- **Found:** ${extent}, by ${rules.map(asCode).join(' and ')} (${severity})`,
    ...(typeof right === 'string' ? [`- **Right value:** ${asCode(right)}`] : []),
    ...(helps.size === 1 ? [...helps].map((help) => `- **Fix:** ${asText(help)}`) : []),
    ...(owners.length > 0 ? [`- **Owner:** ${owners.map(asOwner).join(', ')}`] : []),
    ...listOf(shown, helps.size > 1),
    '',
    `To list what is left, run ${asCode(`answerwright check --only ${rules.join(',')}`)} on the same paths.`,
  ].join('\n');
  return { keys: causes.map(({ key }) => key), title: cut(title, MAX_TITLE), body, severity, owners, places };
}

function withoutValues({ rule, severity, file, start, end, related }: Finding): Finding {
  const [message, help] = ['These places state a fact that is not public.', 'Remove the statement.'];
  return { rule, severity, file, start, end, related, message, help };
}

/** Each message with its places. When they do not all fit, every message gets a like share. */
function listOf(findings: readonly Finding[], withHelp: boolean): string[] {
  const groups = [...groupBy(findings, ({ message, help }) => `${message}\n${help}`).values()];
  const share = Math.max(3, Math.floor(200 / groups.length));
  const lines: string[] = [];
  let [length, left] = [0, findings.flatMap(placesOf).length];
  for (const group of groups) {
    const [{ message, help }] = group;
    const places = group.flatMap((finding) => placesOf(finding).map((place) => ({ place, finding })));
    const rows = places.slice(0, share).map(({ place, finding }) => rowOf(place, finding));
    for (const [at, row] of rows.entries()) {
      const next = at > 0 ? row : `\n${asText(message)}${withHelp ? ` **Fix:** ${asText(help)}` : ''}\n\n${row}`;
      length += next.length + 1;
      if (length > MAX_LIST) break;
      lines.push(next);
      left--;
    }
    if (length > MAX_LIST) break;
  }
  return left > 0 ? [...lines, '', `Not listed: ${counted(left, 'more place')}.`] : lines;
}

function rowOf(place: Location, finding: Finding): string {
  const { file, start, selector } = place;
  const suggestion = place === finding ? finding.suggestions?.[0]?.message : undefined;
  const at = asCode(`${file}:${start.line}:${start.column}`);
  return `- [ ] ${at}${selector ? ` in ${asCode(selector)}` : ''}${suggestion ? ` · ${asText(suggestion)}` : ''}`;
}
