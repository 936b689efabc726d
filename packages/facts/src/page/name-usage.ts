// Whether letters that spell a name are used as that name. Many brands are also a word, a command or a package.
import { isCommonWord } from '../claims/common-words.js';
import { cuesOf, languageOf } from '../claims/cues/cues.js';
import type { Cue } from '../claims/cues/table.js';
import { type Token, tokenize } from '../claims/tokens.js';
import type { NamedPlace } from './named-places.js';

const RENAMING =
  /\b(?:renam|rebrand|(?:known|started|began|founded|born) as|(?:now|once|then) (?:called|named)|became|acquir|merged|f\/?k\/?a\b|n[ée]e\b|ex-|umbenannt|ehemal|vormals|anciennement|renomm|rebaptis|renombr|antiguamente)|旧|改名|更名|原名|改称/i;
const BEFORE_A_NAME = /^(?:try|choose|love|recommend|meet|why|how|about|to|with|using|use|uses|at|by|from)$/;
const AFTER_A_NAME = /^(?:'|helps|lets|makes|works|keeps|uses|can|will|does|today|now)$/;
const TOOLING =
  /\b(?:npm|npx|pnpm|yarn|pip|gem|brew|apt|cargo|install\w*|run|command|package|binary|executable|folder|directory|namespace|repo(?:sitory)?|tag|label|branch|module|flag|option|prefix)s?\b/i;

function sentenceAround({ prose, from }: NamedPlace): { text: string; offset: number } {
  const sentence = prose.sentences.find(({ to }) => from < to) ?? { from: 0, to: prose.text.length };
  const offset = Math.max(sentence.from, from - 300);
  return { text: prose.masked.slice(offset, Math.min(sentence.to, from + 300)), offset };
}

function cueReader(tokens: readonly Token[], language: string): (at: number, ...cues: Cue[]) => boolean {
  const phrases = cuesOf(languageOf(tokens, language));
  return (at, ...cues) => phrases.at(tokens, at).some(({ tags }) => tags.some((cue) => cues.includes(cue)));
}

/** Whether the sentence speaks of the past, of a change of name, or of the brand under its present name too. */
export function isHistorical(place: NamedPlace, name: string, language: string, year: number): boolean {
  const { text } = sentenceAround(place);
  if (RENAMING.test(text) || text.replaceAll(place.text, '').includes(name)) return true;
  // The year in "© 2024 Shoalbase" tells no story.
  const dated =
    !/©|\(c\)|copyright/i.test(text) && text.match(/\b(?:19|20)\d\d\b/g)?.some((found) => Number(found) < year);
  const tokens = tokenize(text);
  const has = cueReader(tokens, language);
  return dated === true || tokens.some((_, at) => has(at, 'past'));
}

/** Whether a capital may be owed to the place alone, or the word is part of a longer name, as in "Pearl Harbor". */
export function mayBeAnotherWord(place: NamedPlace): boolean {
  const { text, offset } = sentenceAround(place);
  const [before, after] = [text.slice(0, place.from - offset), text.slice(place.to - offset)];
  if (!/^\p{Lu}\p{Ll}+$/u.test(place.text)) return false;
  if (/[\p{Ll},] \p{Lu}\p{Ll}+ $/u.test(before) && place.prose.role !== 'heading') return true;
  return (
    isCommonWord(place.text.toLowerCase()) &&
    (!/\p{Ll} $/u.test(before) || /^ \p{Lu}/u.test(after) || place.prose.role === 'heading')
  );
}

/** Whether a word in lower case stands where only a name can: "with tidewater.", "tidewater is", not "the tidewater". */
function standsAsName(place: NamedPlace, language: string): boolean {
  const { text, offset } = sentenceAround(place);
  const tokens = tokenize(text);
  const has = cueReader(tokens, language);
  const at = tokens.findIndex(({ from }) => from + offset >= place.from);
  const end = tokens.findLastIndex(({ from }) => from + offset < place.to) + 1;
  const [before, after] = [tokens[at - 1], tokens[end]];
  const led = BEFORE_A_NAME.test(before?.lower ?? '') || has(at - 1, 'attach');
  // A verb without its ending is a subcommand, as in "tidewater serve".
  const acts =
    AFTER_A_NAME.test(after?.lower ?? '') ||
    (has(end, 'copula', 'price', 'allowance') && (language !== 'en' || after?.lower.endsWith('s') === true));
  if (led) return acts || !after || /[.,;!?]/.test(after.text) || has(end, 'attach', 'and', 'to');
  return acts && (!before || before.text === ',' || has(at - 1, 'and', 'contrast'));
}

/** Whether a name whose case differs from `right` is a slip rather than a style or another word. */
export function isMiscased(place: NamedPlace, right: string, language: string): boolean {
  const { text: written, prose, from, to } = place;
  const { text } = sentenceAround(place);
  // A style guide quotes the wrong spelling beside the right one.
  if (/["“‘]/.test(prose.text.charAt(from - 1)) && /["”’]/.test(prose.text.charAt(to)) && text.includes(right))
    return false;
  const lower = written.toLowerCase();
  const ordinary = lower.split(' ').every(isCommonWord);
  if (written === written.toUpperCase()) {
    const shouting =
      // eslint-disable-next-line regexp/no-super-linear-move -- at most 6 characters
      /\p{Lu}{2}\W+$/u.test(prose.text.slice(Math.max(0, from - 6), from)) ||
      /^\W+\p{Lu}{2}|^[-:/]/u.test(prose.text.slice(to, to + 6));
    return (
      !ordinary &&
      !shouting &&
      prose.role !== 'heading' &&
      written.length > 4 &&
      /\p{Ll} \p{Ll}/u.test(text) &&
      !TOOLING.test(text)
    );
  }
  if (written === lower) {
    const joined = /[-/"'“‘]/.test(prose.text.charAt(from - 1)) || /[-/]/.test(prose.text.charAt(to));
    const linked = prose.links.some((link) => link.text === written && link.from <= from && to <= link.to);
    return !ordinary && !joined && !linked && !TOOLING.test(text) && standsAsName(place, language);
  }
  const capitalised = right.charAt(0).toUpperCase() + right.slice(1);
  // A name such as "npm" may take a capital to open a sentence or in a heading, and "Tidewater cloud" may be no name.
  if (written === capitalised) return false;
  if (right.includes(' ') && written.split(' ', 1)[0] === right.split(' ', 1)[0]) return false;
  return !mayBeAnotherWord(place) && !/^\p{Ll}+\p{Lu}/u.test(right === capitalised ? written : '');
}
