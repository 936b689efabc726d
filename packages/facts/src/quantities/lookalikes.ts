import type { Figure } from './figure.js';
import * as lexicon from './lexicon.js';
import type { Reading } from './lexicon.js';
import type { Measure } from './measure.js';
import { isDigit, isLetter, matchAt } from './phrases.js';

/** Shapes that start with a digit and are no quantity. Each is bounded, so trying it at every digit stays linear. */
const SHAPES = new RegExp(
  [
    /\d\d?(?::\d\d){1,2}(?: ?[ap]\.?m\b)?/, // 9:30 am
    /\d\d?h\d\d(?!\d)/, // 9h30
    /\d\d? ?[-–] ?\d\d?(?::\d\d)? ?(?:[ap]\.?m\b|uhr)/, // 9–5 pm
    /\d\d? ?[時点] ?\d\d? ?分/, // 9時30分
    /\d{1,4}(?:[/:]\d{1,3}){1,3}(?![\d,.]*\d| ?[km]\b)/, // 24/7, 16:9
    /\d{1,4}(?:-\d{2,4}){2,4}/, // 555-010-0199
    /555-\d{4}/,
    /\d{3}\) ?\d{3}[- ]\d{4}/, // (555) 010-0199
    /0\d{1,4}(?:[ ./-]\d{2,8}){1,5}/, // 030 1234567
    /(?<=\+)\d{1,3}(?:[ .-]\(?\d{1,8}\)?){2,6}/, // +49 30 1234567
    /(?<=^\(?)\d{1,3}[.)](?= |$)/, // a list's number
    /\d{1,5} ?[x×] ?\d{1,5}/, // 1200 x 630
  ]
    .map((shape) => shape.source)
    .join('|'),
  'y',
);

const ADDRESS = /(?:https?:\/\/|www\.)[!-~]+|\b[a-z]{2,20}\.[a-z]{2,10}\/[!-~]+/g;

/** The text with its URLs masked, at the same length. */
export function withoutAddresses(text: string): string {
  return text.includes('/') || text.includes('www.')
    ? text.replace(ADDRESS, (url) => '\ufffc'.repeat(url.length))
    : text;
}

/** The place after a time of day, a phone number or the like, if one starts here. */
export function pastLookalike({ lower }: Reading, at: number): number | undefined {
  const shape = matchAt(SHAPES, lower, at);
  return shape ? at + shape[0].length : undefined;
}

