// What the file carries to the browser. Files are named from the folder or address that they all share.

export type Severity = 'error' | 'warning' | 'info';
export type Verdict = 'indexable' | 'conditional' | 'not-indexable';

/** The text before a place, at it, and after it. */
export type Frame = [before: string, marked: string, after: string];

export interface Place {
  file: string;
  line: number;
  column: number;
  frame?: Frame;
  selector?: string;
}

export interface FindingView {
  rule: string;
  severity: Severity;
  message: string;
  help: string;
  fixable: boolean;
  places: Place[];
}

/** The findings of one rule at one severity. */
export interface Cause {
  rule: string;
  severity: Severity;
  description?: string;
  /** Of the finding that has the most places. */
  message: string;
  help: string;
  findings: number;
  files: number;
  /** Points of the site's score. */
  cost: number;
}

export interface Access {
  token: string;
  purpose: 'training' | 'search' | 'user';
  fetch: boolean;
  quote: boolean;
}

export interface AuditView {
  url?: string;
  verdict: Verdict;
  checks: { name: string; verdict: Verdict; reason: string }[];
  redirects: { url: string; status: number }[];
  agents: Access[];
  title?: string;
  description?: string;
  card?: { title?: string; description?: string; image?: string };
}

export interface PageView {
  file: string;
  score: number;
  grade: string;
  findings: number;
  audit?: AuditView;
}

/** A `reference` follows the record by itself. An `archived` statement is a past value on a page about the past. */
export type Standing = 'mismatch' | 'stale' | 'archived' | 'valid' | 'reference';

export interface FactView {
  path: string;
  label?: string;
  /** Absent when no value holds yet, or the fact is not public. */
  value?: string;
  public: boolean;
  owner?: string;
  since?: string;
  reviewed?: string;
  source?: string;
  statements: { standing: Standing; place: Place }[];
}

export interface ReportView {
  name: string;
  root: string;
  summary: { files: number; errors: number; warnings: number; infos: number; score: number };
  grade: string;
  notices: string[];
  baseline?: { known: number; fixed: number; score: number };
  changed?: { base: string; files: number; hidden: number };
  causes: Cause[];
  findings: FindingView[];
  pages: PageView[];
  facts: FactView[];
  /** The number of files that could not be searched for statements. */
  unsearched: number;
}
