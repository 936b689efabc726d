// A report is plain data, and survives JSON. Every string in it may come from an assistant or a page: keep it text.
// Moments are ISO 8601 in UTC; days are written as 2026-03-01. A figure with no data behind it is null.

/** A share, from 0 to 1, with its 95% Wilson interval. `value`, `low` and `high` are null when `total` is 0. */
export interface Rate {
  count: number;
  total: number;
  value: number | null;
  low: number | null;
  high: number | null;
}

/** A length of time in days, over `count` cases. */
export interface Days {
  count: number;
  median: number | null;
  max: number | null;
}

/** How many claims got each verdict. */
export interface ClaimCounts {
  valid: number;
  stale: number;
  mismatch: number;
  unknown: number;
}

/** The rates of a set of answers. A judged claim is one that is valid, stale or a mismatch. */
export interface Rates {
  /** Valid claims, of those judged. */
  accuracy: Rate;
  /** Stale claims, of those judged. */
  drift: Rate;
  /** Mismatches, of the claims judged. */
  mismatch: Rate;
  /** Answers that name the brand, of all answers. */
  mention: Rate;
  /** Answers that cite the brand's site, of all answers. It has no data when the site is not known. */
  citation: Rate;
  /** Mentions of the brand, of those of the brand and its competitors. A name counts once in an answer. */
  shareOfVoice: Rate;
  /** Probes that got an answer, of all probes. */
  success: Rate;
}

/** The figures of a set of probes. */
export interface Figures {
  /** Probes that got an answer. */
  answers: number;
  /** Probes that did not. */
  failures: number;
  claims: ClaimCounts;
  rates: Rates;
  /** How long the values of stale claims had been out of date when they were quoted. */
  factAge: Days;
}

/** The figures of one period. A period with no probes has zero counts and null rates. */
export interface TrendPoint extends Figures {
  /** The period's first day. */
  start: string;
}

/** How a rate moved between the last two periods that have data for it. */
export interface Change {
  /** The first days of the two periods. */
  from: string;
  to: string;
  /** The later value less the earlier, with the least and the most that their intervals allow. */
  difference: number;
  low: number;
  high: number;
  /** `noise` when the two intervals overlap. */
  direction: 'up' | 'down' | 'noise';
}

/** Figures over the whole time, and period by period. All trends of a report have the same periods, oldest first. */
export interface Series extends Figures {
  trend: TrendPoint[];
  /** Null for a rate that has data in fewer than two periods. */
  changes: Record<keyof Rates, Change | null>;
}

/** The series of one cluster or one assistant. */
export interface NamedSeries extends Series {
  name: string;
}

/** The brand's or a competitor's share of all mentions. */
export interface Voice {
  name: string;
  brand: boolean;
  share: Rate;
}

/** A day on which a fact changed: a mark for the charts. */
export interface FactMark {
  day: string;
  fact: string;
  /** The values, as text. */
  from: string;
  to: string;
}

/** An answer that shows an incident or a gap. */
export interface ExampleAnswer {
  assistant: string;
  model: string;
  prompt: string;
  at: string;
  /** The sentence that makes the claim; for a gap, the answer's opening. */
  sentence: string;
  /** The answer's Markdown, cut to 2,000 characters. */
  text: string;
  /** Ten at most. */
  cited: string[];
}

/** A page that may have taught an assistant a wrong value. */
export interface LikelySource {
  url: string | null;
  /** Null for a page that is not among those given. */
  file: string | null;
  line: number | null;
  /** The sentence that states the wrong value. Null when the page was not read, and is listed for being cited. */
  sentence: string | null;
  /** How many of the wrong answers cite it. */
  citations: number;
}

/** One wrong value of one fact, from the first answer that gave it. */
export interface Incident {
  /** The same in every report: the fact's path and the wrong value. */
  id: string;
  status: 'open' | 'closed';
  verdict: 'stale' | 'mismatch';
  fact: string;
  /** The wrong value, as it was first written. */
  claimed: string;
  /** The right value, as text: at the report's `now`, or for a closed incident when it was last seen. */
  expected: string;
  owner: string | null;
  /** False for a fact that must not be published. */
  public: boolean;
  firstSeen: string;
  lastSeen: string;
  closedAt: string | null;
  /** From its last opening to `closedAt`. */
  daysToCorrect: number | null;
  /** How often it came back after closing. */
  reopened: number;
  /** How many answers gave the wrong value. */
  answers: number;
  assistants: string[];
  clusters: string[];
  /** The assistants that have not yet come to agree with the record. */
  waitingFor: string[];
  /** Likeliest first; ten at most. */
  sources: LikelySource[];
  /** The latest, newest first; three at most. */
  examples: ExampleAnswer[];
}

/** The passage of the site that best answers a prompt. */
export interface GapPassage {
  file: string;
  line: number;
  url: string | null;
  headings: string[];
  text: string;
}

/** A prompt whose answers name competitors and not the brand. */
export interface Gap {
  prompt: string;
  cluster: string;
  /** Answers that name a competitor and not the brand, of all answers to the prompt. */
  missed: Rate;
  /** Who is named in those answers, most often first. */
  competitors: { name: string; answers: number }[];
  assistants: string[];
  passage: GapPassage | null;
  /** A brief for a page that answers the prompt, in Markdown, from the record's public facts. */
  brief: string;
  example: ExampleAnswer;
}

/** A threshold of the policy, against the whole report. With no data, `actual` and `passed` are null. */
export interface PolicyResult {
  name: 'maxMismatchRate' | 'minSuccessRate';
  threshold: number;
  actual: number | null;
  passed: boolean | null;
}

/** What assistants said about a brand, judged against its record. Its own figures are those of all answers. */
export interface MonitorReport extends Series {
  version: 1;
  brand: string;
  now: string;
  /** The moments of the first and the last probe. */
  from: string | null;
  to: string | null;
  /** The length of a trend's periods. Weeks start on Monday. */
  period: 'day' | 'week' | 'month';
  /** Sorted by name, as are `assistants`. */
  clusters: NamedSeries[];
  assistants: NamedSeries[];
  /** The brand first, then its competitors by share. */
  voices: Voice[];
  /** From an incident's opening to its closing, over every closing. */
  timeToCorrect: Days;
  /** The changes within the trends' periods, oldest first. */
  marks: FactMark[];
  /** Open ones first, then by the number of answers. */
  incidents: Incident[];
  /** The surest first; fifty at most. */
  gaps: Gap[];
  /** How many of the site's pages were searched for sources and passages. */
  pages: number;
  /** One result for each threshold that is set. */
  policy: PolicyResult[];
  /** False when a threshold is missed. */
  passed: boolean;
}
