import type { Span } from '@answerwright/core/internal';
import type { Entity } from '../record/model.js';
import type { GoldenRecord } from '../record/record.js';

/** One spelling of a name in the record. */
export interface RecordName {
  readonly written: string;
  readonly kind: 'brand' | 'former' | 'rival' | 'entity';
  readonly entity?: Entity;
}

/** A place where a text has a name, in any case. `names` are all that are spelled with these letters. */
export interface NameMatch extends Span {
  readonly names: readonly RecordName[];
}

/** A word of an alphabet, or one character of a script that has no spaces. */
const WORD = /[\dA-Za-z\u00C0-\u052F]+|[\u0530-\u1FFF\u3040-\uD7FF]/g;
const LETTER = /[\dA-Za-z\u00C0-\u052F]/;

const fold = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[\u00A0\u202F]/g, ' ')
    .replaceAll('’', "'");

/** Finds a record's names by their first word, so that the time taken does not grow with their number. */
export class NameIndex {
  /** Whether any entity has `permission: false`. */
  readonly hasWithheld: boolean;
  readonly #byFirst = new Map<string, { folded: string; lead: number; names: RecordName[] }[]>();

  /** Passes over the many texts that have no name's first word. */
  readonly #anyFirst: RegExp;

  constructor({ brand, competitors, entities }: GoldenRecord) {
    const spelled = (kind: RecordName['kind'], names: readonly string[], entity?: Entity): RecordName[] =>
      names.map((written) => ({ written, kind, entity }));
    const all = [
      ...spelled('brand', [brand.name, ...brand.aliases, ...(brand.legalName ? [brand.legalName] : [])]),
      ...spelled('former', brand.formerNames),
      ...competitors.flatMap(({ name, aliases }) => spelled('rival', [name, ...aliases])),
      ...[...entities.values()].flatMap((entity) => spelled('entity', [entity.name, ...entity.aliases], entity)),
    ];
    this.hasWithheld = all.some(({ entity }) => entity?.permission === false);
    for (const name of all) {
      const [first] = name.written.matchAll(WORD);
      if (!first) continue;
      const [key, folded] = [first[0].toLowerCase(), fold(name.written)];
      const entries = this.#byFirst.get(key) ?? [];
      const same = entries.find((entry) => entry.folded === folded);
      if (same) same.names.push(name);
      else entries.push({ folded, lead: first.index, names: [name] });
      this.#byFirst.set(key, entries);
    }
    for (const entries of this.#byFirst.values()) entries.sort((a, b) => b.folded.length - a.folded.length);
    this.#anyFirst = new RegExp([...this.#byFirst.keys()].join('|'), 'i');
  }

  /** The names in a text, in order. Where two overlap, the longer wins. */
  find(text: string): NameMatch[] {
    const found: NameMatch[] = [];
    if (!this.#anyFirst.test(text)) return found;
    WORD.lastIndex = 0;
    for (let word; (word = WORD.exec(text));) {
      for (const { folded, lead, names } of this.#byFirst.get(word[0].toLowerCase()) ?? []) {
        const from = word.index - lead;
        const to = from + (names[0]?.written.length ?? 0);
        if (from < 0 || fold(text.slice(from, to)) !== folded) continue;
        if (LETTER.test(text.charAt(to)) && LETTER.test(text.charAt(to - 1))) continue;
        found.push({ from, to, names });
        WORD.lastIndex = to;
        break;
      }
    }
    return found;
  }
}

const indexes = new WeakMap<GoldenRecord, NameIndex>();

export function namesOf(record: GoldenRecord): NameIndex {
  const index = indexes.get(record) ?? new NameIndex(record);
  indexes.set(record, index);
  return index;
}
