import type { Position } from './source.js';

/** How much a finding matters. Only `error` fails a run by itself. */
export type Severity = 'error' | 'warning' | 'info';

/** A stretch of one file. `end` is exclusive. */
export interface Location {
  /** Relative to the working directory, with slashes; or a URL. */
  file: string;
  start: Position;
  end: Position;
  /** In HTML, the element at this place: built pages are often one line long. */
  selector?: string;
}

/** Replaces a stretch of the finding's file with `text`. */
export interface Edit {
  start: Position;
  end: Position;
  text: string;
}

/** An edit that a person has to approve. */
export interface Suggestion {
  message: string;
  edits: Edit[];
}

/** One cause, at its place. */
export interface Finding extends Location {
  rule: string;
  severity: Severity;
  /** What is wrong, quoting the text at fault. */
  message: string;
  /** What to do. */
  help: string;
  /** The other places with the same cause. */
  related?: Location[];
  /** Present only when applying it cannot change the meaning. */
  fix?: Edit[];
  suggestions?: Suggestion[];
  data?: Record<string, unknown>;
}

/** Orders by code unit, which is the same on every machine. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The order of all output: by file, place, rule and message. */
export function compareFindings(a: Finding, b: Finding): number {
  return (
    compareText(a.file, b.file) ||
    a.start.line - b.start.line ||
    a.start.column - b.start.column ||
    compareText(a.rule, b.rule) ||
    compareText(a.message, b.message)
  );
}
