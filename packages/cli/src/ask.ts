import { resolve } from 'node:path';
import { Engine, isUnlisted, isUrl, momentOf, type StatedPassage, statedPassages } from '@answerwright/audit/internal';
import { type Document, UsageError } from '@answerwright/core';
import { asSourceError, type Parsed } from '@answerwright/core/internal';
import type { GoldenRecord } from '@answerwright/facts';
import type { PassageIndex } from '@answerwright/search';
import { assertTop } from '@answerwright/search/internal';
import { type CheckOptions, configsFor } from './check.js';
import { parserFor } from './parsers.js';
import { type Planned, Planner } from './plan.js';

/** How files are found and read. */
export type ReadOptions = Pick<CheckOptions, 'cwd' | 'config' | 'facts' | 'now' | 'parser' | 'onNotice'>;

/** The options of `ask`. */
export interface AskOptions extends ReadOptions {
  /** How many passages to give. The default is 5. */
  top?: number;
}

/** The passages that a retriever would pick for a question, best first. */
export interface AskResult {
  version: 1;
  question: string;
  /** How much was searched. */
  summary: { files: number; passages: number };
  passages: (StatedPassage & { score: number; coverage: number })[];
}

/** Parses the files that `check` would, one at a time. Broken files and unlisted pages are left out, with a notice. */
export async function* readDocuments(
  paths: readonly string[],
  given: ReadOptions = {},
  configs = configsFor(given),
): AsyncGenerator<{ document: Document; record: GoldenRecord | undefined }> {
  const url = paths.find(isUrl);
  if (url) throw new UsageError(`${url}: give files or folders, not URLs.`);
  const onNotice = (notice: string): void => given.onNotice?.(notice);
  const options = { ...given, cwd: resolve(given.cwd ?? '.'), now: momentOf(given.now), onNotice };
  const inputs = await new Planner(configs, new Engine(options), options).files(paths);
  const unlisted: string[] = [];
  for (const input of inputs) {
    const parsed = await parse(input, options);
    if (parsed && isUnlisted(parsed, options.now)) unlisted.push(input.file);
    else if (parsed) yield { document: parsed.document, record: input.settings.facts?.() as GoldenRecord | undefined };
  }
  if (unlisted.length === 0) return;
  const more = unlisted.length > 3 ? ` and ${unlisted.length - 3} more` : '';
  onNotice(`Skipped as a draft, a redirect, an error page or noindex: ${unlisted.slice(0, 3).join(', ')}${more}.`);
}

async function parse(input: Planned, options: ReadOptions): Promise<Parsed | undefined> {
  const { file, settings } = input;
  try {
    const source = await input.read();
    return (await parserFor(source, settings.limits, options.parser ?? 'fast'))(source, settings);
  } catch (thrown) {
    options.onNotice?.(`Skipped ${file}: ${asSourceError(thrown).message}`);
    return undefined;
  }
}

/** Indexes files, folders and globs, so that many questions can be asked of one reading. */
export async function indexFiles(
  paths: readonly string[],
  options: ReadOptions = {},
  configs = configsFor(options),
): Promise<PassageIndex<StatedPassage>> {
  const now = momentOf(options.now);
  const pages: StatedPassage[][] = [];
  for await (const { document, record } of readDocuments(paths, { ...options, now }, configs)) {
    pages.push(statedPassages(document, record, now));
  }
  if (pages.length === 0) throw new UsageError('Nothing to search: every file that was named is ignored or skipped.');
  // Loaded here, since `check` is exported beside `ask` and has no use for it.
  const { createIndex } = await import('@answerwright/search');
  return createIndex(pages.flat());
}

/** Puts a question to an index. */
export function answerFrom(index: PassageIndex<StatedPassage>, question: string, top?: number): AskResult {
  const round = (value: number): number => Number(value.toFixed(3));
  return {
    version: 1,
    question,
    summary: { files: new Set(index.passages.map(({ file }) => file)).size, passages: index.passages.length },
    passages: index
      .search(question, { top })
      .map(({ passage, score, coverage }) => ({ ...passage, score: round(score), coverage: round(coverage) })),
  };
}

/** Finds the passages that a retriever would pick for a question. It rejects with a `UsageError` when it cannot run. */
export async function ask(
  question: string,
  paths: string | readonly string[] = ['.'],
  options: AskOptions = {},
): Promise<AskResult> {
  if (typeof question !== 'string' || !question.trim()) throw new UsageError('The question is empty.');
  if (options.top !== undefined) assertTop(options.top);
  return answerFrom(await indexFiles([paths].flat(), options), question, options.top);
}
