import type { Limits, Position, Severity, Source } from '@answerwright/core';
import {
  asSourceError,
  assertFewElements,
  assertSize,
  createSource,
  DEFAULT_LIMITS,
} from '@answerwright/core/internal';
import { attribute } from '@answerwright/document/internal';
import { htmlTree } from '@answerwright/document/internal/html';
import { fastHtmlTree } from '@answerwright/document/internal/html-fast';
import type { Element, Root } from 'hast';
import { analyse, type Analysis, anchorTest } from './analysis.js';
import { readJsonLd } from './extract/json-ld.js';
import { readJsonText } from './extract/json-text.js';
import { readPage } from './extract/page.js';
import type { ItemResult } from './features/eligibility.js';
import { describe, type IssueCode, type Problem } from './problem.js';

/** One thing wrong with, or missing from, structured data. */
export interface Issue {
  severity: Severity;
  code: IssueCode;
  /** The property at fault or missing. Empty when the issue is about a whole block. */
  property: string;
  /** From the outermost item: `Product.offers[1].price`. */
  path: string;
  message: string;
  /** What to do; for a missing property, markup to paste. */
  help: string;
  docsUrl: string;
  /** Present when the input was text. */
  start?: Position;
  end?: Position;
}

/** What `validate` finds. */
export interface Validation {
  items: ItemResult[];
  issues: Issue[];
  /** 100, less 20 for each error, 5 for each warning and 1 for each info; infos take at most 10. Input too large to read scores 0. */
  score: number;
}

/** How `validate` reads its input. */
export interface ValidateOptions {
  /** The page's URL, which tells same-page references from others. The default is its canonical. */
  url?: string;
  /** For text. By default, text that starts with `{` or `[` is JSON. */
  format?: 'json' | 'html';
  /** Input past one of these gives a `limit-exceeded` issue. */
  limits?: Partial<Limits>;
}

/**
 * Validates JSON-LD, Microdata and RDFa against schema.org and Google's features, with no network. The input is an
 * object, JSON text or HTML. Bad input gives issues; it never throws.
 */
export function validate(input: unknown, options: ValidateOptions = {}): Validation {
  const source = typeof input === 'string' ? createSource('', input, 'html') : undefined;
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  try {
    const analysis = source
      ? analyseText(source, options, limits)
      : analyse((into) => readJsonLd(input, () => undefined, into), options, limits);
    return summarise(analysis, source);
  } catch (thrown) {
    const { rule, message, help: remedy, range } = asSourceError(thrown);
    const code = rule === 'limit-exceeded' ? rule : 'invalid-json';
    const help = code === rule ? remedy : 'Pass plain data, JSON text or HTML.';
    const summary = summarise({ results: [], problems: [{ code, message, help, at: () => range }] }, source);
    return code === rule ? { ...summary, score: 0 } : summary;
  }
}

function analyseText(source: Source, options: ValidateOptions, limits: Limits): Analysis {
  const { text } = source;
  assertSize(text.length, limits);
  const json = options.format ? options.format === 'json' : /^\s*(?:\{(?![{%])|\[)/.test(text) || !text.includes('<');
  return json ? analyse((into) => readJsonText(text, 0, into), options, limits) : analyseHtml(source, options, limits);
}

function analyseHtml(source: Source, { url }: ValidateOptions, limits: Limits): Analysis {
  assertFewElements(source, limits);
  const tree = fastHtmlTree(source, limits) ?? htmlTree(source, limits);
  const { scripts, links } = findMetadata(tree, { scripts: [], links: [] });
  const canonical = links.find((link) => attribute(link, 'rel')?.toLowerCase() === 'canonical');
  return analyse(
    (into) => readPage(tree, scripts, source.text, into),
    {
      url: url ?? (canonical && attribute(canonical, 'href')),
      hasAnchor: anchorTest(source.text),
    },
    limits,
  );
}

type Metadata = Record<'scripts' | 'links', Element[]>;

/** The little that we need of a page's element index, which costs several times as much to build. */
function findMetadata({ children }: Root | Element, found: Metadata): Metadata {
  for (const child of children) {
    if (child.type !== 'element') continue;
    const { tagName } = child;
    if (tagName === 'script') found.scripts.push(child);
    else if (tagName === 'link') found.links.push(child);
    else if (tagName !== 'svg' && tagName !== 'noscript' && tagName !== 'template') findMetadata(child, found);
  }
  return found;
}

function summarise(
  { results, problems }: Pick<Analysis, 'results' | 'problems'>,
  source: Source | undefined,
): Validation {
  const issues = problems.map((problem) => toIssue(problem, source));
  issues.sort((a, b) => (a.start && b.start ? a.start.line - b.start.line || a.start.column - b.start.column : 0));
  const count = (wanted: Severity): number => issues.filter(({ severity }) => severity === wanted).length;
  return {
    items: results,
    issues,
    score: Math.max(0, 100 - 20 * count('error') - 5 * count('warning') - Math.min(10, count('info'))),
  };
}

function toIssue(problem: Problem, source: Source | undefined): Issue {
  const { severity, property, path, docsUrl } = describe(problem);
  const issue: Issue = {
    severity,
    code: problem.code,
    property,
    path,
    message: problem.message,
    help: problem.help,
    docsUrl,
  };
  const range = source && problem.at();
  if (source && range) {
    issue.start = source.positionAt(range.start);
    issue.end = source.positionAt(range.end);
  }
  return issue;
}
