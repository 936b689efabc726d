import { type Directive, isDisabled, readDirectives } from './disables.js';
import { reasonOf, SourceError } from './errors.js';
import { compareFindings, type Finding, type Location, type Severity } from './finding.js';
import { readFrontMatterSettings } from './front-matter-settings.js';
import { assertFewElements, assertSize } from './limits.js';
import type { Document } from './model.js';
import type { Page } from './page.js';
import { crashFinding, locate, sourceFinding, toEdits, toFinding } from './reporting.js';
import type { Place, Report } from './rule.js';
import type { ActiveRule } from './rule-settings.js';
import type { Settings } from './settings.js';
import type { Source } from './source.js';

/** A file's models. */
export interface Parsed {
  document: Document;
  page?: Page;
}

/** Builds the models of a source, from a host's tree or from its own. It throws a `SourceError` for a broken file. */
export type Parser = (source: Source, settings: Pick<Settings, 'language' | 'limits'>) => Parsed;

/** All that outlives a file's trees. It is plain data, so it can cross threads and be stored. */
export interface FileResult {
  file: string;
  findings: Finding[];
  /** By the id of the site rule that collected them. */
  summaries: Record<string, unknown>;
  directives: Directive[];
  /** The site rules that are on for this file. Absent when it could not be read. */
  siteRules?: Record<string, Severity>;
  /** What the host keeps of a page for its model of the site. */
  digest?: unknown;
}

export interface CheckFileOptions {
  now: Date;
  /** Leaves out the site rules. */
  alone?: boolean;
  digest?: (parsed: Parsed) => unknown;
}

const siteSeverities = new WeakMap<readonly ActiveRule[], Record<string, Severity>>();

/** Files with the same rules share one object. */
function siteRulesOf(rules: readonly ActiveRule[]): Record<string, Severity> {
  const found =
    siteSeverities.get(rules) ??
    Object.fromEntries(
      rules
        .filter(({ rule }) => rule.scope === 'site' || 'checkSite' in rule)
        .map(({ rule, severity }) => [rule.id, severity]),
    );
  siteSeverities.set(rules, found);
  return found;
}

/** Parses one source and runs its rules. It does not throw for anything that the file or a rule does. */
export function checkFile(source: Source, parse: Parser, settings: Settings, options: CheckFileOptions): FileResult {
  const { now, alone, digest } = options;
  const result: FileResult = { file: source.file, findings: [], summaries: {}, directives: [] };
  const parsed = tryParse(source, parse, settings);
  if (!('document' in parsed)) return { ...result, findings: [parsed] };

  const { choices, mistakes } = readFrontMatterSettings(parsed.document.frontMatter, settings.known);
  for (const { message, range } of mistakes) {
    const error = new SourceError('parse-error', message, 'Correct this setting; until then it has no effect.');
    result.findings.push(sourceFinding(error, locate(source, undefined, range)));
  }
  result.directives = readDirectives(parsed.document);
  const facts = settings.facts?.();
  const rules = choices.size > 0 ? settings.withChoices(choices) : settings.active;
  for (const active of rules) {
    if (!alone || active.rule.scope !== 'site') runRule(active, parsed, { now, facts }, result);
  }
  result.findings.sort(compareFindings);
  if (alone) return result;
  // A string that was cut from the source keeps all of it in memory. Copying them lets the source go.
  const kept = JSON.parse(JSON.stringify({ ...result, digest: digest?.(parsed) })) as FileResult;
  kept.siteRules = siteRulesOf(rules);
  return kept;
}

/** A source's models, or the finding that says why there are none. */
export function tryParse(source: Source, parse: Parser, settings: Parameters<Parser>[1]): Parsed | Finding {
  try {
    assertSize(source.text.length, settings.limits);
    assertFewElements(source, settings.limits);
    return parse(source, settings);
  } catch (thrown) {
    const error = asSourceError(thrown);
    return sourceFinding(error, locate(source, undefined, error.range));
  }
}

export function asSourceError(thrown: unknown): SourceError {
  if (thrown instanceof SourceError) return thrown;
  if (thrown instanceof RangeError && /call stack/i.test(thrown.message)) {
    return new SourceError('limit-exceeded', 'The content is nested too deeply to read.', 'Flatten it, or ignore it.');
  }
  return new SourceError('parse-error', `The file cannot be read: ${reasonOf(thrown)}`, 'Mend it, or ignore it.');
}

/** Adds one rule's findings or summary to a result. A rule that throws leaves a `rule-crash` and nothing else. */
export function runRule(
  active: ActiveRule,
  { document, page }: Parsed,
  { now, facts }: { now: Date; facts?: unknown },
  result: FileResult,
): void {
  const { rule, options } = active;
  const { source } = document;
  const findings: Finding[] = [];
  const at = (place: Place): Location => locate(source, page, place);
  const report: Report<string> = (id, place, values, { related, fix, suggestions, data } = {}) => {
    const finding = toFinding(active, id, at(place), values, { related: related?.map(at), data });
    if (isDisabled(finding, result.directives)) return;
    if (fix?.length) finding.fix = toEdits(source, fix);
    if (suggestions?.length) {
      finding.suggestions = suggestions.map(({ message, edits }) => ({ message, edits: toEdits(source, edits) }));
    }
    findings.push(finding);
  };

  try {
    const context = { document, page, options, now, facts };
    if (rule.scope === 'site') {
      const summary = synchronously(() => rule.collect({ ...context, locate: at }));
      if (JSON.stringify(summary) !== undefined) result.summaries[rule.id] = summary;
    } else if (rule.scope === 'document') {
      synchronously(() => rule.check({ ...context, report }));
    } else if (rule.scope === 'page' && page) {
      synchronously(() => rule.check({ ...context, page, report }));
    }
    // Data that cannot be stored, such as a cycle, is this rule's failure and not the run's.
    if (findings.length > 0) JSON.stringify(findings);
    for (const finding of findings) result.findings.push(finding);
  } catch (thrown) {
    result.findings.push(crashFinding(rule, thrown, source.file));
  }
}

/** An async rule would report after its file is gone, so it counts as a crash rather than as a pass. */
export function synchronously(step: () => unknown): unknown {
  const returned = step();
  if (!(returned instanceof Promise)) return returned;
  returned.catch(() => undefined);
  throw new Error('Rules must be synchronous.');
}
