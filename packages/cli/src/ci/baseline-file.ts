import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { type Anchors, isUrl } from '@answerwright/audit/internal';
import { UsageError } from '@answerwright/core';
import { type FileResult, formatOf } from '@answerwright/core/internal';
import { relativePath } from '@answerwright/core/internal/node';
import type { Report } from '@answerwright/report';
import {
  applyBaseline,
  type Baseline,
  type Coverage,
  pruneBaseline,
  readBaseline,
  updateBaseline,
  writeBaseline,
} from '@answerwright/report/internal';
import { readJson, writeAtomically } from '../files.js';
import { baseOf } from '../find-files.js';
import { isInside } from '../site-roots.js';

const DEFAULT_NAME = 'answerwright-baseline.json';

/** The options that concern a baseline. */
export interface BaselineOptions {
  /** The file of accepted findings. Only others are reported. */
  baseline?: string;
  /** Accepts every finding of this run, and writes the baseline. */
  updateBaseline?: boolean;
  /** Takes fixed findings out of the baseline, and accepts no new ones. */
  pruneBaseline?: boolean;
}

/** What a run covered. */
export interface Scope {
  paths: readonly string[];
  files: readonly FileResult[];
  only?: readonly string[];
}

export class BaselineFile {
  readonly #path: string;
  readonly #earlier: Baseline | undefined;

  constructor(private readonly options: BaselineOptions & { cwd: string }) {
    const { baseline = DEFAULT_NAME, cwd } = options;
    if (options.updateBaseline && options.pruneBaseline)
      throw new UsageError('Give --update-baseline or --prune-baseline, not both.');
    this.#path = resolve(cwd, baseline);
    if (existsSync(this.#path)) this.#earlier = readJson(this.#path, baseline, 'a baseline', readBaseline);
    else if (!options.updateBaseline)
      throw new UsageError(`${baseline}: no such baseline. Write it with --update-baseline.`);
  }

  static open(options: BaselineOptions & { cwd: string }): BaselineFile | undefined {
    const wanted = options.baseline !== undefined || options.updateBaseline || options.pruneBaseline;
    return wanted ? new BaselineFile(options) : undefined;
  }

  /** An update accepts the loss of an anchor, so it is not reported. */
  anchorsOf = (file: string): readonly string[] =>
    (this.options.updateBaseline ? undefined : this.#earlier?.anchors.get(this.#nameOf(file))) ?? [];

  /** Saves the baseline if asked to, and leaves what it lacks. */
  apply(report: Report, scope: Scope): Report {
    const coverage = this.#coverageOf(scope);
    if (this.#earlier && !this.options.updateBaseline) {
      if (this.options.pruneBaseline) this.#save(pruneBaseline(this.#earlier, report, coverage).pruned);
      return applyBaseline(report, this.#earlier, coverage);
    }
    const anchors = scope.files.map(({ file, summaries }): [string, string[]] => [
      file,
      (summaries['anchor-removed'] as Anchors | undefined)?.headings ?? [],
    ]);
    const next = updateBaseline(this.#earlier, report, new Map(anchors), coverage);
    this.#save(next);
    return applyBaseline(report, next, coverage);
  }

  #save(baseline: Baseline): void {
    const text = writeBaseline(baseline);
    if (!this.#earlier || text !== readFileSync(this.#path, 'utf8')) writeAtomically(this.#path, text);
  }

  /** A live page goes by its path alone, since each preview has another host. */
  #nameOf(file: string): string {
    if (isUrl(file)) return file.replace(/^\w+:\/\/[^/]+\/?/, '/');
    return relativePath(dirname(this.#path), resolve(this.options.cwd, file));
  }

  #coverageOf({ paths, files, only }: Scope): Coverage {
    const { cwd } = this.options;
    const names = new Map<string, string>();
    const nameOf = (file: string): string => names.get(file) ?? names.set(file, this.#nameOf(file)).get(file) ?? file;
    const checked = new Set(files.map(({ file }) => nameOf(file)));
    const bases = paths.filter((path) => !isUrl(path) && !path.startsWith('!')).map((path) => baseOf(path, cwd));
    return {
      nameOf,
      whole: paths.some(isUrl) || bases.some((base) => !formatOf(base)),
      hasRule: (id) => !only || only.includes(id),
      hasFile: (name) => {
        if (checked.has(name) || name.startsWith('/')) return checked.has(name);
        // A deleted page, or a file such as robots.txt that only site rules read.
        const path = resolve(dirname(this.#path), name);
        return bases.some((base) => isInside(path, base)) && (!formatOf(path) || !existsSync(path));
      },
    };
  }
}
