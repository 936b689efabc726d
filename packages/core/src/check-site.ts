import { type FileResult, synchronously } from './check-file.js';
import { isDisabled } from './disables.js';
import { compareText, type Finding, type Location } from './finding.js';
import { crashFinding, toFinding } from './reporting.js';
import type { Report, SiteRule } from './rule.js';
import { ownSeverity, parseOptions } from './rule-settings.js';
import type { Settings } from './settings.js';

/** Runs the site rules over the results of one site's files. `settings` are those of the site as a whole. */
export function checkSite(results: readonly FileResult[], settings: Settings, now: Date): Finding[] {
  const sorted = results.toSorted((a, b) => compareText(a.file, b.file));
  const byFile = new Map(sorted.map((result) => [result.file, result]));
  return [...settings.known.values()].flatMap((rule) =>
    rule.scope === 'site' ? runSiteRule(rule, byFile, settings, now) : [],
  );
}

function runSiteRule(rule: SiteRule, byFile: Map<string, FileResult>, settings: Settings, now: Date): Finding[] {
  const summaries = [...byFile.values()].flatMap(({ file, summaries: { [rule.id]: collected } }) =>
    collected ? { file, summary: collected.summary } : [],
  );
  const [first] = summaries;
  if (!first) return [];

  const active = settings.active.find((candidate) => candidate.rule === rule);
  const findings: Finding[] = [];
  const enabled = ({ file, start }: Location): boolean =>
    !isDisabled({ rule: rule.id, start }, byFile.get(file)?.directives ?? []);
  const report: Report<string, Location> = (id, at, values, { related = [], data } = {}) => {
    if (!enabled(at)) return;
    const severity = byFile.get(at.file)?.summaries[rule.id]?.severity ?? active?.severity ?? ownSeverity(rule);
    findings.push(toFinding({ rule, severity }, id, at, values, { related: related.filter(enabled), data }));
  };
  try {
    const options = active?.options ?? parseOptions(rule, {}, ['rules', rule.id]);
    synchronously(() => rule.check({ summaries, options, now, report }));
    return findings;
  } catch (thrown) {
    return [crashFinding(rule, thrown, first.file)];
  }
}
