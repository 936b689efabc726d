import { type FileResult, synchronously } from './check-file.js';
import { isDisabled } from './disables.js';
import { compareText, type Finding, type Location } from './finding.js';
import { crashFinding, toFinding } from './reporting.js';
import type { PageRule, Report, SiteRule } from './rule.js';
import { ownSeverity, parseOptions } from './rule-settings.js';
import type { Settings } from './settings.js';

interface SiteRun {
  byFile: Map<string, FileResult>;
  settings: Settings;
  now: Date;
  site: unknown;
}

/** Runs the site rules over the results of one site's files. `settings` are those of the site as a whole. */
export function checkSite(results: readonly FileResult[], settings: Settings, now: Date, site?: unknown): Finding[] {
  const sorted = results.toSorted((a, b) => compareText(a.file, b.file));
  const byFile = new Map(sorted.map((result) => [result.file, result]));
  return [...settings.known.values()].flatMap((rule) =>
    rule.scope === 'site' || (rule.scope === 'page' && 'checkSite' in rule)
      ? runSiteRule(rule, { byFile, settings, now, site })
      : [],
  );
}

function runSiteRule(rule: SiteRule | PageRule, { byFile, settings, now, site }: SiteRun): Finding[] {
  const results = [...byFile.values()];
  const active = settings.active.find((candidate) => candidate.rule === rule);
  const first = results.find(({ siteRules }) => siteRules?.[rule.id]);
  if (!first && !active) return [];

  const findings: Finding[] = [];
  // A place outside the checked files, such as robots.txt, goes by the settings of the site.
  const enabled = ({ file, start }: Location): boolean => {
    const result = byFile.get(file);
    if (!result?.siteRules) return active !== undefined;
    return rule.id in result.siteRules && !isDisabled({ rule: rule.id, start }, result.directives);
  };
  const report: Report<string, Location> = (id, place, values, { related = [], data } = {}) => {
    const [at, ...others] = [place, ...related].filter(enabled);
    if (!at || (at !== place && !rule.repeats)) return;
    const severity = byFile.get(at.file)?.siteRules?.[rule.id] ?? active?.severity ?? ownSeverity(rule);
    findings.push(toFinding({ rule, severity }, id, at, values, { related: others, data }));
  };
  try {
    const options = active?.options ?? parseOptions(rule, {}, ['rules', rule.id]);
    const context = { options, now, report, site, facts: settings.facts?.() };
    if (rule.scope === 'page') {
      synchronously(() => rule.checkSite?.({ ...context, summaries: [] }));
    } else {
      const summaries = results.flatMap(({ file, summaries: { [rule.id]: summary } }) =>
        summary === undefined ? [] : { file, summary },
      );
      synchronously(() => rule.check({ ...context, summaries }));
    }
    return findings;
  } catch (thrown) {
    return [crashFinding(rule, thrown, (first ?? results[0])?.file ?? '.')];
  }
}
