import { asSourceError, checkFile, type FileResult, type Parser } from './check-file.js';
import { checkSite } from './check-site.js';
import { compareFindings, compareText, type Finding } from './finding.js';
import { sourceFinding, startOfFile } from './reporting.js';
import type { Settings } from './settings.js';
import type { Source } from './source.js';

/** One file to check. */
export interface Input {
  file: string;
  settings: Settings;
  /** The settings of the file's site. Files that share this object are checked together by the site rules. */
  site: Settings;
  read(): Source | Promise<Source>;
}

export interface RunOptions {
  /** Hands over the parser for a source, so that a host loads only the ones that it needs. */
  parserFor(source: Source, settings: Settings): Parser | Promise<Parser>;
  now: Date;
  /** Sees each result while its source is at hand. A source that it returns, such as a fixed one, is checked instead. */
  revise?(source: Source, result: FileResult): Source | undefined | Promise<Source | undefined>;
  onFile?(result: FileResult): void;
}

export interface RunResult {
  files: FileResult[];
  /** Those of the files and those of the site rules, sorted. */
  findings: Finding[];
}

/** The run loop: checks each input and drops its trees, then runs the site rules over what is left. */
export async function run(inputs: Iterable<Input> | AsyncIterable<Input>, options: RunOptions): Promise<RunResult> {
  const sites = new Map<Settings, FileResult[]>();
  for await (const input of inputs) {
    const result = await checkInput(input, options);
    const results = sites.get(input.site) ?? [];
    sites.set(input.site, results);
    results.push(result);
    options.onFile?.(result);
  }
  const files = [...sites.values()].flat().sort((a, b) => compareText(a.file, b.file));
  const findings = [
    ...files.flatMap((result) => result.findings),
    ...[...sites].flatMap(([settings, results]) => checkSite(results, settings, options.now)),
  ];
  return { files, findings: findings.sort(compareFindings) };
}

async function checkInput(input: Input, options: RunOptions): Promise<FileResult> {
  let source: Source;
  try {
    source = await input.read();
  } catch (thrown) {
    const findings = [sourceFinding(asSourceError(thrown), startOfFile(input.file))];
    return { file: input.file, findings, summaries: {}, directives: [] };
  }
  for (;;) {
    const result = checkFile(
      source,
      await parserOrFailure(source, input.settings, options),
      input.settings,
      options.now,
    );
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
