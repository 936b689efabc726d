import { posix } from 'node:path';
import { type Location, type Rule, UsageError } from '@answerwright/core';
import type { Report } from '../report.js';

/** The options of `formatReport`. */
export interface FormatOptions {
  /** The run's working directory, from the repository's root, such as `apps/docs`. Paths then start at that root. */
  folder?: string;
  /** The thresholds that the run missed, as sentences. */
  missed?: readonly string[];
  /** For SARIF: the rules, whose descriptions it carries. */
  rules?: readonly Pick<Rule, 'id' | 'description' | 'docs'>[];
  /** For SARIF: the release of the tool. */
  version?: string;
}

type Formatter = (report: Report, options: FormatOptions) => string;

/** The formats of `formatReport`. */
export type ReportFormat = 'github' | 'sarif' | 'junit' | 'gitlab' | 'csv' | 'markdown' | 'prometheus';

const FORMATTERS: Record<ReportFormat, () => Promise<Formatter>> = {
  github: async () => (await import('./github.js')).formatGithub,
  sarif: async () => (await import('./sarif.js')).formatSarif,
  junit: async () => (await import('./junit.js')).formatJunit,
  gitlab: async () => (await import('./gitlab.js')).formatGitlab,
  csv: async () => (await import('./csv.js')).formatCsv,
  markdown: async () => (await import('./markdown.js')).formatMarkdown,
  prometheus: async () => (await import('./prometheus.js')).formatPrometheus,
};

/** Writes a report for a CI service, a spreadsheet or a dashboard. Only the formatter asked for is loaded. */
export async function formatReport(report: Report, format: ReportFormat, options: FormatOptions = {}): Promise<string> {
  if (!Object.hasOwn(FORMATTERS, format))
    throw new UsageError(`There is no format “${format}”. Choose from ${Object.keys(FORMATTERS).join(', ')}.`);
  const formatter = await FORMATTERS[format]();
  return formatter(options.folder ? seenFromRoot(report, options.folder) : report, options);
}

function seenFromRoot(report: Report, folder: string): Report {
  const move = <Place extends Pick<Location, 'file'>>(place: Place): Place =>
    /^(?:https?:\/\/|\/|[a-z]:\/|<stdin>$)/i.test(place.file)
      ? place
      : { ...place, file: posix.join(folder, place.file) };
  return {
    ...report,
    findings: report.findings.map((finding) => ({ ...move(finding), related: finding.related?.map(move) })),
    pages: report.pages.map(move),
  };
}
