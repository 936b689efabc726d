import type { Source } from '@answerwright/core';
import type { Parsed } from '@answerwright/core/internal';
import type { Root } from 'hast';
import { buildDocument, type ParseSettings } from '../build.js';
import { readHast } from '../flow/from-hast.js';
import { indexElements } from './element-index.js';
import { findHeadExtent } from './head-extent.js';
import { findMainContent } from './main-content.js';
import { readHtmlMetadata, readJsonLd } from './metadata.js';
import { createPage, readHead } from './page.js';
import { kindOf } from './page-kind.js';

/** The models of an HTML tree. A tree that a host made from Markdown is read as that Markdown, and has no page. */
export function fromHast(tree: Root, source: Source, settings: ParseSettings): Parsed {
  if (source.format !== 'html')
    return { document: buildDocument(source, settings, (reader) => readHast([tree], reader)) };
  const extent = findHeadExtent(source.text);
  const index = indexElements(tree, settings.limits, extent.inert);
  const structuredData = readJsonLd(index, settings.limits);
  const { roots, skipped } = findMainContent(tree, index);
  // Parsers add <html> and <body> to a fragment, but without a position.
  const whole =
    tree.children.some(({ type }) => type === 'doctype') || index.all('html').some(({ position }) => position);
  const document = buildDocument(source, settings, (reader) => readHast(roots, reader, skipped), {
    metadata: readHtmlMetadata(index, structuredData),
    shell: whole ? { hasH1: index.all('h1').length > 0 } : undefined,
  });
  const head = readHead(index, extent);
  const kind = kindOf(source, index, head, whole, document.frontMatter !== undefined);
  return {
    document,
    page: createPage(tree, source, index, { head, kind, structuredData: [...structuredData.values()] }),
  };
}
