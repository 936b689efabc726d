import type { Block, Prose, Section, Sentence } from '@answerwright/core';
import { endsInQuestion, MARKER } from '@answerwright/document/internal';
import type { PhraseKind, Phrases } from './phrases/phrases.js';
import type { Patterns } from './phrases/table.js';

/** The ways in which a sentence can fail to be the answer. */
export type Preamble = 'praise' | 'announcement' | 'deferral' | 'scene' | 'history' | 'question';

/** The first words of a section. */
export interface Opening {
  prose: Prose;
  sentence: Sentence;
  /** The blocks after the one that it is in. */
  rest: readonly Block[];
}

/** A paragraph that only labels what follows, such as "Answer:" or "**A.**". */
const LABEL = /^(?:A|R|Answer|Antwort|R[ée]ponse|Respuesta|答|回答|答え)\s*[:：.]\s*/;

/**
 * The sentence that a section opens with. There is none when it opens with a list, a table or code, which are answers,
 * or with a component or an aside, which may be. Pictures are passed over.
 */
export function openingOf({ blocks }: Pick<Section, 'blocks'>): Opening | undefined {
  const index = blocks.findIndex(({ kind, prose }) => kind !== 'media' && prose[0]?.text.replace(LABEL, '') !== '');
  const block = blocks[index];
  const prose = block?.kind === 'paragraph' ? block.prose[0] : undefined;
  const sentence = prose?.sentences.find(({ text }) => /[\p{L}\p{N}]/u.test(text.replace(LABEL, '')));
  return prose && sentence && { prose, sentence, rest: blocks.slice(index + 1) };
}

/** A heading's words without a number, a "Q:" or an emoji before them. */
export function questionText(heading: string): string {
  return heading.replace(
    /^[^\p{L}\p{N}]*(?:(?:Q\d*|F|P|Question|Frage|问|問)\s*[:：.]|\d+(?:\.\d+)*[.):、])?[^\p{L}\p{N}]*/u,
    '',
  );
}

/** Whether a heading asks something that its section should answer. "Need help?" and "Bug?" do not. */
export function owesAnswer({ heading }: Section, phrases: Phrases | undefined): boolean {
  if (!heading || !phrases) return heading?.question ?? false;
  const text = questionText(heading.text);
  return (heading.question || phrases.has('wordedAsQuestion', text)) && !phrases.has('invitation', text);
}

/**
 * What kind of preamble an opening is, or nothing when it may be an answer. `question` is the heading's text; without
 * one, only wordings that are preamble anywhere count.
 */
