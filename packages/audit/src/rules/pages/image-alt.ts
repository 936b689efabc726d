import { defineRule } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { attribute, rangeOf } from '@answerwright/document/internal';
import type { Element } from 'hast';
import { fileNameOf } from '../../page/addresses.js';
import { isBound, isContent, isTemplated } from '../../page/applicability.js';
import { PLACEHOLDER_ALTS, plain } from '../../page/phrases.js';
import { placeOf } from '../../page/places.js';

const FILE_NAME = /^\S+\.(?:png|jpe?g|gif|webp|avif|svg)$/i;
const HELP = 'Say in alt what the image shows, or write alt="" if it is decoration.';

export const imageAlt = defineRule({
  id: 'image-alt',
  scope: 'page',
  description: 'Require a text alternative for each image',
  severity: { recommended: 'warning' },
  messages: {
    missing: { message: '{{image}} has no alt attribute.', help: HELP },
    fileName: { message: 'The alt text “{{alt}}” is a file name.', help: HELP },
    placeholder: { message: 'The alt text “{{alt}}” says nothing about the image.', help: HELP },
  },
  docs: {
    why: 'To a screen reader, and to a crawler that reads only text, the alt text is the image. `alt=""` marks decoration and is valid. Hidden images, tracking pixels and images named by `aria-label` or `title` need none. Fragments and templates are checked too, unless a binding such as `:alt` may supply the text.',
    basis: { kind: 'specification', detail: 'The HTML Standard’s requirements for `alt`, and WCAG 1.1.1.' },
    whenNot: 'When an accessibility linter already reports it.',
    invalid: [
      { text: '<img src="/chart.png">', format: 'html' },
      { text: '<img src="/chart.png" alt="chart.png">', format: 'html' },
    ],
    valid: [
      { text: '<img src="/chart.png" alt="The tide peaks at noon.">\n<img src="/wave.svg" alt="">', format: 'html' },
    ],
  },
  check({ page, document, report }) {
    if (!isContent(page)) return;
    for (const element of page.images) {
      const alt = attribute(element, 'alt')?.trim();
      if (alt === undefined) {
        if (!needsNoAlt(element)) report('missing', rangeOf(element), { image: describe(element) });
        continue;
      }
      const fault = FILE_NAME.test(alt) ? 'fileName' : PLACEHOLDER_ALTS.has(plain(alt)) ? 'placeholder' : undefined;
      if (fault && !isTemplated(alt) && !needsNoAlt(element)) {
        report(fault, placeOf(document, { element }, 'alt'), { alt: excerpt(alt) });
      }
    }
  },
});

function needsNoAlt(image: Element): boolean {
  const value = (name: string): string => attribute(image, name)?.trim() ?? '';
  return (
    ['ariaLabel', 'ariaLabelledBy', 'title'].some(value) ||
    ['presentation', 'none'].includes(value('role')) ||
    value('ariaHidden') === 'true' ||
    attribute(image, 'hidden') !== undefined ||
    /display\s*:\s*none/i.test(value('style')) ||
    ['width', 'height'].every((side) => /^[01](?:px)?$/.test(value(side))) ||
    isBound(image, 'alt')
  );
}

function describe(image: Element): string {
  const src = attribute(image, 'src')?.trim() ?? '';
  const name = src.startsWith('data:') || isTemplated(src) ? '' : fileNameOf(src);
  return name ? `The image “${excerpt(name)}”` : 'This image';
}
