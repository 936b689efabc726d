import type { Parser } from '@answerwright/core/internal';
import { fastHtmlTree, fromHast } from '@answerwright/document/internal/html-fast';
import { parseOnDemand } from '@answerwright/document/internal/on-demand';

/** `reference` always uses the parsers of remark and rehype; `fast` only for what it cannot be sure of. */
export type ParserChoice = 'fast' | 'reference';

export function htmlParser(choice: ParserChoice = 'fast'): Parser {
  return (source, settings) => {
    const tree = choice === 'fast' ? fastHtmlTree(source, settings.limits) : undefined;
    return tree ? fromHast(tree, source, settings) : parseOnDemand(source, settings);
  };
}
