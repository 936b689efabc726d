import type { Document, Page, Range } from '@answerwright/core';
import { DEFAULT_LIMITS, excerpt, type Replacement } from '@answerwright/core/internal';
import { analyse, type Analysis, anchorTest } from './analysis.js';
import { readMarkdown, readPage } from './extract/page.js';
import { type Item, textAt, typeName, type Where } from './graph.js';
import { CODES, describe, type Problem } from './problem.js';

/** A file with JSON deeper than its config allows has no model, and so never gets here. */
const LIMITS = { ...DEFAULT_LIMITS, jsonDepth: Infinity };

const analyses = new WeakMap<Document, Analysis>();

/** A file's structured data, read once for all rules. */
export function analysisOf(document: Document, page: Page | undefined): Analysis {
  const { text } = document.source;
  const analysis =
    analyses.get(document) ??
    analyse(
      (into) => (page ? readPage(page.tree, page.scripts, text, into) : readMarkdown(document, into)),
      {
        url: document.metadata.canonical?.value,
        // A layout may add the rest of a fragment's graph.
        hasAnchor: document.shell ? anchorTest(text) : () => true,
      },
      LIMITS,
    );
  analyses.set(document, analysis);
  return analysis;
}

export function rangeAt(where: Where): Range {
  return where() ?? { start: 0, end: 0 };
}

/** An item as a message names it: `Product “Tide clock”`. */
export function labelOf(item: Item): string {
  const name = textAt(item, 'name') ?? textAt(item, 'headline');
  return name ? `${typeName(item)} “${excerpt(name, 40)}”` : typeName(item);
}

const relayed = { message: '{{message}}', help: '{{help}}' };

/** The messages of a rule that passes the validator's issues on, by their severity. */
export const RELAYED_MESSAGES = {
  error: relayed,
  warning: { ...relayed, severity: 'warning' },
  info: { ...relayed, severity: 'info' },
} as const;

interface RelayContext {
  document: Document;
  page: Page | undefined;
  report(
    id: keyof typeof RELAYED_MESSAGES,
    at: Range,
    values: object,
    details: { data: Record<string, unknown>; suggestions?: { message: string; edits: Replacement[] }[] },
  ): void;
}

export function problemsOf(rule: string, { document, page }: Pick<RelayContext, 'document' | 'page'>): Problem[] {
  return analysisOf(document, page).problems.filter(({ code }) => CODES[code][1] === rule);
}

export function relay(problems: readonly Problem[], context: RelayContext): void {
  for (const problem of problems) {
    const { severity, ...data } = describe(problem);
    const at = rangeAt(problem.at);
    const { replacement } = problem;
    const quote = context.document.source.text.charAt(at.start) === '"' ? 1 : 0;
    const suggestions = replacement
      ? [
          {
            message: `Write “${replacement}”.`,
            edits: [{ start: at.start + quote, end: at.end - quote, text: replacement }],
          },
        ]
      : [];
    context.report(severity, at, problem, { data: { code: problem.code, ...data }, suggestions });
  }
}

/** JSON-LD as a rule's example. */
export function example(data: object | string, body = ''): { text: string; format: 'html' } {
  const json =
    typeof data === 'string' ? data : JSON.stringify({ '@context': 'https://schema.org', ...data }, undefined, 2);
  return { text: `<script type="application/ld+json">\n${json}\n</script>${body && `\n${body}`}`, format: 'html' };
}
