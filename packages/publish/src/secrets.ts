import type { Document, Prose } from '@answerwright/core';
import type { Span } from '@answerwright/core/internal';
import type { Entity, FactValue, GoldenRecord } from '@answerwright/facts/pure';
import { checkClaims } from '@answerwright/facts/pure';
import {
  claimsIn,
  formatValue,
  isCommonWord,
  isInDictionary,
  isList,
  isPublicEntity,
  isQuantity,
  namesOf,
  scanReferences,
} from '@answerwright/facts/internal/pure';

const wordsOf = (text: string): string[] => text.normalize('NFKC').match(/[\p{L}\p{N}]+/gu) ?? [];
const isOrdinary = (word: string): boolean => isCommonWord(word.toLowerCase());

/** Matches words whatever joins them, as in a URL. An ordinary word, such as “Target”, counts only as it is written. */
function patternOf(text: string): RegExp[] {
  const words = wordsOf(text);
  if (words.length === 0) return [];
  // Scripts without spaces have no edges of words.
  const letter = '[\\dA-Za-z\\u00C0-\\u052F]';
  const edge = (word = '', look: string): string => (new RegExp(letter).test(word) ? `(${look}${letter})` : '');
  // A figure may or may not have its thousands set apart.
  const grouped = (word: string): string => word.replace(/(?<=\d)(?=(?:\d{3}){1,6}(?!\d))/g, "[,.' ]?");
  const body = words.map(grouped).join('[^\\p{L}\\p{N}]{0,3}');
  const exact = words.length === 1 && words.every((word) => isOrdinary(word) || isInDictionary(word.toLowerCase()));
  return [new RegExp(edge(words[0]?.[0], '?<!') + body + edge(words.at(-1)?.at(-1), '?!'), exact ? 'u' : 'iu')];
}

/** The spellings of a value that give it away with no context: “$48,211” or a code name, but not “30 days” or “yes”. */
function telltales(value: FactValue): string[] {
  if (isList(value)) return value.flatMap(telltales);
  if (typeof value === 'boolean') return [];
  if (typeof value === 'string') return wordsOf(value).length > 1 || !wordsOf(value).every(isOrdinary) ? [value] : [];
  const amount = isQuantity(value) ? value.amount : value;
  const digits = String(amount).replace(/\D/g, '');
  if (digits.length < 4 || (!isQuantity(value) && /^(?:19|20)\d\d$|^\d0+$/.test(digits))) return [];
  const distinctive = digits.replace(/(?<!0)0+$/, '').length > 2 && !/^(?:19|20)\d\d$/.test(digits);
  return [formatValue(distinctive || !isQuantity(value) ? amount : { ...value, per: undefined }, 'en')];
}

/** Finds what a record keeps from the public: facts with `public: false`, and clients without permission. */
export class Secrets {
  readonly #patterns: RegExp[];
  readonly #hasFacts: boolean;

  constructor(private readonly record: GoldenRecord) {
    const [facts, entities] = [[...record.facts.values()], [...record.entities.values()]];
    const names = (isPublic: boolean): string[] =>
      entities.flatMap((entity) => (isPublicEntity(entity) === isPublic ? [entity.name, ...entity.aliases] : []));
    const values = (isPublic: boolean): string[] => [
      ...facts
        .flatMap((fact) => (fact.public === isPublic ? [fact, ...fact.history] : []))
        .flatMap(({ value }) => telltales(value)),
      ...facts.flatMap((fact) => (fact.public === isPublic ? (fact.statement ?? []) : [])),
    ];
    const openNames = new Set([record.brand.name, ...record.brand.aliases, ...names(true)]);
    const openValues = new Set(values(true));
    // A public fact that lists a client does not give the client's permission.
    this.#patterns = [...names(false), ...values(false).filter((text) => !openValues.has(text))].flatMap((text) =>
      openNames.has(text) ? [] : patternOf(text),
    );
    this.#hasFacts = facts.some((fact) => !fact.public);
  }

  #isPrivate(path: string | undefined): boolean {
    return path !== undefined && this.record.facts.get(path)?.public === false;
  }

  /** Whether a text has a secret's very words, or refers to a private fact. */
  spelledIn(text: string): boolean {
    if (this.#patterns.length === 0 && !this.#hasFacts) return false;
    const plain = text.normalize('NFKC').replace(/\p{Cf}/gu, '');
    return (
      this.#patterns.some((pattern) => pattern.test(plain)) ||
      scanReferences(text).some(({ path }) => this.#isPrivate(path))
    );
  }

  /** Whether a title or description spells a secret or claims a private fact. */
  statedIn(text: string, at: Date): boolean {
    if (this.spelledIn(text)) return true;
    return this.#hasFacts && checkClaims(text, this.record, { at }).some(({ fact }) => this.#isPrivate(fact));
  }

  /** Gives the sentences of a document's prose that hold a secret. */
  sentencesIn(document: Document, at: Date): (prose: Prose) => Span[] {
    const claims = (this.#hasFacts ? claimsIn(document, this.record, { at, knownOnly: true }) : []).filter(({ fact }) =>
      this.#isPrivate(fact),
    );
    return (prose) => {
      const own = claims.filter((claim) => claim.prose === prose);
      const spelled = this.spelledIn(prose.text);
      if (!spelled && own.length === 0) return [];
      const found = prose.sentences.filter(
        ({ text, start, end }) => this.spelledIn(text) || own.some((claim) => claim.start < end && start < claim.end),
      );
      // A name such as “Acme Inc. Europe” may straddle what looks like two sentences.
      const rest = prose.sentences.flatMap((sentence) => (found.includes(sentence) ? [] : sentence.text)).join(' ');
      return found.length === 0 || this.spelledIn(rest) ? [{ from: 0, to: prose.text.length }] : found;
    };
  }

  /** The ids of the public entities that a text names, and `brand`. */
  entitiesIn(text: string): string[] {
    const idOf = (kind: string, entity: Entity | undefined): string[] =>
      kind === 'brand' ? ['brand'] : entity && isPublicEntity(entity) ? [entity.id] : [];
    const ids = namesOf(this.record)
      .find(text)
      .flatMap(({ from, to, names }) =>
        names.flatMap(({ written, kind, entity }) =>
          written === text.slice(from, to) || !wordsOf(written).every(isOrdinary) ? idOf(kind, entity) : [],
        ),
      );
    return [...new Set(ids)].sort();
  }
}

const known = new WeakMap<GoldenRecord, Secrets>();

export function secretsOf(record: GoldenRecord): Secrets {
  const secrets = known.get(record) ?? new Secrets(record);
  known.set(record, secrets);
  return secrets;
}
