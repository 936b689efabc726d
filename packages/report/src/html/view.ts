import type { Location, Source } from '@answerwright/core';
import { compareText } from '@answerwright/core/internal';
import { printable } from '../code-frame.js';
import { placesOf } from '../narrow.js';
import type { PageReport, Report } from '../report.js';
import { gradeOf } from '../score.js';
import type { AuditView, FactView, Place, ReportView, Standing } from './browser/model.js';
import { causesOf, findingsByFile, SEVERITY_ORDER } from './causes.js';
import { frameOf } from './frames.js';

/** A fact of the record, and the places that state it. */
export interface StatedFact extends Omit<FactView, 'statements'> {
  statements: (Location & { standing: Standing })[];
}

export interface HtmlOptions {
  /** The report's title. By default it is the pages' host, or their folder. */
  name?: string;
  /** Gives a file's text, for code frames. It is asked once for each file. */
  sourceOf?(file: string): Source | undefined;
  /** Gives a rule's description. */
  describe?: (rule: string) => string | undefined;
  facts?: readonly StatedFact[];
  /** The number of files that could not be searched for statements. */
  unsearched?: number;
}

/** Findings share this many frames for their other places, of which each may have thousands. */
const RELATED_FRAMES = 20_000;
const FRAMES_PER_FACT = 200;
const STANDINGS: Standing[] = ['mismatch', 'stale', 'valid', 'reference', 'archived'];

/** The folder that all files are in, with its slash. Of URLs it is the origin, so that each keeps a path. */
function rootOf(files: readonly string[]): string {
  const [first = ''] = files;
  const origin = /^https?:\/\/[^/]+/.exec(first)?.[0];
  if (origin) return files.every((file) => file.startsWith(`${origin}/`)) ? origin : '';
  let root = first.slice(0, first.lastIndexOf('/') + 1);
  for (const file of files) while (!file.startsWith(root)) root = root.replace(/(?<![^/])[^/]*\/$/, '');
  return root;
}

function nameOf(pages: readonly PageReport[], root: string): string {
  const hosts = new Set(pages.flatMap(({ url = '' }) => /^https?:\/\/([^/]+)/.exec(url)?.[1] ?? []));
  const folders = root.split('/').filter((part) => part && part !== '..');
  return (hosts.size === 1 ? [...hosts] : folders.slice(-2)).join('/') || 'Site report';
}

function auditOf(page: PageReport): AuditView | undefined {
  const { url, verdict, checks = [], redirects = [], title, description, card } = page;
  const agents = Object.entries(page.agents ?? {}).map(([token, access]) => ({ token, ...access }));
  return verdict && { url, verdict, checks, redirects, agents, title, description, card };
}

export function viewOf(report: Report, options: HtmlOptions): ReportView {
  const { summary, baseline, changed, notices = [] } = report;
  const byFile = findingsByFile(report.findings);
  const root = rootOf([...report.pages.map(({ file }) => file), ...byFile.keys()]);
  const short = (file: string): string => (file.startsWith(root) ? file.slice(root.length) : file);

  const framed = new Map<string, [Location, Place][]>();
  function placeOf(location: Location, withFrame: boolean): Place {
    const { file, start, selector } = location;
    const place: Place = { file: short(file), line: start.line, column: start.column };
    if (!withFrame) return place;
    place.selector = selector;
    const inFile = framed.get(file) ?? [];
    inFile.push([location, place]);
    framed.set(file, inFile);
    return place;
  }
  const framesEach = RELATED_FRAMES / report.findings.filter(({ related }) => related).length;
  const findings = report.findings
    .toSorted((a, b) => SEVERITY_ORDER[a.severity] - SEVERITY_ORDER[b.severity])
    .map((finding) => ({
      rule: finding.rule,
      severity: finding.severity,
      message: printable(finding.message),
      help: printable(finding.help),
      fixable: finding.fix !== undefined,
      places: placesOf(finding).map((place, index) => placeOf(place, index <= framesEach)),
    }));
  const facts = (options.facts ?? []).map((fact) => ({
    ...fact,
    value: fact.public ? fact.value : undefined,
    statements: fact.statements
      .toSorted((a, b) => STANDINGS.indexOf(a.standing) - STANDINGS.indexOf(b.standing))
      .map((statement, index) => ({
        standing: statement.standing,
        place: placeOf(statement, index < FRAMES_PER_FACT),
      })),
  }));
  for (const [file, places] of framed) {
    const source = options.sourceOf?.(file);
    for (const [location, place] of places) {
      place.frame = source && frameOf(source, location);
      if (place.frame) delete place.selector;
    }
  }
  const pages = report.pages
    .map((page) => ({
      file: short(page.file),
      score: page.score,
      grade: page.grade,
      findings: byFile.get(page.file)?.length ?? 0,
      audit: auditOf(page),
    }))
    .sort((a, b) => compareText(a.file, b.file));
  return {
    name: options.name ?? nameOf(report.pages, root),
    root,
    summary,
    grade: gradeOf(summary.score),
    notices,
    baseline,
    changed,
    causes: causesOf(report, options.describe),
    findings,
    pages,
    facts,
    unsearched: options.unsearched ?? 0,
  };
}
