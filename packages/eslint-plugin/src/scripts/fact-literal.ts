import type { Document } from '@answerwright/core';
import { createSource, DEFAULT_LIMITS, excerpt, SourceError } from '@answerwright/core/internal';
import { parseHtml } from '@answerwright/document/internal/html';
import { type FactValue, parseRecord } from '@answerwright/facts';
import { claimsIn, correctionOf, isQuantity, type PlacedClaim } from '@answerwright/facts/internal';
import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';
import { isForReaders, nameOf } from './audience.js';
import { Passage } from './passage.js';
import { isText, PassageWriter } from './passage-writer.js';
import type { ScriptContext, ScriptRuleBody } from './syntax.js';

type Suggestion = Parameters<ScriptContext['report']>[3];

const MADE_UP = /\.(?:test|spec|stories|cy)\.\w+$|[\\/]__(?:tests|mocks|fixtures)__[\\/]/;

function documentOf({ html }: Passage, language: string | undefined): Document | undefined {
  try {
    return parseHtml(createSource('script.html', html, 'html'), { language, limits: DEFAULT_LIMITS }).document;
  } catch (thrown) {
    // Past the limits of a page, a literal is data.
    if (thrown instanceof SourceError) return undefined;
    throw thrown;
  }
}

export const factLiteral: ScriptRuleBody = (context) => {
  const { sourceCode, filename, facts, language } = context;
  if (!facts || MADE_UP.test(filename)) return {};
  const record = parseRecord(facts());
  const written = new Set<TSESTree.Node>();
  const textOf = (node: TSESTree.Node): string => sourceCode.getText(node);

  /** The edit that a page would get, where the script has the very same text. */
  function mend(claim: PlacedClaim, value: FactValue, passage: Passage, document: Document): Suggestion {
    const edit = correctionOf(document, claim, value);
    const at = edit && passage.originOf(edit);
    if (!edit || !at || at.end - at.start !== edit.end - edit.start) return undefined;
    // A figure that is the whole value, as in `price: 24`, is read by a program.
    const node = sourceCode.getNodeByRangeIndex(at.start);
    const bare = node?.type === AST_NODE_TYPES.Literal && /^[\d.]+$/.test(String(node.value));
    const text = bare && isQuantity(value) ? String(value.amount) : edit.text;
    if (bare && !/^[\d.,\s]+$/.test(edit.text)) return undefined;
    return { desc: `Change it to “${text}”.`, fix: (fixer) => fixer.replaceTextRange([at.start, at.end], text) };
  }

  function report(claim: PlacedClaim, passage: Passage, document: Document): void {
    const fact = record.facts.get(claim.fact ?? '');
    const [at, value] = [passage.originOf(claim), fact && record.get(fact.path)];
    if (!fact || !at || value === undefined) return;
    const owner = fact.owner ? `ask ${fact.owner} to change it` : 'change it';
    const expected = record.format(fact.path);
    const remedy = fact.public ? `Write ${expected}` : 'Remove it, since the fact is not public';
    context.report(
      claim.verdict,
      { start: sourceCode.getLocFromIndex(at.start), end: sourceCode.getLocFromIndex(at.end) },
      { found: excerpt(claim.text), fact: fact.path, expected, remedy, owner },
      fact.public ? mend(claim, value, passage, document) : undefined,
    );
  }

  const isLeftOver = ({ parent }: TSESTree.Node): boolean =>
    parent ? written.has(parent) || isLeftOver(parent) : false;

  /** ESLint visits the outermost node first, and what is written with it is not read again. */
  function read(node: TSESTree.Node): void {
    if (written.has(node) || (isText(node) && !/[\s\d]|\P{ASCII}/u.test(textOf(node)))) return;
    if (!isForReaders(node, textOf)) return;
    // A part that the writer passed over has lost its heading, which may name a rival.
    const about = isLeftOver(node) ? 'nobody' : 'brand';
    const passage = new Passage(sourceCode.text);
    passage.element('main', () => new PassageWriter(passage, textOf, written).value(node, nameOf(node), 2));
    const document = passage.hasText && documentOf(passage, language);
    if (!document) return;
    for (const claim of claimsIn(document, record, { knownOnly: true, about })) {
      if (claim.verdict === 'mismatch' || claim.verdict === 'stale') report(claim, passage, document);
    }
  }

  return {
    JSXElement: read,
    JSXFragment: read,
    ObjectExpression: read,
    ArrayExpression: read,
    TemplateLiteral: read,
    'BinaryExpression[operator="+"]': read,
    Literal: (node) => (isText(node) ? read(node) : undefined),
  };
};
