import { identityOf } from '../identity.js';
import { atPlaces, placesOf, withFindings } from '../narrow.js';
import type { Report } from '../report.js';
import { add, type Baseline, emptyBaseline, keyOf, ruleOf, type Tally } from './model.js';

/** What a run looked at. A baseline's entries for anything else are neither fixed nor dropped. */
export interface Coverage {
  /** A file's name in the baseline. */
  nameOf: (file: string) => string;
  /** Whether the run would have found what the baseline has for this name. */
  hasFile: (name: string) => boolean;
  hasRule: (id: string) => boolean;
  /** Whether it covered whole folders or sites, rather than single files. */
  whole: boolean;
}

/** A cause on this share of at least this many pages is stored once. */
const TEMPLATE = { share: 0.8, pages: 5 };

function tallyOf({ findings }: Report, { nameOf }: Coverage): Map<string, Tally> {
  const files = new Map<string, Tally>();
  for (const finding of findings) {
    // Accepting a removed anchor takes it off the list of anchors.
    if (finding.rule === 'anchor-removed') continue;
    const key = keyOf(finding.rule, identityOf(finding));
    for (const { file } of placesOf(finding)) add(files, nameOf(file), key);
  }
  return files;
}

const htmlPagesOf = ({ pages }: Report, { nameOf }: Coverage): Set<string> =>
  new Set(pages.flatMap(({ file, verdict }) => (verdict ? nameOf(file) : [])));

function allowance(baseline: Baseline, html: ReadonlySet<string>, name: string, key: string): number {
  const shared = baseline.shared.get(key);
  return (
    baseline.files.get(name)?.get(key) ?? (shared && html.has(name) && !shared.except.has(name) ? shared.count : 0)
  );
}

/** The baseline without what has been fixed. It never accepts anything new. */
export function pruneBaseline(
  baseline: Baseline,
  report: Report,
  coverage: Coverage,
): { pruned: Baseline; fixed: number } {
  const [found, html] = [tallyOf(report, coverage), htmlPagesOf(report, coverage)];
  const pruned = { ...emptyBaseline(baseline.score), anchors: baseline.anchors };
  let fixed = 0;
  for (const [name, tally] of baseline.files) {
    const covered = found.has(name) || coverage.hasFile(name);
    for (const [key, count] of tally) {
      const left = covered && coverage.hasRule(ruleOf(key)) ? Math.min(count, found.get(name)?.get(key) ?? 0) : count;
      fixed += count - left;
      add(pruned.files, name, key, left);
    }
  }
  for (const [key, { count, except }] of baseline.shared) {
    const owing = coverage.hasRule(ruleOf(key)) ? [...html].filter((name) => !except.has(name)) : [];
    const clean = owing.filter((name) => !found.get(name)?.has(key));
    fixed += clean.length;
    const gone = coverage.whole && owing.length > 0 && clean.length === owing.length;
    if (!gone) pruned.shared.set(key, { count, except: new Set([...except, ...clean]) });
  }
  return { pruned, fixed };
}

/** Leaves the findings that the baseline lacks, each at its new places only. */
export function applyBaseline(report: Report, baseline: Baseline, coverage: Coverage): Report {
  const html = htmlPagesOf(report, coverage);
  const seen = new Map<string, Tally>();
  let known = 0;
  const findings = report.findings.flatMap((finding) => {
    const key = keyOf(finding.rule, identityOf(finding));
    const places = placesOf(finding);
    const fresh = places.filter(({ file }) => {
      const name = coverage.nameOf(file);
      add(seen, name, key);
      return (seen.get(name)?.get(key) ?? 0) > allowance(baseline, html, name, key);
    });
    known += places.length - fresh.length;
    return atPlaces(finding, fresh);
  });
  const { fixed } = pruneBaseline(baseline, report, coverage);
  return { ...withFindings(report, findings), baseline: { known, fixed, score: baseline.score } };
}

/** Moves the causes that a template repeats out of the lines of the pages. */
function gatherShared({ files, shared }: Baseline, html: ReadonlySet<string>): void {
  const counts = new Map<string, number[]>();
  for (const name of html) {
    for (const [key, count] of files.get(name) ?? []) if (!counts.get(key)?.push(count)) counts.set(key, [count]);
  }
  for (const [key, all] of counts) {
    if (all.length < Math.max(TEMPLATE.pages, html.size * TEMPLATE.share)) continue;
    const count = all.sort((a, b) => a - b)[all.length >> 1] ?? 1;
    shared.set(key, { count, except: new Set([...html].filter((name) => !files.get(name)?.has(key))) });
    for (const name of html) if (files.get(name)?.get(key) === count) files.get(name)?.delete(key);
  }
  for (const [name, tally] of files) if (tally.size === 0) files.delete(name);
}

/** Accepts all that a run found, and keeps what an earlier baseline says of files and rules outside the run. */
export function updateBaseline(
  earlier: Baseline | undefined,
  report: Report,
  anchors: ReadonlyMap<string, string[]>,
  coverage: Coverage,
): Baseline {
  const next = { ...emptyBaseline(report.summary.score), files: tallyOf(report, coverage) };
  const found = new Set(next.files.keys());
  const covered = (name: string): boolean => found.has(name) || coverage.hasFile(name);
  let partial = false;
  for (const [name, tally] of earlier?.files ?? []) {
    for (const [key, count] of tally) {
      if (covered(name) && coverage.hasRule(ruleOf(key))) continue;
      add(next.files, name, key, count);
      partial = true;
    }
  }
  for (const [name, ids] of earlier?.anchors ?? []) {
    partial ||= !covered(name);
    if (!covered(name) || !coverage.hasRule('anchor-removed')) next.anchors.set(name, ids);
  }
  for (const [file, ids] of anchors) if (ids.length > 0) next.anchors.set(coverage.nameOf(file), ids);
  if (earlier) {
    const { shared } = pruneBaseline(earlier, report, { ...coverage, whole: false }).pruned;
    for (const [key, entry] of shared)
      if (partial || !coverage.whole || !coverage.hasRule(ruleOf(key))) next.shared.set(key, entry);
    // The score of a part of the site says nothing of the whole.
    if (partial || next.shared.size > 0) return { ...next, score: earlier.score };
  }
  if (coverage.whole) gatherShared(next, htmlPagesOf(report, coverage));
  return next;
}
