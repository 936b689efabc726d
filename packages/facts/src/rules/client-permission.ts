import { defineRule, type Document, type Page, type Prose } from '@answerwright/core';
import { attribute, readStartTag } from '@answerwright/document/internal';
import { isFromTemplate } from '../page/contradictions.js';
import { proseAt } from '../page/fields.js';
import { isCommonWord } from '../claims/common-words.js';
import { mayBeAnotherWord } from '../page/name-usage.js';
import { type NamedPlace, namedPlaces } from '../page/named-places.js';
import { namesOf } from '../page/names.js';
import { isGoldenRecord } from '../record/record.js';

const facts = `version: 1
brand: { name: Tidewater }
entities:
  northwind: { type: Client, name: Northwind Freight, permission: false }`;

const ALT = /!\[([^[\]]{1,300})\](?=[([])|\balt=(?:"([^"]{1,300})"|'([^']{1,300})')/dg;

/** A wall of logos names clients in nothing but alt texts. */
function altTexts(document: Document, page: Page | undefined): Prose[] {
  const { text } = document.source;
  if (page) {
    return page.images.flatMap((image) => {
      const alt = attribute(image, 'alt');
      const range = alt && readStartTag(text, image).attributes.get('alt')?.value;
      return range ? proseAt(document, alt, range) : [];
    });
  }
  return [...text.matchAll(ALT)].flatMap(({ indices }) => {
    const [start, end] = indices?.[1] ?? indices?.[2] ?? indices?.[3] ?? [0, 0];
    const hidden =
      document.code.some((code) => code.start <= start && start < code.end) || start < (document.frontMatter?.end ?? 0);
    return hidden ? [] : proseAt(document, text.slice(start, end), { start, end });
  });
}

/** "northwind freight" gives the client away, but "target" and "general store" are only words. */
function namesClient(place: NamedPlace, written: string): boolean {
  const words = written.toLowerCase().split(' ');
  if (words.length > 1 && !words.every(isCommonWord)) return true;
  if (place.text !== written)
    return /^\p{Lu}/u.test(place.text) && written !== written.toUpperCase() && !words.every(isCommonWord);
  return !words.every(isCommonWord) || !mayBeAnotherWord(place);
}

export const clientPermission = defineRule({
  id: 'client-permission',
  scope: 'document',
  description: 'Disallow naming a client that has not given permission',
  severity: 'error',
  repeats: isFromTemplate,
  messages: {
    named: {
      message: 'The client “{{found}}” may not be named.',
      help: 'Describe the client without its name, or get permission and record it at entities.{{entity}}.',
    },
  },
  docs: {
    why: 'A name that has been published gets copied, and cannot be called back. The rule looks for the name and aliases of each entity with `permission: false` in prose, front matter, meta tags, JSON-LD, headers, footers and the alt text of images.',
    basis: { kind: 'editorial convention', detail: 'Many contracts forbid publicity without consent.' },
    whenNot: 'On pages that are never published.',
    invalid: [{ facts, text: 'Northwind Freight halved its delays with Tidewater.' }],
    valid: [{ facts, text: 'A freight company halved its delays with Tidewater.' }],
  },
  check({ document, page, facts: record, report }) {
    if (!isGoldenRecord(record)) return;
    const index = namesOf(record);
    if (!index.hasWithheld) return;
    const inImages = altTexts(document, page).flatMap((prose) =>
      index
        .find(prose.text)
        .map((match) => ({ ...match, prose, field: undefined, text: prose.text.slice(match.from, match.to) })),
    );
    for (const place of [...namedPlaces(document, page, record), ...inImages]) {
      const { entity, written = '' } = place.names[0] ?? {};
      if (!entity || place.names.some((name) => name.entity?.permission !== false) || !namesClient(place, written))
        continue;
      const data = { found: place.text, entity: entity.id, where: place.field?.where ?? 'content' };
      report('named', place.prose.range(place.from, place.to), data, { data });
    }
  },
});
