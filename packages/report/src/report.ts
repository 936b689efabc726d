import type { Finding } from '@answerwright/core';
import type { RunResult } from '@answerwright/core/internal';
import { countsOf } from './narrow.js';
import type { PageAudit } from './page-audit.js';
import { type Grade, gradeOf, penaltyOf } from './score.js';

/** One checked file. A whole HTML page also has the fields of its audit. */
export interface PageReport extends Partial<PageAudit> {
  file: string;
  /** From 0 to 100. It sums up the findings, and predicts nothing. */
  score: number;
  grade: Grade;
}

/** The result of a run, and what `--format json` prints. */
export interface Report {
  version: 1;
  summary: { files: number; errors: number; warnings: number; infos: number; score: number };
  findings: Finding[];
  pages: PageReport[];
  /** What limited the run, such as a page limit that was hit. */
  notices?: string[];
  /** With a baseline, `findings` and the counts are only the new ones. `known` and `fixed` count places. */
  baseline?: { known: number; fixed: number; score: number };
  /** With `--changed`: the commit compared with, how many files differ, and how many findings were left out. */
  changed?: { base: string; files: number; hidden: number };
}

export function createReport({ files, findings }: RunResult, audits?: ReadonlyMap<string, PageAudit>): Report {
  const byFile = new Map<string, Finding[]>(files.map(({ file }) => [file, []]));
  for (const finding of findings) {
    for (const file of new Set([finding, ...(finding.related ?? [])].map((place) => place.file)))
      byFile.get(file)?.push(finding);
  }
  const pages = [...byFile].map(([file, found]) => {
    const score = 100 - penaltyOf(found);
    return { file, score, grade: gradeOf(score), ...audits?.get(file) };
  });
  // Rounded down, so that 100 means no findings.
  const score = pages.length > 0 ? Math.floor(pages.reduce((sum, page) => sum + page.score, 0) / pages.length) : 100;
  const summary = { files: pages.length, ...countsOf(findings), score };
  return { version: 1, summary, findings, pages };
}
