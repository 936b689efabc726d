import type { Span } from '@answerwright/core/internal';

const ENDING = /[。！？؟।][。！？؟।!?]*[」』”’）)]*|[.!?…]+(?:["'”’“)\]]|\s?»)*/g;
const words = (list: string): Set<string> => new Set(list.split(' '));

/** Abbreviations that always have more of their sentence after them. */
const NEVER_LAST = words(
  'e.g i.e eg ie vs cf viz approx incl excl esp mr mrs dr prof mt ' +
    'z.b d.h u.a u.u z.t i.d.r bzw bspw ggf vgl inkl exkl zzgl evtl ca sog ' +
    'p.ex c.-à-d mme mlle p.ej ej sr sra srta dra ud uds aprox',
);
/** Abbreviations that stand before a number. */
const BEFORE_NUMBER = words(
  'no nos nr fig vol ch sec p pp art abs min max env núm pág ver v jan feb mar apr jun jul aug sep sept oct nov dec',
);
/** Abbreviations that end a sentence only when a capital follows. */
const MAY_BE_LAST = words('etc inc ltd co corp al jr misc resp dept est min max sec hr hrs oz lb lbs ft usw mio mrd');
const OPENER = /^(?:The|This|That|These|It|Its|You|Your|We|Our|They|If|In|For|But|And|See|Use|There|When|Then|An?) /;

/** Splits text at sentence ends, in one pass. Inline code should be masked first. */
export function splitSentences(text: string, language: string): Span[] {
  const spans: Span[] = [];
  let from = 0;
  ENDING.lastIndex = 0;
  for (let match; (match = ENDING.exec(text));) {
    const to = ENDING.lastIndex;
    if (to === text.length || !endsSentence(text, match.index, to, language)) continue;
    spans.push({ from, to });
    for (from = to; /\s/.test(text.charAt(from));) from++;
  }
  if (from < text.length) spans.push({ from, to: text.length });
  return spans;
}

function endsSentence(text: string, mark: number, after: number, language: string): boolean {
  const ending = text.slice(mark, after);
  const next = text.slice(after, after + 12);
  if (!/^[.!?…]/.test(ending)) return !/[」』”’）)]$/.test(ending) || !/^[とっのやをがはに的，、。]/.test(next);
  if (!/^\s/.test(next)) return /^[!?]/.test(ending) && /^[\u3040-\u9FFF]/.test(next);

  const rest = next.trimStart();
  const lowerCase = /^\p{Ll}/u.test(rest);
  if (!/^\.(?!\.)/.test(ending)) return !lowerCase && !/^[-–—,;:)]/.test(rest);

  // eslint-disable-next-line regexp/no-super-linear-move -- at most 12 characters
  const token = /[\p{L}\p{N}.-]*$/u.exec(text.slice(Math.max(0, mark - 12), mark))?.[0] ?? '';
  const word = token.toLowerCase();
  if (NEVER_LAST.has(word) || /^(?:Ms|St)$/.test(token) || (word === 'ex' && language === 'fr')) return false;
  if (BEFORE_NUMBER.has(word) && /^\d/.test(rest)) return false;
  if (MAY_BE_LAST.has(word) || ending.length > 1) return !lowerCase && !rest.startsWith('(');
  const initials = /^(?:[a-zA-ZÀ-ÿ]{1,2}\.)*[a-zA-ZÀ-ÿ]$/.test(token);
  if (initials) return OPENER.test(rest);
  const ordinal = /^\d{1,2}$/.test(token) && (mark === token.length || language === 'de');
  return !ordinal || (mark > token.length && /^(?:D(?:er|ie|as)|Ein|Es|Sie|Wir|Du|Wenn)/.test(rest));
}
