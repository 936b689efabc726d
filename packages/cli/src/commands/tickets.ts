import { isUrl } from '@answerwright/audit/internal';
import { type Finding, type Severity, UsageError } from '@answerwright/core';
import { counted, isRecord } from '@answerwright/core/internal';
import type { Report } from '@answerwright/report';
import { printable } from '@answerwright/report/internal';
import {
  type Cause,
  causesOf,
  type FindingTicket,
  GitHubFiler,
  incidentTickets,
  isMonitorReport,
  type Issue,
  issueOf,
  readFindings,
  SEVERITIES,
  ticketsOf,
} from '@answerwright/report/internal/tickets';
import { check, type CheckOptions } from '../check.js';
import { BaselineFile } from '../ci/baseline-file.js';
import { readCodeowners } from '../codeowners.js';
import { readJson } from '../files.js';
import { createProgress, notify } from '../terminal.js';

export interface TicketsFlags extends Pick<CheckOptions, 'baseline' | 'config' | 'only' | 'facts' | 'site' | 'now'> {
  create?: boolean;
  repo?: string;
  apiUrl?: string;
  label?: string[];
  severity: Severity;
  max: number;
  format: 'pretty' | 'json';
}

export async function ticketsCommand(inputs: string[], flags: TicketsFlags): Promise<number> {
  // Opened first, so that a missing token is not found out after a long check.
  const filer = flags.create ? openFiler(flags) : undefined;
  const wanted = SEVERITIES.slice(0, SEVERITIES.indexOf(flags.severity) + 1);
  const { findings, incidents } = await read(inputs.length > 0 ? inputs : ['.'], flags);
  const causes = causesOf(
    findings.filter(({ severity }) => wanted.includes(severity)),
    readCodeowners(process.cwd()),
  );
  return filer ? create(causes, incidents, filer, flags) : preview([...incidents, ...ticketsOf(causes)], flags);
}

function openFiler(flags: TicketsFlags): GitHubFiler {
  const { GITHUB_TOKEN: token, GITHUB_REPOSITORY, GITHUB_API_URL } = process.env;
  const repo = flags.repo ?? GITHUB_REPOSITORY;
  if (!repo) throw new UsageError('--create needs a repository: pass --repo owner/name, or set GITHUB_REPOSITORY.');
  if (!token) throw new UsageError('--create needs a token that may write issues: set GITHUB_TOKEN.');
  const apiUrl = flags.apiUrl ?? (GITHUB_API_URL || 'https://api.github.com');
  return new GitHubFiler({ apiUrl, repo, token, onNotice: notify });
}

/** What the inputs hold. An incident of the monitor is a ticket as it stands. */
interface Work {
  findings: Finding[];
  incidents: FindingTicket[];
}

async function read(inputs: string[], flags: TicketsFlags): Promise<Work> {
  const { baseline, config, only, facts, site, now } = flags;
  const isReport = (input: string): boolean => /\.json$/i.test(input) && !isUrl(input) && !input.startsWith('!');
  const paths = inputs.filter((input) => !isReport(input));
  const reports = [...new Set(inputs.filter(isReport))].map((path) => readSaved(path, flags));
  if (paths.length === 0) {
    const findings = reports.flatMap((report) => report.findings).filter(({ rule }) => only?.includes(rule) ?? true);
    const byKey = new Map(reports.flatMap(({ incidents }) => incidents).map((ticket) => [ticket.keys[0], ticket]));
    return { findings, incidents: [...byKey.values()] };
  }
  if (paths.length < inputs.length) throw new UsageError('Give paths to check or JSON reports, not both.');
  const options = { baseline, config, only, facts, site, now, onNotice: notify, onProgress: createProgress() };
  return { findings: (await check(paths, options)).findings, incidents: [] };
}

function readSaved(path: string, { baseline }: TicketsFlags): Work {
  const report = readJson(path, path, 'a report', (value): Report | FindingTicket[] => {
    if (isMonitorReport(value)) return incidentTickets(value);
    const findings = readFindings(value);
    const pages: unknown[] = isRecord(value) && Array.isArray(value.pages) ? value.pages : [];
    return {
      version: 1,
      summary: { files: pages.length, errors: 0, warnings: 0, infos: 0, score: 0 },
      findings,
      // A baseline asks only which of the pages are HTML.
      pages: pages.filter((page): page is Report['pages'][number] => isRecord(page) && typeof page.file === 'string'),
    };
  });
  if (Array.isArray(report)) return { findings: [], incidents: report };
  const accepted = BaselineFile.open({ baseline, cwd: process.cwd() });
  return { findings: (accepted?.apply(report, { paths: [], files: [] }) ?? report).findings, incidents: [] };
}

function print(format: TicketsFlags['format'], json: object, lines: string[]): void {
  const text =
    format === 'json' ? JSON.stringify({ version: 1, ...json }, undefined, 2) : lines.map(printable).join('\n');
  process.stdout.write(`${text}\n`);
}

const asSent = (ticket: FindingTicket): object => {
  const { severity, owners, places } = ticket;
  return { ...issueOf(ticket), severity, owners, places };
};

function preview(tickets: FindingTicket[], { format, max }: TicketsFlags): number {
  const lines = tickets.slice(0, max).flatMap(({ title, body }, at) => {
    const all = body.split('\n');
    const shown = all.length > 24 ? [...all.slice(0, 20), '…'] : all.slice(0, -2);
    return [`${at + 1}. ${title}`, ...shown.map((line) => line && `   ${line}`), ''];
  });
  const capped = tickets.length > max ? `; the first ${max} are shown, and one run files no more` : '';
  const verdict = `${counted(tickets.length, 'ticket')}${capped}. Nothing was filed: --create files those that have no issue yet.`;
  print(format, { tickets: tickets.map(asSent) }, [...lines, tickets.length > 0 ? verdict : 'No tickets.']);
  return 0;
}

async function create(
  causes: Cause[],
  incidents: FindingTicket[],
  filer: GitHubFiler,
  flags: TicketsFlags,
): Promise<number> {
  // Causes are sifted before they are bundled, so that one is never filed both alone and among others.
  const fresh: Cause[] = [];
  const known = new Map<number, Issue>();
  for (const cause of causes) {
    const issue = await filer.issueFor(cause.key);
    if (issue) known.set(issue.number, issue);
    else fresh.push(cause);
  }
  const unfiled: FindingTicket[] = [];
  for (const ticket of incidents) {
    const issue = await filer.issueFor(ticket.keys[0] ?? '');
    if (issue) known.set(issue.number, issue);
    else unfiled.push(ticket);
  }
  const { max, label: labels = ['answerwright'] } = flags;
  const { created, left, problems } = await filer.file([...unfiled, ...ticketsOf(fresh)], { labels, max });
  const existing = [...known.values()];
  print(
    flags.format,
    {
      created: created.map(({ ticket, issue }) => ({ ...issue, ...asSent(ticket) })),
      existing,
      left: left.map(asSent),
      problems,
    },
    [
      ...created.map(({ ticket, issue }) => `Filed #${issue.number}: ${ticket.title}  ${issue.url}`),
      ...existing.flatMap(({ state, number, url }) =>
        state === 'closed' ? `Closed, but still found: #${number}  ${url}` : [],
      ),
      ...left.map(({ title }) => `Left: ${title}`),
      `${created.length} filed, ${existing.length} already there, ${left.length} left for the next run.`,
    ],
  );
  problems.forEach(notify);
  return problems.length > 0 ? 1 : 0;
}
