import type { Source } from '@answerwright/core';
import type { Parsed } from '@answerwright/core/internal';
import { fromMdast, type ParseSettings } from '@answerwright/document/internal';
import { fromHast } from '@answerwright/document/internal/html';
import type { Root as HastRoot } from 'hast';
import type { Root as MdastRoot } from 'mdast';

/** The models of a tree from one of our languages, or from those of `@eslint/markdown`. */
export function modelsOf(tree: unknown, source: Source, settings: ParseSettings): Parsed {
  return source.format === 'html'
    ? fromHast(tree as HastRoot, source, settings)
    : fromMdast(tree as MdastRoot, source, settings);
}

/** What our languages know about a file beyond its text. `redecoded` means that ESLint's own text is garbled. */
export const origins = new WeakMap<object, { source: Source; redecoded: boolean }>();