export function classifyOpening(
  opening: Opening,
  question: string | undefined,
  phrases: Phrases | undefined,
): Preamble | undefined {
  const { prose, sentence } = opening;
  const text = prose.masked
    .slice(sentence.from, sentence.to)
    .replace(LABEL, '')
    .replace(/^[^\p{L}\p{N}\uFFFC"“„«「]+/u, '');
  const asked = question === undefined ? undefined : questionText(question);
  if (phrases?.has('verdict', text) && !phrases.has('praise', text.split(/[,:;，、]/, 1)[0] ?? '')) return undefined;
  if (isCounterQuestion(text, opening)) return phrases?.has('praise', text) ? 'praise' : 'question';
  if (!phrases) return undefined;

  const asks = (kind: Parameters<Phrases['has']>[0]): boolean => asked !== undefined && phrases.has(kind, asked);
  if (phrases.has('praise', text) && !asks(ABOUT_ASKING)) return 'praise';
  if (leadsIntoAnswer(opening)) return undefined;
  if (phrases.has('deferral', text)) return 'deferral';
  if (phrases.has('announcement', text) && !asks('asksAboutPage')) return 'announcement';
  if (phrases.has('consequence', text)) return undefined;
  if (asked !== undefined && phrases.has('history', text) && !asks('asksAboutPast')) return 'history';
  if (text.includes(MARKER)) return undefined;
  if (phrases.has('scene', text)) return 'scene';
  if (asked === undefined || prose.links.some(({ from }) => from < sentence.to)) return undefined;
  const later = prose.sentences
    .filter(({ from }) => from >= sentence.to)
    .slice(0, 3)
    .map((next) => next.text);
  const verdictComesLater =
    asks('asksForVerdict') && later.some((next) => phrases.has('verdict', next) && !phrases.has(ADDITION, next));
  const answeredLater =
    verdictComesLater ||
    later.some((next) =>
      asks('asksForNumber') ? hasNumber(next, phrases) : phrases.has(phrases.table.cues.direct, next),
    );
  const evidence = { text, asked, phrases, answeredLater, verdictComesLater };
  return pairedCues(evidence) ?? (hintsAtScene(evidence) ? 'scene' : undefined);
}

/** What is weighed when no phrase settles the matter. */
interface Evidence {
  text: string;
  asked: string;
  phrases: Phrases;
  /** One of the next sentences has the shape of answer that the question calls for. */
  answeredLater: boolean;
  /** A question for yes or no gets one, but not in the first sentence. */
  verdictComesLater: boolean;
}

/** Under a heading about questions, a sentence about questions is on topic. */
const ABOUT_ASKING = ['questions?|ask\\w*|fragen?|preguntas?', '提问', '質問'];

/** Under a heading about time or order, "first" and "later" are answers. */
const ABOUT_TIME = ['when|wann|quand|cuándo|order|reihenfolge|ordre|orden', '什么时候|何时|いつ'];

/** A verdict with one of these words adds to an answer that was already given. */
const ADDITION = ['either|too|also|even|really|auch|sogar|aussi|même|también|tampoco|incluso'];

/** A lead-in after which a question is still only a question. */
const RHETORICAL =
  /^(?:ask yourself|be honest|think about it|honestly|mal ehrlich|hand aufs herz|franchement|soyons honnêtes|seamos sinceros|piénsalo|试想|想一想) ?[:：]/i;

function isCounterQuestion(text: string, { prose, sentence }: Opening): boolean {
  // A quoted or linked question is an example or a title, and a question to ask oneself may be the advice.
  const asked = text.replace(RHETORICAL, '');
  if (!endsInQuestion(asked) || /[?？]\s?["”“»」』)]|[:：]/.test(asked)) return false;
  return !prose.links.some(({ from, to }) => from < sentence.to && to >= sentence.to);
}

/** "Let's install it:" and the code under it are one answer. */
function leadsIntoAnswer({ prose, sentence, rest }: Opening): boolean {
  const next = rest[0]?.kind;
  if (sentence.to < prose.text.length || next === undefined || next === 'paragraph') return false;
  return /[:：]$/.test(sentence.text) || next === 'list' || next === 'table' || next === 'code';
}

function hasNumber(text: string, phrases: Phrases): boolean {
  return /\d/.test(text) || phrases.has('quantity', text);
}

/** Finds preamble by two classes of words that meet in a sentence with none of the marks of an answer. */
function pairedCues({ text, asked, phrases, answeredLater }: Evidence): Preamble | undefined {
  const { cues } = phrases.table;
  if (phrases.has(cues.direct, text)) return undefined;
  const meet = (one: Patterns, other: Patterns): boolean => phrases.has(one, text) && phrases.has(other, text);
  const asks = (kind: PhraseKind | Patterns): boolean => phrases.has(kind, asked);

  // "Is it old?" and "What is a corset?" can be answered in the past tense.
  const pastMayAnswer =
    !answeredLater &&
    !asks(cues.asksHow) &&
    !asks(cues.asksWhich) &&
    (asks('asksForVerdict') || asks('asksForExplanation'));
  if (meet(cues.past, cues.longAgo) && !asks('asksAboutPast') && !asks(cues.longAgo) && !pastMayAnswer)
    return 'history';
  if (/\d/.test(text) || (asks('asksForNumber') && phrases.has('quantity', text))) return undefined;
  if (meet(cues.telling, cues.ahead) && !asks('asksAboutPage')) return 'announcement';
  if (asks(ABOUT_ASKING)) return undefined;
  if (meet(cues.groundwork, cues.later) && !asks(cues.groundwork) && !asks(cues.later) && !asks(ABOUT_TIME))
    return 'deferral';
  return meet(cues.asking, cues.approval) ? 'praise' : undefined;
}

/** Weighs the marks of scene-setting against the shape of answer that the question calls for. */
function hintsAtScene({ text, asked, phrases, answeredLater, verdictComesLater }: Evidence): boolean {
  const { cues, sceneHints } = phrases.table;
  const asksHow = phrases.has(cues.asksHow, asked);
  const asksForNumber = phrases.has('asksForNumber', asked);
  if (/\d/.test(text) || phrases.has(cues.direct, text)) return false;
  const asksWhich = phrases.has(cues.asksWhich, asked);
  if (phrases.has('asksForExplanation', asked) && !asksHow && !asksWhich) return false;
  // "Is it stressful?" is answered in the very words that would set a scene elsewhere.
  const hints = Object.entries(sceneHints)
    .filter(([, patterns]) => phrases.has(patterns, text) && !phrases.has(patterns, asked))
    .map(([kind]) => kind);
  const telling = hints.filter((kind) => kind !== 'habit' && kind !== 'crowd');
  if (asksForNumber) return !phrases.has('quantity', text) && (telling.length > 0 || hints.length > 1);
  // A time phrase alone often dates a real answer: "These days, any browser of the last two years works."
  if (hints.length === 1 && phrases.has('quantity', text)) return false;
  if (verdictComesLater) return hints.length > 0 || isOffTopic(text, asked, phrases);
  if (hints.length > 1) return telling.length > 0;
  // One hint is rarely enough: "Rest is essential" may be the advice, and "The last mile is tricky" the verdict.
  if (telling[0] === 'feeling') return asksHow && (answeredLater || phrases.has(cues.describes, text));
  return telling.length > 0 && telling[0] !== 'importance' && (asksHow || asksWhich || answeredLater);
}

/** Whether a sentence takes up no word of the question, not even by a pronoun. */
function isOffTopic(text: string, asked: string, phrases: Phrases): boolean {
  if (!phrases.table.spaced || phrases.has('barePronoun', text) || text.split(' ').length < 5) return false;
  const words = text.toLowerCase();
  return !asked
    .toLowerCase()
    .match(/\p{L}{4,}/gu)
    ?.some((word) => words.includes(word.slice(0, 4)));
}
