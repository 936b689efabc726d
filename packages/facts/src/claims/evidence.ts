// How surely a value in a sentence is one particular fact. The test is whether every word around it is accounted for:
// "Trial data is kept for 30 days" has the trial's term, but also words that make it about something else.
import type { Mention } from '../quantities/mention.js';
import { persOf } from './compare.js';
import type { FactIndex, Indexed } from './fact-index.js';
import { has, type Word } from './reading.js';
import { NEUTRAL, qualifiersOf, Scene } from './scene.js';
import type { Spot, Subject } from './subject.js';

/** `sure` can be a mismatch; `likely` can only be recognised by a value that the record has or had. */
export interface Evidence {
  level: 'sure' | 'likely';
  /** Decides between facts of the same level. */
  weight: number;
  because: string;
}

function priceLink(scene: Scene, mention: Mention, subject: Subject): string | undefined {
  const { anchor, entity, owner } = subject;
  const { first } = scene.spot;
  const priced = mention.per.length > 0 || scene.isMetered || scene.nearby.some((word) => has(word, 'price'));
  // "Ten seats cost $290" is a sum.
  const perUnit = persOf(scene.indexed.fact.value).length > 1 || scene.indexed.fact.about === 'brand';
  const counted = [...scene.words, ...scene.cell].some(
    ({ mention: other }) => other?.dimension === 'count' && !other.bound,
  );
  if (perUnit && counted && !scene.isMetered && mention.per.length < 2) return undefined;
  if (scene.odd(scene.cell) > 0) return undefined;
  if (anchor !== undefined && (entity === undefined || scene.words[anchor]?.name?.kind === 'entity')) {
    const linked = anchor > first ? scene.odd(scene.lead) <= (priced ? 1 : 0) : scene.leadsFrom(anchor, priced ? 1 : 0);
    return linked && (entity !== undefined || priced) ? 'the sentence gives it as the price' : undefined;
  }
  const alone = scene.words.every((word) => word.mention ?? word.kind === 'mark');
  if (scene.odd(scene.lead) + scene.odd(scene.tail) > 0 || !(priced || alone)) return undefined;
  const label = scene.labels.find(({ kind }) => kind === 'label');
  if (label && scene.odd(label.words) > 1 && !label.words.some(({ name }) => name)) return undefined;
  return subject.near ||
    owner === 'brand' ||
    scene.isMetered ||
    (mention.per.length > 0 && scene.nearby.some((word) => has(word, 'price')))
    ? 'it stands as the price under its subject'
    : undefined;
}

function countLink(scene: Scene, mention: Mention, subject: Subject, index: FactIndex): string | undefined | false {
  const { indexed } = scene;
  const { noun: span } = mention;
  const noun = span
    ? scene.words
        .filter(({ from }) => from >= span.from && from < span.to)
        .map((word) => ({ ...word, mention: undefined }))
    : [];
  const counts = (words: readonly Word[]): boolean =>
    words.some(
      (word, at) =>
        index.nouns.at(words, at).some(({ tags }) => tags.includes(indexed)) ||
        (scene.isTerm(word) && !has(word, ...NEUTRAL)),
    );
  // A bare figure is named by what leads to it: "Seats: 10", or the table's labels.
  const label = scene.cell.length > 0 ? scene.cell : scene.lead;
  if (!counts(span ? noun : label)) return false;
  const known = (span ? noun : label).filter((word) => indexed.vocabulary.has(word.stem) && !has(word, ...NEUTRAL));
  // "AI events" are not the events that the fact counts.
  if (scene.odd(span ? noun : label) > (known.length > 1 ? 1 : 0)) return span ? false : undefined;
  if (scene.odd(scene.cell) > 0) return undefined;

  const { nearby } = scene;
  const free = qualifiersOf(indexed).has('free') && (indexed.fact.about === 'brand' || indexed.product.length > 0);
  if (free && !isFree(scene)) return undefined;
  const bought = scene.clause.some((word) => word.mention?.dimension === 'money' && word.mention.amount > 0);
  if (free && bought && ![...scene.lead, ...noun, ...scene.tail].some((word) => has(word, 'free'))) return undefined;
  const termed = free || nearby.some((word) => scene.isTerm(word) && !word.mention);
  const listed = subject.near && scene.odd(scene.words) === 0 && !bought;
  const allowed =
    free || mention.bound === 'limit' || scene.clause.some((word) => has(word, 'allowance')) || scene.cell.length > 0;
  const owned =
    subject.owner === 'brand' && subject.anchor !== undefined && scene.lead.some((word) => has(word, 'copula'));
  if (!listed && !allowed && !owned && !scene.termLink()) return undefined;
  if (!termed && subject.owner !== 'brand' && mention.per.length === 0) return undefined;
  // A limit is exact, and is not something that was done: "we processed about 5 million".
  const done = scene.lead.some((word) => scene.oddness(word) >= 1 && /[^e]ed$/.test(word.lower));
  if (free && (done || mention.bound === 'about' || scene.odd(scene.lead) + scene.odd(scene.tail) > 1))
    return undefined;
  const slack = termed || subject.anchor !== undefined ? 1 : 0;
  return scene.odd(scene.lead) <= slack && scene.odd(scene.tail) <= slack + 1 ? 'it counts the same thing' : undefined;
}