/** Whether what stands before a figure makes it a part of something else: "S3", "UTF-8", "#12", "a/1", a port. */
export function isAttached({ lower }: Reading, at: number): boolean {
  const before = lower.charAt(at - 1);
  if (isLetter(lower, at - 1) || /[#_@=^\\]/.test(before)) return true;
  if (before === ':') return isDigit(lower, at - 2) || lower.endsWith('localhost:', at);
  return /[-./]/.test(before) && (isLetter(lower, at - 2) || isDigit(lower, at - 2)) && !lower.endsWith('mid-', at);
}

const SHELL_BEFORE =
  /(?:echo|argument|arguments|parameter|parameters|variable|placeholder|placeholders|group|awk|print) ["'{]?$|[\w\\{=/]["']?$/;
const SHELL_AFTER =
  /(?:,| and| or)? \$\d(?![\d.,]\d|\d)[ ,]*(?:\$|are|etc|…|\.\.\.)| (?:is|holds|refers|expands|contains) (?:to )?the (?:first|second|third|name|script)|[a-z_}]/y;

/** Whether "$1" is a shell's or a pattern's variable. */
export function isVariable({ lower }: Reading, from: number, to: number): boolean {
  if (to - from !== 2 || lower[from] !== '$') return false;
  return SHELL_BEFORE.test(lower.slice(Math.max(0, from - 16), from)) || matchAt(SHELL_AFTER, lower, to) !== null;
}

// eslint-disable-next-line regexp/no-super-linear-move -- it is given at most 24 characters
const NAME = /(?:^|\S )?([A-Z][A-Za-z.+#]*[A-Za-z+#]) $/;

/** Whether a figure is a name, a version, a rank or an article, given what it seems to measure. */
export function isNoAmount(reading: Reading, figure: Figure, measure: Measure): boolean {
  const { lower, cased } = reading;
  const { dimension } = measure;
  const marker = lexicon.notAmounts.after(lower, figure.to);
  const loose = dimension === 'number' || dimension === 'count';
  // German "am" and French "est" follow real amounts; an hour is at most 24.
  if (marker && (isLetter(lower, marker.from) ? loose && figure.value <= 24 : marker.to >= measure.to || loose))
    return true;
  if (lower[figure.from - 1] === '第' || lower.endsWith('第 ', figure.from)) return true;
  if (figure.spelled && isIdleWord(reading, figure, measure)) return true;
  if (
    dimension === 'duration' &&
    lower[measure.to - 1] === 'h' &&
    /(?:^| )(?:à|dès|at|um) $/.test(lower.slice(Math.max(0, figure.from - 5), figure.from))
  )
    return true;
  if (!loose || measure.counter) return false;
  if (isLetter(lower, figure.to) || matchAt(/[_°º]|\.[a-z]/y, lower, figure.to)) return true;
  // "10m" may be minutes or metres, and "512B" bytes, unless a plural, a period or nothing else stands by it.
  if (/\d[mbB]$/.test(cased.slice(figure.to - 2, figure.to))) {
    const alone = figure.from === 0 && measure.to === lower.length;
    return !(
      alone ||
      measure.period ||
      lower[measure.to] === '/' ||
      /s\b/.test(lower.slice(figure.to, measure.to)) ||
      lexicon.per.after(lower, measure.to)
    );
  }
  const written = lower.slice(figure.from, figure.to);
  if (figure.scale > 1 || /\d[, ]\d{3}/.test(written)) return false;
  if (/^\d+\.0$/.test(written) && dimension === 'count') return true;
  // "The 2026 roadmap" counts nothing, but "the 2000 requests" does.
  if (
    /^(?:19|20)\d\d$/.test(written) &&
    /\b(?:the|our|its) $/.test(lower.slice(Math.max(0, figure.from - 5), figure.from)) &&
    !/s\b/.test(lower.slice(figure.to, measure.to))
  )
    return true;
  // "4.3 Business use" is a clause's number.
  if (figure.from === 0 && /^\d+\.\d\d? [A-Z][a-z]/.test(cased.slice(0, figure.to + 3))) return true;
  // "am 3. Tag" is an ordinal.
  if (
    reading.language === 'de' &&
    lower[figure.to] === '.' &&
    /\b(?:am|im|der|die|das|den|dem|zum|zur) $/.test(lower.slice(Math.max(0, figure.from - 5), figure.from))
  )
    return true;
  return !figure.spelled && followsName(reading, figure, dimension === 'count');
}

function followsName({ lower, cased, language }: Reading, figure: Figure, counts: boolean): boolean {
  const label = lexicon.labels.before(lower, figure.from);
  // In "the free tier 3 projects" and "per page 20 results" the label ends a phrase of its own.
  if (label) return !(counts && /(?:free|per|each) $/.test(lower.slice(Math.max(0, label.from - 5), label.from)));
  const [written, name] = NAME.exec(cased.slice(Math.max(0, figure.from - 24), figure.from)) ?? [];
  if (!written || !name) return false;
  const leads =
    lexicon.stops.before(lower, figure.from) ??
    lexicon.boundsBefore.before(lower, figure.from) ??
    lexicon.yearLeads.before(lower, figure.from) ??
    lexicon.periodic.before(lower, figure.from) ??
    lexicon.between.before(lower, figure.from);
  if (leads) return false;
  if (!counts || /^[A-Z]+$/.test(name) || (!Number.isInteger(figure.value) && !figure.mark)) return true;
  // Any word has a capital at the start of a sentence, and any German noun.
  return language !== 'de' && /^[a-z,] /.test(written);
}

const COMPOUND_OF_YUAN = /元(?![每起的钱錢人一/])\p{sc=Han}/uy;

/** Number words are also pronouns and articles, and words of other languages: "no one", "a second look", "once". */
function isIdleWord({ lower, language }: Reading, figure: Figure, measure: Measure): boolean {
  const { dimension } = measure;
  if (dimension === 'number')
    return !(figure.from === 0 && figure.to === lower.length && figure.spelled === language && !figure.article);
  if (figure.value === 0 && lower[figure.to] === '-') return true;
  if (matchAt(/[- ](?:thirds?|fifths?|tenths?|half|quarters? of)\b/y, lower, figure.to)) return true;
  if (figure.spelled === 'fr' && lower.startsWith(' tiers', figure.to)) return true;
  if (figure.spelled === 'zh') {
    // 三元表达式 is a ternary expression, and 二元 is binary.
    if (dimension === 'money' && figure.value < 10 && matchAt(COMPOUND_OF_YUAN, lower, figure.to)) return true;
    if (dimension === 'count') return figure.article === true || !measure.counter;
    return /[这這那哪每上下前同唯统統周期]/.test(lower.charAt(figure.from - 1));
  }
  if (figure.article) {
    if (dimension !== 'duration' || measure.unit === 'second' || measure.unit === 'quarter') return true;
    return !(
      figure.from === 0 ||
      lexicon.articleLeads.before(lower, figure.from) ||
      matchAt(/-long| lang\b/y, lower, measure.to)
    );
  }
  const native = figure.spelled === language || figure.spelled === 'en';
  if (dimension !== 'count') return !native && figure.spelled !== measure.language && dimension !== 'money';
  if (!native) return true;
  return (
    figure.value === 1 &&
    (lower[figure.to] === '-' ||
      /\b(?:no|the|this|that|which|each|any|every|new|another|by|day) $/.test(
        lower.slice(Math.max(0, figure.from - 9), figure.from),
      ))
  );
}
