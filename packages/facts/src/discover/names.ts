// The brand and its plans, guessed from the pages. The claim checker needs both to tell the site's numbers from others'.
import type { Document, Prose } from '@answerwright/core';
import { compareText } from '@answerwright/core/internal';
import { isCommonWord } from '../claims/common-words.js';
import { cuesOf } from '../claims/cues/cues.js';
import type { Cue } from '../claims/cues/table.js';
import { tokenize } from '../claims/tokens.js';
import { readQuantities } from '../quantities/read.js';

const CAPITALISED = /(?<![\p{sc=Latin}\d])\p{Lu}[\p{sc=Latin}\d]{1,29}/gu;
const INSIDE_SENTENCE = /(?<=\p{Ll} |[\p{sc=Han}\p{sc=Hiragana}] ?)\p{Lu}[\p{sc=Latin}\d]{1,29}/gu;
const SITE_NAME = / [|·•–—-] ([^|·•–—]{2,30})$/;
const PRICING_TITLE = /^(\p{Lu}\S+(?: \p{Lu}\S+)?) (?:[Pp]ricing|[Pp]rices|[Pp]lans|Preise)\b/u;
const PLAN_AFTER = /(?<![\p{L}\d])(\p{Lu}[\p{sc=Latin}\d+]{1,19})(?:[ -](?:plan|tier|Tarif)s?\b| ?(?:プラン|套餐))/gu;
const PLAN_BEFORE = /\b(?:forfait|offre|formule|plan|Tarif) (\p{Lu}[\p{sc=Latin}\d+]{1,19})/gu;

/** The cues of a text's words, in its language and in English, which names are often in. */
function cuesIn(text: string, language: string): Cue[] {
  const tokens = tokenize(text);
  return [language, 'en'].flatMap((table) => tokens.flatMap((_, at) => cuesOf(table).at(tokens, at)[0]?.tags ?? []));
}

const titleOf = ({ metadata, sections }: Document): string =>
  (metadata.title?.value ?? sections.find(({ heading }) => heading)?.heading?.text ?? '').slice(0, 300);

const compares = (page: Document): boolean =>
  cuesIn(titleOf(page), page.language).includes('comparison') && !cuesIn(titleOf(page), page.language).includes('plan');

/** The name that the most pages use. Titles and the site's host count for more, and comparisons for less. */
export function guessBrand(pages: readonly Document[]): string | undefined {
  const scores = new Map<string, number>();
  const add = (names: Iterable<string | undefined>, points: number): void => {
    for (const name of new Set(names)) if (name) scores.set(name, (scores.get(name) ?? 0) + points);
  };
  const namesIn = (text: string): string[] => text.match(CAPITALISED) ?? [];
  const lowerCase = new Map<string, number>();
  for (const page of pages) {
    const title = titleOf(page);
    const text = page.prose.map(({ masked }) => masked).join('\n');
    const host = URL.parse(page.metadata.canonical?.value ?? '')?.hostname.split('.') ?? [];
    const summary = `${title}\n${page.metadata.description?.value ?? ''}`;
    const [head, body] = [namesIn(summary), namesIn(text)];
    // Any word has a capital at the start of a sentence.
    const inside = text.match(INSIDE_SENTENCE) ?? [];
    add(body, 0.25);
    add(inside, compares(page) ? 0.25 : 0.75);
    const proper = new Set([...inside, ...(summary.match(INSIDE_SENTENCE) ?? [])]);
    add(
      head.filter((name) => proper.has(name)),
      compares(page) ? 0.5 : 2,
    );
    add([SITE_NAME.exec(title)?.[1]], 4);
    add([PRICING_TITLE.exec(title)?.[1]], compares(page) ? 0 : 4);
    const hosted = [...head, ...body].filter((name) => host.includes(name.toLowerCase()));
    add(hosted, 3);
    for (const word of new Set(text.match(/(?<= )\p{Ll}+(?= )/gu))) lowerCase.set(word, (lowerCase.get(word) ?? 0) + 1);
  }
  const languages = [...new Set(pages.map(({ language }) => language))];
  const isName = (name: string, score: number): boolean =>
    !isCommonWord(name.toLowerCase()) &&
    (lowerCase.get(name.toLowerCase()) ?? 0) * 4 < score &&
    (name.includes(' ') || languages.every((language) => cuesIn(name, language).length === 0));
  const ranked = [...scores].sort(([a, first], [b, second]) => second - first || compareText(a, b));
  const [best, top = 0] = ranked.find(([name, score]) => score >= 2 && isName(name, score)) ?? [];
  // "Brine" may be half of the "Brine Labs" that titles end in.
  return (
    ranked.find(([name, score]) => best && name !== best && name.split(' ').includes(best) && score * 3 >= top)?.[0] ??
    best
  );
}

