import type { Finding, Location } from './finding.js';
import type { Rule } from './rule.js';

/** The same words on this many pages are the doing of a template. */
const TEMPLATE_PAGES = 5;

export function locationOf({ file, start, end, selector }: Location): Location {
  return { file, start, end, ...(selector ? { selector } : {}) };
}

/** Folds what a page rule says alike on many pages into one finding. Findings with a fix stay apart, to be applied. */
export function foldSharedCauses(findings: readonly Finding[], rules: ReadonlyMap<string, Rule>): Finding[] {
  const groups = new Map<unknown, [Finding, ...Finding[]]>();
  for (const finding of findings) {
    const { rule, severity, message, help, fix } = finding;
    const known = rules.get(rule);
    const repeats = typeof known?.repeats === 'function' ? known.repeats(finding) : known?.repeats;
    const key = (known?.scope === 'page' || repeats) && !fix ? [rule, severity, message, help].join('\n') : finding;
    const group = groups.get(key);
    if (group) group.push(finding);
    else groups.set(key, [finding]);
  }
  return [...groups.values()].flatMap((group) => {
    if (group.length < TEMPLATE_PAGES || new Set(group.map(({ file }) => file)).size < TEMPLATE_PAGES) return group;
    const places = group.flatMap((finding) => [locationOf(finding), ...(finding.related ?? [])]);
    return { ...group[0], related: places.slice(1) };
  });
}