/** "1 million feature flag requests" is about Feature flags, though it does not write the name. */
function namesProduct({ indexed: { product }, nearby }: Scene): boolean {
  return product.length > 0 && product.every((wanted) => nearby.some(({ stem }) => stem === wanted));
}

/** Whether the value is said to be free: by what leads to it, or after the list that it is part of. */
function isFree(scene: Scene): boolean {
  const { words, spot, tail, labels } = scene;
  const own = spot.end + tail.length;
  const rest = words.slice(own).filter(({ clause }) => clause === words[spot.first]?.clause);
  const listed = rest.find((word) => word.kind !== 'mark' && !has(word, 'and'))?.mention?.dimension === 'count';
  const aside = rest.length <= 5;
  return [...words.slice(0, own), ...(listed || aside ? rest : []), ...labels.flatMap((label) => label.words)].some(
    (word) => has(word, 'free'),
  );
}

/** Nothing means that the value is not this fact. */
export function evidenceFor(indexed: Indexed, spot: Spot, subject: Subject, index: FactIndex): Evidence | undefined {
  const { about } = indexed.fact;
  const mention = spot.reading.words[spot.first]?.mention;
  if (
    about !== 'brand' &&
    subject.entity !== undefined &&
    subject.entity !== about &&
    (subject.near || subject.entity !== '?')
  )
    return undefined;
  const scene = new Scene(spot, indexed);
  if (scene.belongsElsewhere() || scene.isOtherTopic() || scene.isOtherVariant()) return undefined;
  if (indexed.dimension === 'money' && scene.isTiered) return undefined;
  const terms = new Set([...scene.words, ...scene.nearby].filter(scene.isTerm).map(({ stem }) => stem)).size;

  let because: string | undefined | false;
  if (mention && indexed.dimension === 'count') because = countLink(scene, mention, subject, index);
  else if (mention?.dimension === 'number' && !['date', 'number'].includes(indexed.dimension)) {
    // A cell's unit may be in its column's heading: "Storage (GB)".
    const unit = JSON.stringify(indexed.fact.value).toLowerCase();
    const stated = scene.cell.some(
      ({ lower, kind }) =>
        kind === 'word' && unit.includes(`"${lower.replace(/s$/, '')}"`) && !persOf(indexed.fact.value).includes(lower),
    );
    because = stated && (indexed.dimension === 'money' ? priceLink(scene, mention, subject) : scene.termLink());
  } else if (mention && indexed.dimension === 'money') {
    const general =
      about !== 'brand' ||
      scene.isMetered ||
      (!indexed.declared && index.prices.get(about)?.length === 1) ||
      mention.per.some((per) => !/^(?:month|year)$/.test(per));
    because = (general ? priceLink(scene, mention, subject) : undefined) ?? (terms > 0 ? scene.termLink() : undefined);
    if (!because && terms === 0 && mention.per.length === 0 && !scene.isMetered && subject.entity !== about)
      because = false;
  } else because = terms > 0 && scene.termLink();
  if (because === false) return undefined;

  const placed =
    about === 'brand'
      ? !(subject.entity === '?' && subject.near)
      : subject.entity === about ||
        (!indexed.bare && index.isOnlyOfItsKind(about)) ||
        (subject.entity === undefined && (scene.isMetered || namesProduct(scene)));
  // A term taken from the path needs the rest of the path too, or a named subject.
  const inScope = indexed.scope.length === 0 || scene.nearby.some(({ stem }) => indexed.scope.includes(stem));
  const scoped =
    inScope || indexed.declared || subject.owner === 'brand' || ['money', 'count'].includes(indexed.dimension);
  const own = [...scene.words.slice(spot.first, spot.end), ...scene.lead, ...scene.tail, ...scene.cell];
  const weight =
    terms +
    own.filter(({ stem }) => indexed.vocabulary.has(stem)).length +
    (subject.entity === about ? 2 : 0) -
    (inScope ? 0 : 2);
  if (because && placed && scoped) return { level: 'sure', weight, because };
  const loose = scene.odd(scene.lead) + scene.odd(scene.cell);
  return loose <= 3 ? { level: 'likely', weight: weight - loose, because: because ?? 'its words are near' } : undefined;
}
