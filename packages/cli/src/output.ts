import { resolve } from 'node:path';
import type { Source } from '@answerwright/core';
import { createSource, DEFAULT_LIMITS } from '@answerwright/core/internal';
import type { ReportFormat } from '@answerwright/report';
import type { Outcome } from './check.js';
import type { LoadedConfig } from './configs.js';
import type { Destination } from './destinations.js';
import { readText, writeAtomically } from './files.js';
import { jsonPieces } from './json-pieces.js';
import type { Unsaved } from './plan.js';
import { useColor } from './terminal.js';
import { version } from './version.js';

/** What a writer has to work from. */
export interface Printing {
  outcome: Outcome;
  /** The configs that covered at least one file. */
  configs: LoadedConfig[];
  /** Reads a checked file again. It gives nothing for a URL, or a file that cannot be read. */
  sourceOf: (file: string) => Source | undefined;
  /** The thresholds that the run missed, as sentences. */
  missed: readonly string[];
  /** What was checked in place of a file on disk. */
  unsaved?: Unsaved;
  /** Where the text goes; absent for standard output. */
  file?: string;
}

export type Writer = (printing: Printing) => Generator<string> | string | Promise<string>;

function forTools(format: ReportFormat): Writer {
  return async ({ outcome, configs, missed }) => {
    const { formatReport } = await import('@answerwright/report');
    const { folderInRepository } = await import('./ci/repository.js');
    const rules = configs.flatMap(({ known }) => [...known.values()]);
    return formatReport(outcome.report, format, { folder: folderInRepository(process.cwd()), missed, rules, version });
  };
}

/** A writer imports its formatter only when it is called, so that a run loads just the ones that it uses. */
export const WRITERS = {
  pretty: async ({ outcome, sourceOf, file }) =>
    (await import('@answerwright/report')).formatPretty(outcome.report, { color: !file && useColor(), sourceOf }),
  json: ({ outcome }) => jsonPieces(outcome.report),
  github: forTools('github'),
  sarif: forTools('sarif'),
  junit: forTools('junit'),
  gitlab: forTools('gitlab'),
  csv: forTools('csv'),
  markdown: forTools('markdown'),
  prometheus: forTools('prometheus'),
  html: async (printing) => (await import('./html-report.js')).htmlReport(printing),
} satisfies Record<string, Writer>;

export type FormatName = keyof typeof WRITERS;

export function emit(text: string | Generator<string>, file: string | undefined): void {
  if (file) writeAtomically(file, text);
  else for (const piece of typeof text === 'string' ? [text] : text) process.stdout.write(piece);
}

/** Writes a run to each destination. One that fails does not keep the others from being written. */
export async function print(
  outcome: Outcome,
  destinations: readonly Destination<FormatName>[],
  { missed, unsaved }: { missed: readonly string[]; unsaved?: Unsaved },
): Promise<void> {
  const sourceOf = (file: string): Source | undefined => {
    try {
      const { text } = unsaved && resolve(unsaved.file) === resolve(file) ? unsaved : readText(file, DEFAULT_LIMITS);
      return createSource(file, text, 'markdown');
    } catch {
      // Its finding already says why it cannot be read.
      return undefined;
    }
  };
  const failures: unknown[] = [];
  for (const { format, file } of destinations) {
    try {
      emit(
        await WRITERS[format]({ outcome, configs: [...outcome.sites.keys()], sourceOf, missed, unsaved, file }),
        file,
      );
    } catch (thrown) {
      failures.push(thrown);
    }
  }
  if (failures.length > 0) throw failures[0];
}
