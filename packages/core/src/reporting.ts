import { reasonOf, type SourceError } from './errors.js';
import type { Edit, Finding, Location, Severity } from './finding.js';
import type { Page } from './page.js';
import type { Place, Replacement, ReportDetails, Rule } from './rule.js';
import { ownSeverity } from './rule-settings.js';
import type { Range, Source } from './source.js';

const RANK: Record<Severity, number> = { info: 0, warning: 1, error: 2 };

/** Words a rule's report as a finding. */
export function toFinding(
  { rule, severity }: { rule: Rule; severity: Severity },
  id: string,
  at: Location,
  values: object = {},
  { related, data }: Pick<ReportDetails<Location>, 'related' | 'data'> = {},
): Finding {
  const wording = rule.messages[id];
  if (!wording) throw new Error(`It reported “${id}”, which is not among its messages.`);
  return {
    rule: rule.id,
    severity: gradedSeverity(ownSeverity(rule), severity, wording.severity),
    message: fillMessage(wording.message, values),
    help: fillMessage(wording.help, values),
    ...at,
    ...(related?.length ? { related: [...related] } : {}),
    ...(data ? { data } : {}),
  };
}

/** A milder case never outranks its rule, and a graver one stays graver only while the rule is not turned down. */
function gradedSeverity(usual: Severity, chosen: Severity, ofCase: Severity | undefined): Severity {
  if (!ofCase) return chosen;
  if (RANK[ofCase] < RANK[usual]) return RANK[ofCase] < RANK[chosen] ? ofCase : chosen;
  return RANK[chosen] === RANK[usual] ? ofCase : chosen;
}

export function fillMessage(template: string | undefined, values: object): string {
  return (template ?? '').replace(/\{\{\s*(\w+)\s*\}\}/g, (placeholder, name: string) =>
    name in values ? String((values as Record<string, unknown>)[name]) : placeholder,
  );
}

function rangeOf(place: Place | undefined): Range {
  if (place && 'start' in place) return place;
  const start = place?.position?.start.offset ?? 0;
  return { start, end: place?.position?.end.offset ?? start };
}

export function locate(source: Source, page: Page | undefined, place: Place): Location {
  const range = rangeOf(place);
  const selector = page?.selectorAt(range);
  return {
    file: source.file,
    start: source.positionAt(range.start),
    end: source.positionAt(Math.max(range.start, range.end)),
    ...(selector ? { selector } : {}),
  };
}

/** New text takes the file's own line ending. */
export function toEdits(source: Source, replacements: readonly Replacement[]): Edit[] {
  return replacements.map(({ start, end, text }) => ({
    start: source.positionAt(start),
    end: source.positionAt(end),
    text: text.replace(/\r\n?|\n/g, () => /\r\n?|\n/.exec(source.text)?.[0] ?? '\n'),
  }));
}

export function startOfFile(file: string): Location {
  return { file, start: { line: 1, column: 1 }, end: { line: 1, column: 1 } };
}

export function sourceFinding({ rule, message, help }: SourceError, at: Location): Finding {
  return { rule, severity: 'error', message, help, ...at };
}

export function crashFinding(rule: Rule, thrown: unknown, file: string): Finding {
  return {
    rule: 'rule-crash',
    severity: 'error',
    message: `The rule “${rule.id}” failed: ${reasonOf(thrown)}`,
    help: `Turn “${rule.id}” off for this file, and tell the rule’s author.`,
    ...startOfFile(file),
    data: { rule: rule.id },
  };
}
