import { defineRule } from '@answerwright/core';
import { excerpt, isLanguageTag } from '@answerwright/core/internal';
import { attribute, indexOf } from '@answerwright/document/internal';
import { isBound, isContent, isTemplated } from '../../page/applicability.js';
import { pageExample } from '../../page/examples.js';
import { intendedTag } from '../../page/intended-tag.js';
import { placeOf, respellValue, suggestValue } from '../../page/places.js';

export const htmlLang = defineRule({
  id: 'html-lang',
  scope: 'page',
  description: 'Require a valid language on the html element',
  severity: { recommended: 'warning' },
  messages: {
    missing: {
      message: 'The page does not state its language.',
      help: 'Give <html> a lang attribute, such as lang="en".',
    },
    invalid: {
      message: '“{{lang}}” is not a language tag.',
      help: 'Write a language code, and any region after a hyphen, such as “{{example}}”.',
    },
  },
  docs: {
    why: 'Screen readers, translation and hyphenation all go by `lang`, and so do the content rules. `xml:lang` has no effect in HTML.',
    basis: {
      kind: 'specification',
      detail: 'The HTML Standard requires a BCP 47 tag; WCAG 3.1.1 requires a language.',
    },
    whenNot: 'When a later build step sets the attribute.',
    invalid: [
      { text: '<!doctype html>\n<html>\n  <title>Tide tables</title>\n</html>', format: 'html' },
      { text: '<!doctype html>\n<html lang="en_US">\n  <title>Tide tables</title>\n</html>', format: 'html' },
    ],
    valid: [pageExample('<title>Tide tables</title>')],
  },
  check({ page, document, report }) {
    const [element] = indexOf(page).all('html');
    if (!element || !isContent(page)) return;
    const lang = attribute(element, 'lang')?.trim();
    if (!lang) {
      if (page.kind === 'page' && !isBound(element, 'lang')) report('missing', placeOf(document, { element }, 'lang'));
      return;
    }
    if (isTemplated(lang) || isLanguageTag(lang)) return;
    const intended = intendedTag(lang, isLanguageTag);
    const remedy = intended?.certain
      ? respellValue(page, document, element, 'lang', intended.tag)
      : suggestValue(document, element, 'lang', intended?.tag);
    const values = { lang: excerpt(lang), example: intended?.tag ?? 'en-GB' };
    report('invalid', placeOf(document, { element }, 'lang'), values, remedy);
  },
});