/** "Team", of a heading or a cell such as "Team plan" or "Team: $29". */
function nameIn(label: Prose | undefined): string[] {
  const name = /^\p{Lu}[\p{L}\d+]*(?: \p{Lu}[\p{L}\d+]*)?(?=$| plan$| ?[:(–—$€£-])/u.exec(label?.masked ?? '')?.[0];
  return name ? [name.replace(/ Plan$/, '')] : [];
}

/** Labels that stand side by side over prices: a table's columns or rows, or the headings of one section. */
function* lineUpsOf({ sections, language }: Document): Generator<{ names: string[]; corner?: string }> {
  const priced = (runs: readonly (Prose | undefined)[]): boolean =>
    runs.some((run) => run && readQuantities(run.masked, language).some(({ dimension }) => dimension === 'money'));
  const siblings = new Map<unknown, string[]>();
  for (const { heading, parent, blocks } of sections) {
    if (priced([heading?.prose, ...blocks.slice(0, 3).flatMap(({ prose, rows }) => (rows ? [] : prose.slice(0, 2)))]))
      siblings.set(parent, [...(siblings.get(parent) ?? []), ...nameIn(heading?.prose)]);
    for (const { rows: [head = [], ...body] = [] } of blocks) {
      yield { names: head.slice(1).flatMap(nameIn) };
      yield { names: body.flatMap(([first]) => nameIn(first)), corner: head[0]?.masked };
    }
  }
  for (const names of siblings.values()) yield { names };
}

/** Names that may be plans. A name in a line-up is one only beside a known plan, since rivals are lined up too. */
export function guessPlans(pages: readonly Document[], brand: string): string[] {
  const plans = new Set<string>();
  const own = pages.filter((page) => !compares(page));
  const isUsual = (name: string, language: string): boolean =>
    !name.includes(' ') && cuesIn(name, language).some((cue) => cue === 'planName' || cue === 'free');
  const mayBePlan = (name: string, language: string): boolean =>
    name !== brand &&
    (isUsual(name, language) || name === 'Standard' || cuesIn(name, language).length < tokenize(name).length);

  for (const { prose, language } of own) {
    for (const { masked } of prose) {
      const named = [...masked.matchAll(PLAN_AFTER), ...(language === 'en' ? [] : masked.matchAll(PLAN_BEFORE))];
      for (const { 1: name = '', index } of named)
        if (mayBePlan(name, language) && (index > 0 || isUsual(name, language))) plans.add(name);
      if (!readQuantities(masked, language).some(({ dimension }) => dimension === 'money')) continue;
      for (const name of masked.match(CAPITALISED) ?? []) if (isUsual(name, language)) plans.add(name);
    }
  }
  for (const page of own) {
    const { language } = page;
    for (const { names, corner = '' } of lineUpsOf(page)) {
      if (names.some((name) => name.includes(brand))) continue;
      const headed = tokenize(corner).length <= 3 && cuesIn(corner, language).includes('plan');
      if (headed || names.some((name) => plans.has(name) || isUsual(name, language)))
        for (const name of names) if (mayBePlan(name, language)) plans.add(name);
    }
  }
  return [...plans];
}
