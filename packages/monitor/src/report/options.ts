import type { Document } from '@answerwright/core';
import type { GoldenRecord, Moment } from '@answerwright/facts';
import type { MonitorReport } from './model.js';

/** A page of the brand's own site. */
export interface OwnPage {
  /** What `parseDocument` gives. */
  document: Document;
  /** Its public address, by which citations are matched. */
  url?: string;
}

/** The options of `monitorReport`. */
export interface MonitorReportOptions {
  record: GoldenRecord;
  /** The site's public URL. It counts as the brand's, as does the record's `brand.url`. */
  site?: string;
  /** Searched for the sources of incidents and the passages of gaps. They are read once, after the answers. */
  pages?: Iterable<OwnPage> | AsyncIterable<OwnPage>;
  /** Shares from 0 to 1. */
  policy?: { maxMismatchRate?: number; minSuccessRate?: number };
  /** The default is days for up to 31 days of answers, weeks for up to a year, and months beyond. */
  period?: MonitorReport['period'];
  /** The moment of the report; answers of later days are left out. The default is now. */
  now?: Moment;
  /** Reads an answer's Markdown, in place of `parseDocument`. The command passes its faster parser. */
  parse?: (markdown: string) => Document | Promise<Document>;
  /** Told of an answer that is too large or too deeply nested to be judged. */
  onNotice?: (notice: string) => void;
}
