// Where the page rules report, and the edits that they offer.
import type { Document, Page, Range } from '@answerwright/core';
import type { Replacement } from '@answerwright/core/internal';
import { attributeRange, indexOf, readStartTag } from '@answerwright/document/internal';
import type { Element } from 'hast';

/** Where a finding about a header goes. */
export const START_OF_FILE: Range = { start: 0, end: 0 };

/** The start tag of the first of these elements that is written out. Minified pages may have none. */
export function startTagOf(page: Page, { source }: Document, ...names: ('head' | 'html' | 'body')[]): Range {
  const element = names.flatMap((name) => indexOf(page).all(name)).find(({ position }) => position);
  return element ? attributeRange(source.text, element) : START_OF_FILE;
}

/** Where a finding about missing metadata goes. */
export function headTagOf(page: Page, document: Document): Range {
  return startTagOf(page, document, 'head', 'html');
}

/** An attribute of a tag; or, as a header has no tag, the start of the file. */
export function placeOf({ source }: Document, tag: { element: Element } | undefined, name: string): Range {
  return tag ? attributeRange(source.text, tag.element, name) : START_OF_FILE;
}

/** Whether a tag was meant for the head, but follows what ends it early. `head-broken` names those. */
export function isStranded({ head: { broken } }: Page, { start }: Range): boolean {
  return broken !== undefined && broken.start <= start && start < broken.intendedEnd;
}

interface Remedy {
  fix?: Replacement[];
  suggestions?: { message: string; edits: Replacement[] }[];
}

function setAttribute({ source }: Document, element: Element, name: string, value: string): Replacement[] {
  const written = readStartTag(source.text, element).attributes.get(name);
  const escaped = value.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;');
  return written ? [{ start: written.start, end: written.end, text: `${name}="${escaped}"` }] : [];
}

/** A suggestion to give an attribute another value, if there is both a tag and a value. */
export function suggestValue(document: Document, element: Element | undefined, name: string, value?: string): Remedy {
  const edits = element && value !== undefined ? setAttribute(document, element, name, value) : [];
  return edits.length > 0 ? { suggestions: [{ message: `Use “${value ?? ''}”.`, edits }] } : {};
}

/**
 * The same, for a value that only respells the old one. In a source file it is a fix. A site's pages are most often
 * built, and findings with a fix are not folded, so there it stays a suggestion.
 */
export function respellValue(
  page: Page,
  document: Document,
  element: Element | undefined,
  name: string,
  value: string,
): Remedy {
  const remedy = suggestValue(document, element, name, value);
  return page.url === undefined ? { fix: remedy.suggestions?.[0]?.edits } : remedy;
}
