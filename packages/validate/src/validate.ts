import type { Position, Severity, Source } from '@answerwright/core';
import { asSourceError, assertSize, createSource, DEFAULT_LIMITS } from '@answerwright/core/internal';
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
  /** 100, less 20 for each error, 5 for each warning and 1 for each info; infos take at most 10. */
  score: number;
}

/** How `validate` reads its input. */
export interface ValidateOptions {
  /** The page's URL, which tells same-page references from others. The default is its canonical. */
  url?: string;
  /** For text. By default, text that starts with `{` or `[` is JSON. */
  format?: 'json' | 'html';
}

/**
 * Validates JSON-LD, Microdata and RDFa against schema.org and Google's features, with no network. The input is an
 * object, JSON text or HTML. Bad input gives issues; it never throws.
 */
export function validate(input: unknown, options: ValidateOptions = {}): Validation {
  const source = typeof input === 'string' ? createSource('', input, 'html') : undefined;
  try {
    const analysis = source
      ? analyseText(source, options)
      : analyse((into) => readJsonLd(input, () => undefined, into), options);
    return summarise(analysis, source);
  } catch (thrown) {
    const { rule, message, range } = asSourceError(thrown);
    const code = rule === 'limit-exceeded' ? 'too-deep' : 'invalid-json';
    const help = code === 'too-deep' ? 'Split or simplify the input.' : 'Pass plain data, JSON text or HTML.';
    return summarise({ results: [], problems: [{ code, message, help, at: () => range }] }, source);
  }
}

function analyseText(source: Source, options: ValidateOptions): Analysis {
  const { text } = source;
  assertSize(text.length, DEFAULT_LIMITS);
  const json = options.format ? options.format === 'json' : /^\s*(?:\{(?![{%])|\[)/.test(text) || !text.includes('<');
  return json ? analyse((into) => readJsonText(text, 0, into), options) : analyseHtml(source, options);
}

function analyseHtml(source: Source, { url }: ValidateOptions): Analysis {
  const tree = fastHtmlTree(source, DEFAULT_LIMITS) ?? htmlTree(source, DEFAULT_LIMITS);
  const { scripts, links } = findMetadata(tree, { scripts: [], links: [] });
  const canonical = links.find((link) => attribute(link, 'rel')?.toLowerCase() === 'canonical');
  return analyse((into) => readPage(tree, scripts, source.text, into), {
    url: url ?? (canonical && attribute(canonical, 'href')),
    hasAnchor: anchorTest(source.text),
  });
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
