import { basename, join, posix } from 'node:path';
import type { Finding, Location } from '@answerwright/core';
import { formatOf } from '@answerwright/core/internal';
import { relativePath } from '@answerwright/core/internal/node';
import type { GoldenRecord } from '@answerwright/facts';
import { dayOf, diffRecords } from '@answerwright/facts/internal';
import type { Report } from '@answerwright/report';
import { atPlaces, placesOf, withFindings } from '@answerwright/report/internal';
import picomatch from 'picomatch';
import { recordAtRef } from '../commands/facts-at-ref.js';
import type { LoadedConfig } from '../configs.js';
import { isInside } from '../site-roots.js';
import type { Changes } from './changes.js';

/** A built site: where its pages lie on disk, and the URL that they are served under. */
export interface Build {
  folder: string;
  root: string;
}

interface Run {
  cwd: string;
  now: Date;
  sites: ReadonlyMap<LoadedConfig, ReadonlySet<string>>;
  builds: readonly Build[];
  onNotice(notice: string): void;
}

/** A change to one of these can break any link. */
const ROUTING = new Set(['_redirects', '_headers', 'vercel.json', 'netlify.toml', 'robots.txt']);

/** What `a.md`, `a.html`, `a/index.html` and `/a/` have in common. */
const stemOf = (path: string): string =>
  path.replace(/\.(?:html?|mdx?|markdown)$/i, '').replace(/(?:^|\/)(?:_?index|page)$|\/$/, '');

/** Whether a file changed, or is built from one that did. Paths are relative to the working directory. */
function touchedBy({ paths }: Changes, { cwd, sites }: Run): (file: string, exact: boolean) => boolean {
  const files = new Set([...paths].map((path) => relativePath(cwd, path)));
  const [own, mapped] = [new Set([...files].map(stemOf)), new Set<string>()];
  const globs = new Set<string>();
  for (const { config, root } of sites.keys()) {
    for (const [from, to] of Object.entries(config.sources ?? {})) {
      const { base, isGlob } = picomatch.scan(from.replace(/^\.\//, ''));
      const matches = picomatch(isGlob ? from : [base, `${base}/**`], { dot: true });
      for (const source of [...paths].map((path) => relativePath(root, path)).filter((path) => matches(path))) {
        const under = posix.relative(base, source) || posix.basename(source);
        for (const pattern of [to].flat()) {
          const built = relativePath(cwd, join(root, pattern));
          if (built.includes('*')) globs.add(built.replace('[path]', '**'));
          // An asset keeps its extension, and a page's source loses its own.
          else
            for (const path of [under, under.replace(/\.\w+$/, '')])
              mapped.add(stemOf(posix.normalize(built.replace('[path]', () => stemOf(path)))));
        }
      }
    }
  }
  const matches = picomatch([...globs], { dot: true });
  return (file, exact) =>
    (exact ? files.has(file) : own.has(stemOf(file))) || mapped.has(stemOf(file)) || matches(file);
}

/** The files that a link's target may stand for. */
function filesAt(target: string, { builds, cwd }: Run): string[] {
  return builds.flatMap(({ folder, root }) => {
    const href = URL.parse(target, root)?.href.replace(/[?#].*/s, '') ?? '';
    if (!`${href}/`.startsWith(root)) return [];
    const route = href
      .slice(root.length)
      .replace(/(?:%[\da-f]{2})+/gi, (bytes) => Buffer.from(bytes.replaceAll('%', ''), 'hex').toString());
    const folders = basename(folder) === '.next' ? ['server/app', 'server/pages', '../public'] : ['.'];
    return folders.map((under) => relativePath(cwd, join(folder, under, route)));
  });
}

/** The facts whose values differ from those at the base commit, and whether anything else in a record does. */
function changedFacts({ base, paths }: Changes, { sites, now }: Run): { facts: Set<string>; names: boolean } {
  const found = { facts: new Set<string>(), names: false };
  for (const config of sites.keys()) {
    const { recordPath } = config;
    if (!recordPath || ![...paths].some((path) => path === recordPath || isInside(path, recordPath))) continue;
    const current = config.settingsFor('').facts?.() as GoldenRecord;
    let old: GoldenRecord | undefined;
    try {
      old = recordAtRef(base, recordPath);
    } catch {
      // A record that was broken then enforced nothing, so every fact is new.
    }
    for (const { path } of diffRecords(old, current, dayOf(now))) found.facts.add(path);
    for (const [path, fact] of current.facts) if (old?.facts.get(path)?.public !== fact.public) found.facts.add(path);
    const [before, after] = [old, current].map((record) =>
      JSON.stringify([record?.brand, [...(record?.entities ?? [])]]),
    );
    found.names ||= before !== after;
  }
  return found;
}

/** Leaves the findings in changed files, and those that the changes caused elsewhere. */
export function narrowToChanges(report: Report, changes: Changes, run: Run): Report {
  const touched = touchedBy(changes, run);
  const { facts, names } = changedFacts(changes, run);
  const rerouted = [...changes.paths].some((path) => ROUTING.has(basename(path)));
  // A changed config may have changed any finding of its files.
  const reconfigured = [...run.sites].flatMap(([{ path }, files]) => (path && changes.paths.has(path) ? [files] : []));
  const isChanged = ({ file }: Pick<Location, 'file'>): boolean =>
    touched(file, true) || reconfigured.some((files) => files.has(file));

  function isCaused({ rule, data = {} }: Finding): boolean {
    if (typeof data.fact === 'string' && facts.has(data.fact)) return true;
    if (rule === 'brand-name' || rule === 'client-permission') return names;
    if (rule === 'retrieval') return changes.paths.size > 0;
    if (typeof data.target !== 'string' || rule === 'orphan-page') return false;
    return rerouted || filesAt(data.target, run).some((file) => touched(file, false));
  }

  const findings = report.findings.flatMap((finding) => {
    if (isCaused(finding)) return finding;
    const places = placesOf(finding);
    return atPlaces(finding, places.filter(isChanged));
  });
  const content = [...changes.paths].filter((path) => formatOf(path));
  const mapped = [...run.sites.keys()].some(({ config }) => config.sources);
  const outside = content.some((path) => !run.builds.some(({ folder }) => isInside(path, folder)));
  if (run.builds.length > 0 && outside && !mapped && !report.pages.some(isChanged))
    run.onNotice(
      'No changed file is a checked page. If the pages are built from them, say how with `sources` in the config.',
    );
  const changed = { base: changes.base, files: changes.paths.size, hidden: report.findings.length - findings.length };
  return { ...withFindings(report, findings), changed };
}
