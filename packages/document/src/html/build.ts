import type { Source } from '@answerwright/core';
import type { Parsed } from '@answerwright/core/internal';
import type { Root } from 'hast';
import { buildDocument, type ParseSettings } from '../build.js';
import { readHast } from '../flow/from-hast.js';
import { indexElements } from './element-index.js';
import { findMainContent } from './main-content.js';
import { readHtmlMetadata } from './metadata.js';
import { createPage } from './page.js';

/** The models of an HTML tree. A tree that a host made from Markdown is read as that Markdown, and has no page. */
export function fromHast(tree: Root, source: Source, settings: ParseSettings): Parsed {
  if (source.format !== 'html')
    return { document: buildDocument(source, settings, (reader) => readHast([tree], reader)) };
  const index = indexElements(tree, settings.limits);
  const { roots, skipped } = findMainContent(tree, index);
  // Parsers add <html> and <body> to a fragment, but without a position.
  const whole =
    tree.children.some(({ type }) => type === 'doctype') || index.all('html').some(({ position }) => position);
  const document = buildDocument(source, settings, (reader) => readHast(roots, reader, skipped), {
    metadata: readHtmlMetadata(index),
    shell: whole ? { hasH1: index.all('h1').length > 0 } : undefined,
  });
  return { document, page: createPage(tree, index) };
}
