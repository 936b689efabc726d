import type { Block, Prose, Section, Sentence } from '@answerwright/core';
import { endsInQuestion, MARKER } from '@answerwright/document/internal';
import type { Phrases } from './phrases/phrases.js';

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
  return phrases.has('scene', text) || (asked !== undefined && hintsAtScene(text, asked, opening, phrases))
    ? 'scene'
    : undefined;
}

/** Under a heading about questions, a sentence about questions is on topic. */
const ABOUT_ASKING = ['questions?|ask\\w*|fragen?|preguntas?', '提问', '質問'];

function isCounterQuestion(text: string, { prose, sentence }: Opening): boolean {
  // A quoted or linked question is an example or a title, and a question to ask oneself may be the advice.
  if (!endsInQuestion(text) || /[?？]\s?["”“»」』)]|[:：]/.test(text)) return false;
  return !prose.links.some(({ from, to }) => from < sentence.to && to >= sentence.to);
}

/** "Let's install it:" and the code under it are one answer. */
function leadsIntoAnswer({ prose, sentence, rest }: Opening): boolean {
  const next = rest[0]?.kind;
  if (sentence.to < prose.text.length || next === undefined || next === 'paragraph') return false;
  return /[:：]$/.test(sentence.text) || next === 'list' || next === 'table' || next === 'code';
}

/** Weighs the marks of scene-setting against the shape of answer that the question calls for. */
function hintsAtScene(text: string, asked: string, { prose, sentence }: Opening, phrases: Phrases): boolean {
  const concrete = /\d/.test(text) || prose.links.some(({ from }) => from < sentence.to);
  if (concrete || phrases.has('asksForExplanation', asked)) return false;
  // "Is it stressful?" is answered in the very words that would set a scene elsewhere.
  const hints = Object.entries(phrases.table.sceneHints)
    .filter(([, patterns]) => phrases.has(patterns, text) && !phrases.has(patterns, asked))
    .map(([kind]) => kind);
  const telling = hints.filter((kind) => kind !== 'habit' && kind !== 'crowd').length;
  if (phrases.has('asksForNumber', asked)) return !phrases.has('quantity', text) && (telling > 0 || hints.length > 1);
  const verdictComesLater =
    phrases.has('asksForVerdict', asked) &&
    prose.sentences.slice(1).some((later) => phrases.has('verdict', later.text));
  return verdictComesLater ? hints.length > 0 : telling > 0 && hints.length > 1;
}
