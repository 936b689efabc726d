import { passageOf } from './passage.js';
import { linkTo, pick, type Reading, standsUnder } from './reading.js';
import { FAQ_TITLE } from './schema-type.js';

export interface Question {
  name: string;
  acceptedAnswer: string;
  url?: string;
  /** Whether the author calls it an FAQ item, in front matter or by a heading above it. */
  declared: boolean;
}

/** Headings that the page asks of its reader, or that only lead on. */
const PROMPT = new RegExp(
  [
    String.raw`^(?:(?:so|and|still|not),? )?(?:ready|want|wanna|need|looking|interested|curious|got|have|having|found|like|enjoy(?:ed|ing)?|tired|new to|stuck|sure|convinced|already|prefer|missing|using|coming|upgrading|migrating)\b`,
    String.raw`^(?:do|did|are|have|would|were) you (?!offer|support|provide|have an? |accept|ship|store|sell|charge|plan|use my|share|integrate|hiring)`,
    String.raw`^(?:what(?:['’]s| is| comes)? (?:next|now)|where (?:to )?(?:go )?(?:next|from here)|now what|(?:still |any |more |other )*questions|(?:was|is) this \w* ?(?:helpful|useful))\W*$`,
    String.raw`^(?:bereit|noch fragen|wie geht es weiter|prêt|besoin d|et (?:ensuite|maintenant)|¿(?:list[oa]|necesitas|quieres|qué sigue)|还有其他问题|下一步|次は)`,
    String.raw`\b(?:sie|du) gerne?\b|^(?:möchten sie|möchtest du|¿(?:te gusta|prefieres)|(?:aimez|préférez|voulez)-vous)|好きですか|^你?(?:是否)?(?:喜欢|想要)`,
  ].join('|'),
  'i',
);
const NUMBERING = /^(?:Q\d*\s*[:.：]|\d+[.)])\s+/;

const squash = (text: string): string =>
  text
    .replace(/<[^<>]*>|\]\([^()]*\)/g, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '');

function fromHeadings(reading: Reading): Question[] {
  const found = reading.document.sections.flatMap((section) => {
    const { heading, parent } = section;
    const name = heading?.question ? reading.say(heading.prose)?.replace(NUMBERING, '') : undefined;
    if (!name || PROMPT.test(name)) return [];
    // A title's answer is the whole page, and a bare “Why?” needs the heading above it.
    if (heading?.level === 1 || (heading?.prose.words ?? 0) < 2) return [];
    const declared = standsUnder(parent, FAQ_TITLE);
    // A bare list often follows a question put to the reader, and those are only known well in English.
    const isList = section.blocks[0]?.kind === 'list';
    if (isList && !declared && !/^(?:en|und)$/.test(reading.document.language)) return [];
    const acceptedAnswer = passageOf(reading, section);
    if (!acceptedAnswer) return [];
    return { name, acceptedAnswer, url: linkTo(reading, section), declared };
  });
  // A question that is asked twice is about two different things, which it does not name.
  const counts = new Map<string, number>();
  for (const { name } of found) counts.set(name, (counts.get(name) ?? 0) + 1);
  return found.filter(({ name }) => counts.get(name) === 1);
}

function fromFrontMatter({ field, plain, shown, options }: Reading): Question[] {
  const entries = field('faq', 'faqs');
  if (!Array.isArray(entries)) return [];
  const body = squash(shown);
  return entries.flatMap((entry) => {
    const name = plain(pick(entry, 'question', 'q', 'name', 'title'));
    const acceptedAnswer = plain(pick(entry, 'answer', 'a', 'text'));
    if (!name || !acceptedAnswer) return [];
    const isShown = options.layoutShowsFaq ?? [name, acceptedAnswer].every((text) => body.includes(squash(text)));
    return isShown ? { name, acceptedAnswer, declared: true } : [];
  });
}

/** The questions that the page shows with an answer. */
export function questionsOf(reading: Reading): Question[] {
  const questions = new Map<string, Question>();
  for (const question of [...fromHeadings(reading), ...fromFrontMatter(reading)]) {
    const key = squash(question.name);
    questions.set(key, { ...questions.get(key), ...question });
  }
  return [...questions.values()];
}
