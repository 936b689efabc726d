import type { Report } from '@answerwright/report';
import { BaselineFile, type BaselineOptions, type Scope } from './baseline-file.js';
import type { narrowToChanges } from './changed.js';

/** The options that narrow a report to what is new. */
export interface GateOptions extends BaselineOptions {
  /** Reports only what changed since this git ref, and what that broke. `true` is `HEAD`: uncommitted changes. */
  changed?: string | boolean;
}

type Run = Parameters<typeof narrowToChanges>[2];

/** Narrows a report by a baseline and by git. */
export interface Gate {
  anchorsBefore?: (file: string) => readonly string[];
  narrow(report: Report, run: Run & Scope): Report;
}

/** It is opened before the run, so that a wrong file or ref fails at once. */
export async function openGate(options: GateOptions & { cwd: string }): Promise<Gate> {
  const { changed, cwd } = options;
  const baseline = BaselineFile.open(options);
  const git =
    changed === undefined || changed === false
      ? undefined
      : await Promise.all([import('./changes.js'), import('./changed.js')]);
  const changes = git?.[0].changesSince(cwd, typeof changed === 'string' ? changed : undefined);
  return {
    anchorsBefore: baseline?.anchorsOf,
    narrow(report, run) {
      const fresh = baseline?.apply(report, run) ?? report;
      return git && changes ? git[1].narrowToChanges(fresh, changes, run) : fresh;
    },
  };
}
