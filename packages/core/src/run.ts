import { asSourceError, checkFile, type CheckFileOptions, type FileResult, type Parser } from './check-file.js';
import { checkSite } from './check-site.js';
import { compareFindings, compareText, type Finding } from './finding.js';
import { sourceFinding, startOfFile } from './reporting.js';
import type { Settings } from './settings.js';
import { shareStrings } from './share-strings.js';
import { foldSharedCauses } from './shared-causes.js';
import type { Source } from './source.js';

/** Files that the site rules check together. */
export interface FileGroup {
  settings: Settings;
  /** Learns what the site rules need beyond the files, such as where their links lead. */
  model?(results: readonly FileResult[]): Promise<unknown>;
  /** What kept the model from being whole, such as a sitemap past its limit. */
  failuresOf?(model: unknown): Finding[];
}

/** One file to check. */
export interface Input {
  file: string;
  settings: Settings;
  group: FileGroup;
  read(): Source | Promise<Source>;
  /** Hears the result before the next input is asked for, which is how a crawl learns of new links. */
  checked?(result: FileResult): void;
}

export interface RunOptions extends Pick<CheckFileOptions, 'now' | 'digest'> {
  /** Hands over the parser for a source, so that a host loads only the ones that it needs. */
  parserFor(source: Source, settings: Settings): Parser | Promise<Parser>;
  /** Sees each result while its source is at hand. A source that it returns, such as a fixed one, is checked instead. */
  revise?(source: Source, result: FileResult): Source | undefined | Promise<Source | undefined>;
  /** Gets a result from elsewhere, such as a cache or a worker, or else by calling `checkHere`. */
  delegate?(input: Input, checkHere: () => Promise<FileResult>): Promise<FileResult>;
  /** How many inputs may be with `delegate` at once. */
  concurrency?: number;
  onFile?(result: FileResult): void;
}

export interface RunResult {
  files: FileResult[];
  /** Those of the files and those of the site rules, sorted. */
  findings: Finding[];
}

/** From here on, memory matters more than the time that it takes to save some. */
const MANY_FILES = 2000;

type Inputs = Iterable<Input> | AsyncIterable<Input>;

/** The run loop: checks each input and drops its trees, then runs the site rules over what is left. */
export async function run(inputs: Inputs, options: RunOptions): Promise<RunResult> {
  return finishRun(await checkInputs(inputs, options), options.now);
}

/** The first half of a run: each file by itself. */
export async function checkInputs(inputs: Inputs, options: RunOptions): Promise<Map<FileGroup, FileResult[]>> {
  const groups = new Map<FileGroup, FileResult[]>();
  const share = createSharer();
  const strings = new Map<string, string>();
  const queue = (async function* () {
    yield* inputs;
  })();
  async function drain(): Promise<void> {
    for await (const input of queue) {
      const checkHere = (): Promise<FileResult> => checkInput(input, options);
      const results = groups.get(input.group) ?? [];
      groups.set(input.group, results);
      const result = await (options.delegate?.(input, checkHere) ?? checkHere());
      result.findings.forEach(share);
      if (results.push(result) > MANY_FILES) shareStrings(result, strings);
      input.checked?.(result);
      options.onFile?.(result);
    }
  }
  await Promise.all(Array.from({ length: options.concurrency ?? 1 }, drain));
  return groups;
}

/** A template's fault is found on every page. This keeps one copy of its words. */
function createSharer(): (finding: Finding) => void {
  const known = new Map<string, string>();
  return (finding) => {
    for (const key of ['rule', 'message', 'help', 'file'] as const) {
      const text = known.get(finding[key]);
      if (text === undefined) known.set(finding[key], finding[key]);
      else finding[key] = text;
    }
  };
}

/** The second half of a run: the site rules. */
export async function finishRun(groups: Map<FileGroup, FileResult[]>, now: Date): Promise<RunResult> {
  const byFile = (a: FileResult, b: FileResult): number => compareText(a.file, b.file);
  const findings: Finding[][] = [];
  for (const [group, results] of groups) {
    const own = results.sort(byFile).flatMap((result) => result.findings);
    const model = await group.model?.(results);
    findings.push(
      foldSharedCauses(own, group.settings.known),
      checkSite(results, group.settings, now, model),
      group.failuresOf?.(model) ?? [],
    );
  }
  return { files: [...groups.values()].flat().sort(byFile), findings: findings.flat().sort(compareFindings) };
}

export async function checkInput(input: Omit<Input, 'group'>, options: RunOptions): Promise<FileResult> {
  let source: Source;
  try {
    source = await input.read();
  } catch (thrown) {
    const findings = [sourceFinding(asSourceError(thrown), startOfFile(input.file))];
    return { file: input.file, findings, summaries: {}, directives: [] };
  }
  for (;;) {
    const result = checkFile(source, await parserOrFailure(source, input.settings, options), input.settings, options);
    const revised = await options.revise?.(source, result);
    if (!revised) return result;
    source = revised;
  }
}

/** Choosing a parser may take a first look at the file, and what that throws concerns this file alone. */
async function parserOrFailure(source: Source, settings: Settings, options: RunOptions): Promise<Parser> {
  try {
    return await options.parserFor(source, settings);
  } catch (thrown) {
    return () => {
      throw thrown;
    };
  }
}
