import type { Name } from './fact-index.js';
import { has, type Reading, type Word } from './reading.js';
import { isComparison, type Layer } from './surroundings.js';

/** A value in its sentence: the words from `first` up to but not including `end`. */
export interface Spot {
  reading: Reading;
  first: number;
  end: number;
  layers: Layer[];
}

/** Whom a value is about. */
export interface Subject {
  /** `assumed` is the brand, for want of any name. */
  owner: 'brand' | 'assumed' | 'other' | 'unclear';
  /** An entity's id; `?` for a plan that the record lacks, or when there are several. */
  entity?: string;
  /** Where the sentence itself names the entity or else the brand. */
  anchor?: number;
  /** Whether the entity is named by the sentence, the table or a label, rather than somewhere above. */
  near: boolean;
}

const isPlan = (name: Name | undefined): boolean => name?.kind === 'entity' || name?.kind === 'unlisted';
const idOf = (name: Name | undefined): string => (name?.kind === 'entity' ? name.id : '?');

/** The names that follow a value and belong to it: "$29 for Team", "the $29 Team plan", "a 14-day trial of Harborline". */
function attachedAfter({ words }: Reading, first: number, end: number): number[] {
  const found: number[] = [];
  let joined = has(words[first - 1], 'determiner') || !words.slice(0, first).some(({ name }) => name);
  for (let at = end; at < end + 8; at++) {
    const word = words[at];
    if (!word || word.mention) break;
    if (word.name) {
      if (joined) found.push(at);
    } else if (found.length > 0 && !/^['s]$/.test(word.lower) && !has(word, 'plan')) break;
    else if (has(word, 'attach') || /[(（]/.test(word.text)) joined = true;
    else if (!word.termOf && !has(word, 'determiner', 'plan', 'free') && word.text !== '-') break;
  }
  return found;
}

/** Whether a name is only mentioned in passing: "unlike Harborline, …", "everything in Solo". */
function isAside(words: readonly Word[], at: number): boolean {
  let [start, end] = [at, at];
  while (words[start - 1]?.name || has(words[start - 1], 'determiner')) start--;
  while (words[end + 1]?.name || has(words[end + 1], 'plan')) end++;
  return has(words[start - 1], 'aside') && (isPlan(words[at]?.name) || /[,，、]/.test(words[end + 1]?.text ?? ''));
}

function ownerAt(words: readonly Word[], at: number, firstPerson: boolean): 'brand' | 'other' | undefined {
  const word = words[at];
  if (!word || (word.name && isAside(words, at))) return undefined;
  if (word.name?.kind === 'rival' || has(word, 'others')) return 'other';
  return word.name?.kind === 'brand' || (firstPerson && has(word, 'we')) ? 'brand' : undefined;
}

/** "Solo and Team cost $9 and $29": the nth value belongs to the nth name. */
function coordinated({ reading: { words }, first }: Spot, nearest: number): number | 'several' | undefined {
  const names = [nearest];
  for (let at = nearest - 1, joined = false; at >= 0; at--) {
    const word = words[at];
    if (has(word, 'and') || word?.text === ',') joined = true;
    else if (isPlan(word?.name) && joined) [joined] = [false, names.unshift(at)];
    else if (!isPlan(word?.name) && !has(word, 'plan', 'determiner')) break;
  }
  if (names.length < 2 || !words.slice(names[0], nearest).some((word) => has(word, 'and'))) return undefined;
  const own = words[first]?.mention;
  const values = [...new Set(words.slice(nearest).map(({ mention }) => mention))].filter(
    (other) => other?.dimension === own?.dimension,
  );
  return values.length === names.length ? names[values.indexOf(own)] : 'several';
}

function planInSentence(spot: Spot, after: readonly number[]): { entity: string; anchor: number } | undefined {
  const { reading, first } = spot;
  const { words } = reading;
  const attached = after.find((at) => isPlan(words[at]?.name));
  if (attached !== undefined) return { entity: idOf(words[attached]?.name), anchor: attached };
  const nearest = words.findLastIndex((word, at) => at < first && isPlan(word.name) && !isAside(words, at));
  if (nearest < 0) return undefined;
  const listed = coordinated(spot, nearest) ?? nearest;
  return { entity: listed === 'several' ? '?' : idOf(words[listed]?.name), anchor: nearest };
}

/** In running text, a stranger is only the topic when the sentence opens with it or says what it costs or offers. */
function ownersOf({ kind, readings }: Layer, firstPerson: boolean): Set<'brand' | 'other'> {
  const running = kind === 'sentence' || kind === 'earlier';
  const owners = new Set<'brand' | 'other'>();
  for (const reading of readings) {
    const { words } = reading;
    if (kind === 'heading' && isComparison(reading)) owners.add('other').add('brand');
    words.forEach((word, at) => {
      const owner = ownerAt(words, at, firstPerson && kind !== 'earlier');
      const opens =
        at < 3 && words.slice(0, at).every(({ cues, kind, name }) => name ?? (cues.length > 0 || kind !== 'word'));
      // An unknown plural that opens another paragraph is a common noun: “Crews can share their charts.”
      const plural =
        kind === 'earlier' && word.name?.kind === 'rival' && /[^s]s$/.test(word.lower) && !has(words[at + 1], 'copula');
      const topical =
        (opens && !plural) || has(words[at + 1], 'price', 'allowance') || (word.name && 'written' in word.name);
      const pronoun = has(word, 'anaphor') && words.some(({ name }) => name?.kind === 'brand');
      if (owner && !pronoun && (!running || topical)) owners.add(owner);
    });
  }
  // A cell under a rival's name is the rival's, whatever its row says.
  if (kind === 'cell' && owners.has('other')) owners.delete('brand');
  return owners;
}

const namesOnlyThem = ({ readings }: Layer): boolean =>
  readings.every(({ words }) => words.every((word, at) => has(word, 'anaphor') || !ownerAt(words, at, false)));

function ownerAround(layers: readonly Layer[], firstPerson: boolean): Subject['owner'] | undefined {
  // Under a rival's heading, "we" is the reviewer.
  const above = layers
    .filter(({ kind }) => kind === 'heading')
    .map((layer) => ownersOf(layer, firstPerson))
    .find(({ size }) => size > 0);
  const reviewing = above?.has('other') ?? false;
  for (const [distance, layer] of layers.entries()) {
    if (reviewing && layer.kind === 'earlier' && !above?.has('brand')) continue;
    const [owner, another] = ownersOf(layer, firstPerson && !reviewing);
    // "Tidewater has two plans. They offer a trial. Their Team plan…": on the brand's own site, "they" are others.
    if (owner === 'other' && !firstPerson && namesOnlyThem(layer))
      return ownerAround(layers.slice(distance + 1), false) ?? owner;
    if (owner) return another ? 'unclear' : owner;
  }
  return undefined;
}

function planAround(layers: readonly Layer[]): Pick<Subject, 'entity' | 'near'> {
  const named = layers.map(({ kind, readings }) => ({
    kind,
    ids: new Set(
      readings.flatMap(({ words }) =>
        words.filter(({ name }, at) => isPlan(name) && !isAside(words, at)).map(({ name }) => idOf(name)),
      ),
    ),
  }));
  // A heading outweighs a plan that an earlier paragraph happened to mention.
  const found =
    named.find(({ kind, ids }) => kind !== 'earlier' && kind !== 'title' && ids.size > 0) ??
    named.find(({ ids }) => ids.size > 0);
  if (!found) return { near: false };
  return { entity: found.ids.size > 1 ? '?' : [...found.ids][0], near: !['earlier', 'title'].includes(found.kind) };
}

/** `ownSite` says that "we" is the brand, and that so is a sentence which names no one. */
export function subjectOf(spot: Spot, ownSite: boolean, compares: () => boolean): Subject {
  const { reading, first, end, layers } = spot;
  const { words } = reading;
  // "Unlike Harborline, which stops at 100, …"
  const comma = words.findIndex(({ segment }) => segment === words[first]?.segment);
  if (words[comma - 1]?.name?.kind === 'rival' && /^(?:which|whose|who|where)$/.test(words[comma + 1]?.lower ?? ''))
    return { owner: 'other', near: false };
  // "Tidewater and Harborline allow 10 and 20 seats."
  const isCompany = (at: number): boolean => ['brand', 'rival'].includes(words[at]?.name?.kind ?? '');
  const joint = words.some(
    (word, at) =>
      at < first &&
      word.clause === words[first]?.clause &&
      has(word, 'and') &&
      isCompany(at - 1) &&
      isCompany(at + 1) &&
      words[at - 1]?.name?.kind !== words[at + 1]?.name?.kind,
  );
  if (joint) return { owner: 'unclear', near: false };
  const after = attachedAfter(reading, first, end);
  const plan = planInSentence(spot, after);
  const around = ownerAround(layers, ownSite);

  const speaksForBrand = (at: number): boolean =>
    ownSite &&
    ((around !== 'other' && around !== 'unclear') ||
      has(words[at], 'determiner') ||
      has(words[at + 1], 'price', 'allowance'));
  // Under the brand's name, "they" are its products.
  const ownerOf = (at: number): ReturnType<typeof ownerAt> =>
    around === 'brand' && has(words[at], 'anaphor') ? undefined : ownerAt(words, at, speaksForBrand(at));
  let at = after.find(ownerOf) ?? words.findLastIndex((_, index) => index < first && ownerOf(index));
  // "Harborline is $40, while the Team plan is $29" starts afresh; "…, but its Team plan" does not.
  const clause = words[first]?.clause;
  const afresh =
    plan &&
    words[plan.anchor]?.clause === clause &&
    !words.some((word) => word.clause === clause && has(word, 'anaphor'));
  if (afresh && at < first && words[at]?.clause !== clause) at = -1;
  // "Team, with Slack alerts, costs $29": a stranger after the subject is only the owner if it acts or is compared.
  const earlier = words.findLastIndex(
    (word, index) => index < at && word.clause === clause && (isPlan(word.name) || ownerOf(index) === 'brand'),
  );
  const name = words[at]?.name;
  const passing =
    name?.kind === 'rival' && !('written' in name) && at < first && earlier >= 0 && words[earlier]?.name !== undefined;
  if (
    passing &&
    has(words[at - 1], 'allowance', 'attach', 'and') &&
    !has(words[at + 1], 'price', 'allowance', 'copula', 'attach')
  ) {
    at = words.findLastIndex((_, index) => index <= earlier && ownerOf(index));
  }

  const entity = plan ? { ...plan, near: true } : { ...planAround(layers), anchor: at < 0 ? undefined : at };
  const owner = (at < 0 ? undefined : ownerOf(at)) ?? around;
  if (owner) return { ...entity, owner };
  if (!ownSite || compares()) return { ...entity, owner: 'unclear' };
  return { ...entity, owner: entity.entity && entity.near ? 'brand' : 'assumed' };
}
