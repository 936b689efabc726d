import { type Document, type MonitorConfig, UsageError } from '@answerwright/core';
import { excerpt, monitorSchema, parseWith } from '@answerwright/core/internal';
import type { GoldenRecord } from '@answerwright/facts';
import type { Answer } from '../answer.js';
import type { Environment } from '../assistants/assistant.js';
import { Budget } from '../run/budget.js';
import { Interview } from '../run/interview.js';
import { DEFAULTS, setUp } from '../run/set-up.js';
import { Slots } from '../run/slots.js';
import { isRight } from './compare.js';
import { pageText, type PageText } from './page-text.js';
import { promptFor, valuesIn } from './questions.js';

/** A fact that a page states, and what a model made of it. */
export interface ExtractedFact {
  fact: string;
  outcome: 'right' | 'wrong' | 'missed';
  /** Where the page states it. If it also states another value, that place. */
  line: number;
  /** The record's value. */
  expected: string;
  /** The model's value. */
  answer?: string;
  /** An old or wrong value that the page itself has. */
  pageSays?: string;
}

/** One assistant's reading of one page. With an `error`, it has no facts. */
export interface Extraction {
  file: string;
  assistant: string;
  facts: ExtractedFact[];
  error?: string;
}

/** The result of `testExtraction`. */
export interface ExtractionReport {
  version: 1;
  /** The calls made, or in a dry run those that would be. */
  calls: number;
  results: Extraction[];
  /** The pages that state no fact of the record, and so were not sent. */
  skipped: string[];
  /** Whether every assistant answered, and got every fact right. */
  passed: boolean;
}

/** The options of `testExtraction`: the config's `monitor` key, and these. */
export interface ExtractionOptions extends MonitorConfig {
  /** The day whose values hold. The default is today. */
  now?: Date;
  /** Count the calls, and make none. */
  dryRun?: boolean;
  /** Where keys are read from. The default is `process.env`. */
  env?: Environment;
}

function judge(
  page: PageText,
  answer: Answer | undefined,
  record: GoldenRecord,
  at: Date,
): Pick<Extraction, 'facts' | 'error'> {
  if (!answer || answer.error) return { facts: [], error: answer?.error ?? 'Not asked: the cap on calls was reached.' };
  const values = valuesIn(answer.text, [...page.stated.keys()]);
  if (!values)
    return { facts: [], error: `The reply is not the JSON object that was asked for: ${excerpt(answer.text)}` };
  const facts = [...page.stated].flatMap(([fact, places]): ExtractedFact[] => {
    const value = record.get(fact, { at });
    const place = places.find((stated) => !stated.true) ?? places[0];
    if (value === undefined || !place) return [];
    const said = values.get(fact);
    const outcome = said === undefined ? 'missed' : isRight(said, fact, value, page) ? 'right' : 'wrong';
    const details = { ...(said && { answer: said }), ...(!place.true && { pageSays: place.text }) };
    return [{ fact, outcome, line: place.line, expected: record.format(fact, { at }), ...details }];
  });
  return { facts };
}

/** Gives each page to each assistant, asks for the facts that it states, and compares the replies with the record. */
export async function testExtraction(
  documents: readonly Document[],
  record: GoldenRecord,
  { now = new Date(), dryRun = false, env = process.env, ...config }: ExtractionOptions,
): Promise<ExtractionReport> {
  parseWith(monitorSchema, config, ['monitor']);
  const { assistants = [], maxCalls = DEFAULTS.maxCalls } = config;
  const { concurrency = DEFAULTS.concurrency, retries = DEFAULTS.retries, timeout = DEFAULTS.timeout } = config;
  if (assistants.length === 0) throw new UsageError('There is no model to ask: add one to `monitor.assistants`.');
  const read = documents.map((document) => pageText(document, record, now));
  const pages = read.filter(({ stated }) => stated.size > 0);
  const skipped = read.filter(({ stated }) => stated.size === 0).map(({ file }) => file);
  const needed = pages.length * assistants.length;
  if (dryRun) return { version: 1, calls: Math.min(needed, maxCalls), results: [], skipped, passed: true };

  const withoutSearch = assistants.map((own) => ({ ...own, webSearch: false }));
  const asked = setUp(withoutSearch, env);
  const names = assistants.map(({ name }) => name);
  const budget = new Budget(maxCalls, new Map(names.map((name) => [name, pages.length])));
  const slots = new Slots(concurrency, names);
  const prompts = pages.map((page) => promptFor(page, record));
  const interviews = asked.map(async ({ config: own, assistant }) => {
    const answers = new Map<number, Answer>();
    const interview = new Interview(own.name, assistant, {
      ...{ concurrency, retries, timeout, budget, slots, halt: new AbortController() },
      store: ({ position }, answer) => Promise.resolve(void answers.set(position, answer)),
    });
    await interview.conduct(prompts.map((prompt, position) => ({ assistant: own, cluster: '', prompt, position })));
    return { name: own.name, calls: interview.calls, answers };
  });
  const done = await Promise.all(interviews);
  const results = pages.flatMap((page, position) =>
    done.map(({ name, answers }) => ({
      file: page.file,
      assistant: name,
      ...judge(page, answers.get(position), record, now),
    })),
  );
  const passed = results.every(({ error, facts }) => !error && facts.every(({ outcome }) => outcome === 'right'));
  return { version: 1, calls: done.reduce((sum, { calls }) => sum + calls, 0), results, skipped, passed };
}
