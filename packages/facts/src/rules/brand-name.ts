import { defineRule } from '@answerwright/core';
import { isArchived } from '../page/archive.js';
import { isFromTemplate } from '../page/contradictions.js';
import { isPlain } from '../page/corrections.js';
import { isHistorical, isMiscased, mayBeAnotherWord } from '../page/name-usage.js';
import { isInAddress, type NamedPlace, namedPlaces } from '../page/named-places.js';
import { isGoldenRecord } from '../record/record.js';
import { BRAND_RECORD as facts } from './examples.js';

/** Values that are keys, or that list other spellings on purpose. */
const NOT_TEXT =
  /^(?:alternateName|alias(?:es)?|keywords|tags|categor(?:y|ies)|slug|id|identifier|layout|icon|redirect_from)$/;

const isText = ({ field }: NamedPlace): boolean => !field?.path.some((key) => NOT_TEXT.test(String(key)));
const spaced = (text: string): string => text.replace(/\s/g, ' ').replaceAll('’', "'");

export const brandName = defineRule({
  id: 'brand-name',
  scope: 'document',
  description: 'Require the brand’s present name, in its own capitals',
  repeats: isFromTemplate,
  messages: {
    former: {
      message: '“{{found}}” is a former name of {{expected}}.',
      help: 'Write “{{expected}}”, or say that this is history.',
    },
    miscased: { message: '“{{found}}” is written “{{expected}}”.', help: 'Write it as the record does.' },
  },
  docs: {
    why: 'One name, always written the same way, keeps a company from being taken for two. The rule knows the brand’s `name`, `aliases`, `legalName` and `formerNames`, and the names of products with a capital inside them. It skips URLs, code, e-mail addresses, handles and text in capitals. A name in lower case is reported only where it cannot be an ordinary word, a command or a package. A former name may stand in a sentence about the past, in a quotation and on an archived page.',
    basis: { kind: 'editorial convention', detail: 'A house style.' },
    whenNot: 'Where the name is styled freely. To allow one more spelling, add it to `aliases`.',
    invalid: [
      { facts, text: 'TideWater tracks every shipment.' },
      { facts, text: 'Shoalbase tracks every shipment.' },
    ],
    valid: [
      { facts, text: 'Tidewater was called Shoalbase until 2024.' },
      { facts, text: 'Write to help@tidewater.example about the tidewater glaciers.' },
    ],
  },
  check({ document, page, now, facts: record, report }) {
    if (!isGoldenRecord(record)) return;
    const { language } = document;

    function faultOf(place: NamedPlace, brand: string): { id: 'former' | 'miscased'; expected: string } | undefined {
      const exact = place.names.filter(({ written }) => spaced(written) === spaced(place.text));
      if (exact.some(({ kind }) => kind !== 'former') || isInAddress(place) || !isText(place)) return undefined;
      const right = place.names.find(
        ({ kind, entity, written }) =>
          kind === 'brand' || (entity?.type === 'Product' && /\p{Ll}\p{Lu}/u.test(written)),
      );
      if (right)
        return exact.length > 0 || isMiscased(place, right.written, language)
          ? { id: 'miscased', expected: right.written }
          : undefined;
      if (exact.length === 0 || place.prose.role === 'quote' || mayBeAnotherWord(place)) return undefined;
      const past = isHistorical(place, brand, language, now.getUTCFullYear()) || isArchived(document, page, now);
      return past ? undefined : { id: 'former', expected: brand };
    }

    for (const place of namedPlaces(document, page, record)) {
      const fault = faultOf(place, record.brand.name);
      if (!fault) continue;
      const range = place.prose.range(place.from, place.to);
      const data = { found: place.text, expected: fault.expected, where: place.field?.where ?? 'content' };
      const safe = isPlain(document, range, place.text) && /^[\p{L}\p{N} .-]+$/u.test(fault.expected);
      const suggestions = safe
        ? [{ message: `Change it to “${fault.expected}”.`, edits: [{ ...range, text: fault.expected }] }]
        : [];
      report(fault.id, range, data, { suggestions, data });
    }
  },
});
